//! Resolves assertions that stand inside a pattern, as the `$` of `//.*(\n|$)` does.
//!
//! An assertion depends on the kinds of the bytes on its two sides. So each state is paired with the
//! kind of the last byte, and with the kinds that the assertions since then allow next. What they
//! still ask at the end of a match is left to a [`Guard`].

use std::collections::HashMap;

use regex_syntax::hir::{Hir, Look};

use super::thompson::Fragment;
use super::{ByteEdge, NfaBuilder, NfaState};
use crate::sorted::SortedSet;
use crate::{CharSet, Guard, LimitError, NfaStateId};

/// A set of the kinds of byte that assertions tell apart. The end of input is one more.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Kinds(u8);

impl Kinds {
    const NONE: Self = Self(0);
    const LF: Self = Self(1);
    const CR: Self = Self(2);
    const WORD: Self = Self(4);
    const OTHER: Self = Self(8);
    const END: Self = Self(16);
    const ALL: Self = Self(31);

    fn of(byte: u8) -> Self {
        match byte {
            b'\n' => Self::LF,
            b'\r' => Self::CR,
            _ if regex_syntax::is_word_byte(byte) => Self::WORD,
            _ => Self::OTHER,
        }
    }

    /// What may follow a byte of the kind `last` for `look` to hold between the two.
    fn allowed_by(look: Look, last: Self) -> Self {
        let (word, no_word) = (Self::WORD, Self::ALL.without(Self::WORD));
        match (look, last) {
            (Look::End, _) => Self::END,
            (Look::EndLF, _) => Self(Self::LF.0 | Self::END.0),
            (Look::EndCRLF, Self::CR) => Self(Self::CR.0 | Self::END.0),
            (Look::EndCRLF, _) => Self(Self::LF.0 | Self::CR.0 | Self::END.0),
            (Look::StartLF | Look::StartCRLF, Self::LF) => Self::ALL,
            (Look::StartCRLF, Self::CR) => Self::ALL.without(Self::LF),
            (Look::WordEndHalfAscii, _) => no_word,
            (Look::WordAscii | Look::WordEndAscii, Self::WORD) => no_word,
            (Look::WordAsciiNegate, Self::WORD) => word,
            (_, Self::WORD) => Self::NONE,
            (Look::WordAscii | Look::WordStartAscii, _) => word,
            (Look::WordAsciiNegate, _) => no_word,
            (Look::WordStartHalfAscii, _) => Self::ALL,
            _ => Self::NONE,
        }
    }

    fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    fn has(self, kind: Self) -> bool {
        self.0 & kind.0 != 0
    }

    /// The guard that holds before just these kinds.
    fn guard(self) -> Guard {
        let barred: Vec<u8> = (0..=u8::MAX).filter(|&byte| !self.has(Self::of(byte))).collect();
        let runs = barred.chunk_by(|&byte, &next| byte + 1 == next);
        let ranges = runs.map(|run| (run[0].into(), run[run.len() - 1].into())).collect();
        let not_before = (!barred.is_empty()).then_some(CharSet { ranges, of_bytes: true });
        Guard { not_before, not_at_end: !self.has(Self::END), ..Guard::default() }
    }
}

/// A state of the plain NFA, with what is known of the bytes around it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Context {
    state: NfaStateId,
    last: Kinds,
    next: Kinds,
}

/// The NFA of a pattern that does not begin with an assertion, and has none on Unicode words.
#[derive(Default)]
pub(crate) struct Resolved {
    /// The start comes first.
    states: Vec<NfaState>,
    contexts: Vec<Context>,
    ids: HashMap<Context, NfaStateId>,
}

impl Resolved {
    pub(crate) fn new(hir: &Hir) -> Result<Self, LimitError> {
        let mut builder = NfaBuilder::default();
        let mut fragment = builder.next_fragment();
        let accept = fragment.add(NfaState::Accept)?;
        let start = fragment.expression(hir, accept)?;
        let looks = std::mem::take(&mut builder.looks);
        let nfa = builder.finish();

        let mut resolved = Self::default();
        resolved.id(Context { state: start, last: Kinds::OTHER, next: Kinds::ALL });
        while let Some(&Context { state, last, next }) =
            resolved.contexts.get(resolved.states.len())
        {
            let paired = match nfa.state(state) {
                NfaState::Bytes(edges) => NfaState::Bytes(resolved.edges(edges, next)),
                NfaState::Split(targets) => {
                    let allowed = looks.get(&state).map(|&look| Kinds::allowed_by(look, last));
                    let next = Kinds(next.0 & allowed.unwrap_or(Kinds::ALL).0);
                    let targets = targets.iter().filter(|_| next != Kinds::NONE);
                    let ids = targets.map(|&state| resolved.id(Context { state, last, next }));
                    NfaState::Split(ids.collect())
                }
                other => other.clone(),
            };
            resolved.states.push(paired);
        }
        Ok(resolved)
    }

    /// Each guard under which some match ends, the weakest first.
    pub(crate) fn guards(&self) -> Vec<Guard> {
        let ends = self.states.iter().zip(&self.contexts);
        let ends = ends.filter(|(state, _)| **state == NfaState::Accept);
        let kinds: SortedSet<Kinds> = ends.map(|(_, context)| context.next).collect();
        kinds.into_iter().rev().map(Kinds::guard).collect()
    }

    /// The parts of `edges` that read an `allowed` kind.
    fn edges(&mut self, edges: &[ByteEdge], allowed: Kinds) -> Vec<ByteEdge> {
        let mut parts: Vec<ByteEdge> = Vec::new();
        for edge in edges {
            let bytes: Vec<u8> = (edge.first..=edge.last).collect();
            for run in bytes.chunk_by(|&byte, &next| Kinds::of(byte) == Kinds::of(next)) {
                let kind = Kinds::of(run[0]);
                if allowed.has(kind) {
                    let to = self.id(Context { state: edge.to, last: kind, next: Kinds::ALL });
                    parts.push(ByteEdge { first: run[0], last: run[run.len() - 1], to });
                }
            }
        }
        parts
    }

    fn id(&mut self, context: Context) -> NfaStateId {
        *self.ids.entry(context).or_insert_with(|| {
            self.contexts.push(context);
            NfaStateId::new(self.contexts.len() - 1)
        })
    }
}

impl Fragment<'_> {
    /// A state that stands for `look`. Only [`Resolved`] knows that it is more than an ε-edge.
    pub(super) fn look(&mut self, look: Look, next: NfaStateId) -> Result<NfaStateId, LimitError> {
        let state = self.add(NfaState::Split(vec![next]))?;
        self.builder.looks.insert(state, look);
        Ok(state)
    }

    /// The matches of `body` that end under `guard`, with the assertions inside it resolved.
    pub(super) fn body(
        &mut self,
        body: &Hir,
        guard: &Guard,
        next: NfaStateId,
    ) -> Result<NfaStateId, LimitError> {
        if body.properties().look_set().is_empty() {
            return self.expression(body, next);
        }
        let Resolved { states, contexts, .. } = Resolved::new(body)?;
        let first = self.states().len();
        let moved = |state: &mut NfaStateId| *state = NfaStateId::new(first + state.index());
        for (mut state, context) in states.into_iter().zip(contexts) {
            match &mut state {
                NfaState::Bytes(edges) => edges.iter_mut().for_each(|edge| moved(&mut edge.to)),
                NfaState::Split(targets) => targets.iter_mut().for_each(moved),
                end => {
                    let is_wanted = context.next.guard() == *guard;
                    *end = NfaState::Split(Vec::from_iter(is_wanted.then_some(next)));
                }
            }
            self.add(state)?;
        }
        Ok(NfaStateId::new(first))
    }
}
