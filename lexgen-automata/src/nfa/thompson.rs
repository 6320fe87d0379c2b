//! Thompson's construction.
//!
//! Each fragment is built back to front: it is told the state that follows it and returns its own
//! first state. No dangling edges need patching, and concatenation costs no ε-edge.

use regex_syntax::hir::{Class, Hir, HirKind, Look, Repetition};

use super::class::ClassFragments;
use super::tagged::Tags;
use super::{ByteEdge, Nfa, NfaState};
use crate::limits::{self, Limit};
use crate::pattern::is_nullable;
use crate::sorted::SortedMap;
use crate::{Entry, LimitError, NfaStateId, Pattern, RuleId, StartId};

type Built = Result<NfaStateId, LimitError>;

/// Builds an [`Nfa`] whose rules fall into several sets, each with its own [`Entry`].
#[derive(Debug, Default)]
pub struct NfaBuilder {
    nfa: Nfa,
    rules: Vec<RuleStart>,
    classes: ClassFragments,
    /// The states that stand for an assertion.
    pub(super) looks: SortedMap<NfaStateId, Look>,
    size: usize,
    /// Each rule's share of `size`.
    sizes: Vec<usize>,
    pub(super) tags: Tags,
}

#[derive(Debug)]
struct RuleStart {
    state: NfaStateId,
    at_line_start: bool,
}

impl NfaBuilder {
    /// Adds a rule, which loses ties to those added before it.
    pub fn add_rule(&mut self, pattern: &Pattern) -> Result<RuleId, LimitError> {
        let mut fragment = self.next_fragment();
        let rule = fragment.rule;
        let mut next = fragment.add(NfaState::Accept)?;
        let mut line_end_stop: Option<NfaStateId> = None;
        // A pattern that was accepted has a stop.
        if let Ok(Some(stop)) = pattern.stop() {
            let certain = match (pattern.is_opener(), pattern.is_lazy()) {
                (true, true) => {
                    let both =
                        vec![fragment.add(NfaState::Commit)?, fragment.add(NfaState::Prune)?];
                    NfaState::Split(both)
                }
                (true, false) => NfaState::Commit,
                (false, _) => NfaState::Prune,
            };
            let certain = fragment.add(certain)?;
            let stop = fragment.expression(&stop, certain)?;
            line_end_stop = pattern.guard().line_end.then_some(stop);
            next = fragment.add(NfaState::Split(vec![next, stop]))?;
        }
        next = fragment.context(pattern, next)?;
        let state = fragment.body(&pattern.body, pattern.guard(), next)?;
        if let Some(stop) = line_end_stop {
            fragment.keep_crlf_whole(stop)?;
        }

        self.rules.push(RuleStart { state, at_line_start: pattern.at_line_start() });
        self.nfa.guards.push(pattern.guard().clone());
        self.nfa.lazy.push(pattern.is_lazy());
        self.nfa.openers.push(pattern.is_opener());
        Ok(rule)
    }

    /// Adds the start states from which `rules` compete.
    pub fn add_entry(&mut self, rules: &[RuleId]) -> Entry {
        let rules = rules.iter().map(|rule| &self.rules[rule.index()]);
        let all: Vec<NfaStateId> = rules.clone().map(|rule| rule.state).collect();
        let unanchored: Vec<NfaStateId> =
            rules.filter(|rule| !rule.at_line_start).map(|rule| rule.state).collect();
        Entry { line_start: self.add_start(all), mid_line: self.add_start(unanchored) }
    }

    /// Adds one start, from which all of `rules` compete. Their left context is for the caller to test.
    pub fn add_start_of(&mut self, rules: &[RuleId]) -> StartId {
        self.add_start(rules.iter().map(|rule| self.rules[rule.index()].state).collect())
    }

    /// Adds a start for the token of `rule` alone, and one for its trailing context alone.
    pub fn add_parts(
        &mut self,
        rule: RuleId,
        pattern: &Pattern,
    ) -> Result<[StartId; 2], LimitError> {
        let mut fragment = Fragment { builder: self, rule };
        let accept = fragment.add(NfaState::Accept)?;
        let token = fragment.expression(&pattern.body, accept)?;
        let context = fragment.context(pattern, accept)?;
        Ok([self.add_start(vec![token]), self.add_start(vec![context])])
    }

    /// The finished automaton.
    pub fn finish(self) -> Nfa {
        self.nfa
    }

    /// Begins the part of the automaton for one more rule.
    pub(super) fn next_fragment(&mut self) -> Fragment<'_> {
        let rule = RuleId::new(self.rules.len());
        self.sizes.resize(rule.index() + 1, 0);
        Fragment { builder: self, rule }
    }

    fn add_start(&mut self, states: Vec<NfaStateId>) -> StartId {
        self.nfa.starts.push(states);
        StartId::new(self.nfa.starts.len() - 1)
    }
}

/// The part of the automaton that belongs to one rule.
pub(super) struct Fragment<'a> {
    pub(super) builder: &'a mut NfaBuilder,
    pub(super) rule: RuleId,
}

impl Fragment<'_> {
    pub(super) fn expression(&mut self, hir: &Hir, next: NfaStateId) -> Built {
        match hir.kind() {
            HirKind::Empty => Ok(next),
            HirKind::Look(look) => self.look(*look, next),
            HirKind::Literal(literal) => literal.0.iter().try_rfold(next, |to, &byte| {
                self.add(NfaState::Bytes(vec![ByteEdge { first: byte, last: byte, to }]))
            }),
            HirKind::Class(class) => self.class(class, next),
            HirKind::Capture(group) => self.group(group, next),
            HirKind::Concat(parts) => {
                parts.iter().try_rfold(next, |next, part| self.expression(part, next))
            }
            HirKind::Alternation(arms) => {
                let arms: Result<Vec<NfaStateId>, LimitError> =
                    arms.iter().map(|arm| self.expression(arm, next)).collect();
                self.add(NfaState::Split(arms?))
            }
            HirKind::Repetition(repeat) => self.repetition(repeat, next),
        }
    }

    fn class(&mut self, class: &Class, next: NfaStateId) -> Built {
        let first_id = self.builder.nfa.states.len();
        let states = self.builder.classes.instantiate(class, first_id, next);
        states.into_iter().try_fold(next, |_, edges| self.add(NfaState::Bytes(edges)))
    }

    /// `x{2,4}` is `xx(x(x)?)?`, and `x{2,}` is `xx+`.
    fn repetition(&mut self, repeat: &Repetition, next: NfaStateId) -> Built {
        let (rest, required) = match (repeat.min, repeat.max) {
            (0, None) => return self.star(repeat, next),
            (min, None) => (self.cycle(repeat, next)?.body, min - 1),
            (min, Some(max)) => {
                let optional = (min..max).try_fold(next, |rest, _| {
                    let body = self.expression(&repeat.sub, rest)?;
                    self.add(choice(repeat, body, next))
                })?;
                (optional, min)
            }
        };
        (0..required).try_fold(rest, |rest, _| {
            self.charge(1)?;
            self.expression(&repeat.sub, rest)
        })
    }

    fn star(&mut self, repeat: &Repetition, next: NfaStateId) -> Built {
        let cycle = self.cycle(repeat, next)?;
        // Where `x` can be empty, only `(x+)?` prefers its paths in the order that `regex` does.
        if is_nullable(&repeat.sub) {
            self.add(choice(repeat, cycle.body, next))
        } else {
            Ok(cycle.again)
        }
    }

    fn cycle(&mut self, repeat: &Repetition, next: NfaStateId) -> Result<Cycle, LimitError> {
        let again = self.add(NfaState::Split(Vec::new()))?;
        let body = self.expression(&repeat.sub, again)?;
        self.builder.nfa.states[again.index()] = choice(repeat, body, next);
        Ok(Cycle { body, again })
    }

    pub(super) fn states(&mut self) -> &mut [NfaState] {
        &mut self.builder.nfa.states
    }

    pub(super) fn add(&mut self, state: NfaState) -> Built {
        self.charge(match &state {
            NfaState::Bytes(edges) => 1 + edges.len(),
            NfaState::Split(edges) => 1 + edges.len(),
            NfaState::Accept | NfaState::Prune | NfaState::Commit => 1,
        })?;
        let nfa = &mut self.builder.nfa;
        nfa.states.push(state);
        nfa.owners.push(self.rule);
        Ok(NfaStateId::new(nfa.states.len() - 1))
    }

    fn charge(&mut self, size: usize) -> Result<(), LimitError> {
        self.builder.size += size;
        self.builder.sizes[self.rule.index()] += size;
        if self.builder.size > limits::NFA_SIZE {
            let sizes = &self.builder.sizes;
            let largest = (0..sizes.len()).max_by_key(|&rule| sizes[rule]).map(RuleId::new);
            return Err(LimitError { rule: largest.unwrap_or(self.rule), limit: Limit::NfaSize });
        }
        Ok(())
    }
}

/// A loop: `body` leads to `again`, which chooses between `body` and what follows.
struct Cycle {
    body: NfaStateId,
    again: NfaStateId,
}

fn choice(repeat: &Repetition, more: NfaStateId, done: NfaStateId) -> NfaState {
    NfaState::Split(if repeat.greedy { vec![more, done] } else { vec![done, more] })
}
