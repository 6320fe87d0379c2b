//! Named groups, by a tagged DFA (Borsotti and Trofimovich, "A closer look at TDFA", 2022).
//!
//! The lexer's DFA has already chosen the token. What is left is to find where each group lies in a
//! text that is known to match. If the pattern can match it in several ways, the way that counts is
//! the one that the `regex` crate prefers. Three steps build an automaton for that, a file each:
//!
//! 1. `boundaries`: most ends of groups lie at a fixed distance from an end of the text, or from
//!    each other. Each of the rest gets a *tag*, which marks an ε-edge of the NFA.
//! 2. `determinize`: the subset construction, extended so that transitions store offsets in
//!    *registers*. At the end of the text, each tag's register says where its edge was last taken.
//! 3. `merge`: the automaton need not reject anything, so states that only serve to do so are joined.
//!
//! ```
//! use lexgen_automata::tags::TaggedDfa;
//! use lexgen_automata::{Pattern, Syntax};
//!
//! let pattern = Pattern::parse(r"(?<key>\w+)=(?<value>.*)", Syntax::default())?;
//! let tagged = TaggedDfa::new(&pattern, &["key", "value"])?;
//!
//! assert_eq!(tagged.spans(b"size=a=b"), [Some(0..4), Some(5..8)]);
//! assert_eq!(tagged.tag_count(), 1); // The other three boundaries follow from that of `value`.
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod boundaries;
mod determinize;
mod merge;

use std::fmt;
use std::ops::Range;

pub use boundaries::{Boundary, Group, NamedGroup, named_groups};

use self::boundaries::Boundaries;
use crate::ids::id;
use crate::nfa::TaggedNfa;
use crate::{Alphabet, Pattern, limits};

id! {
    /// A boundary of a group that only a pass over the text can find.
    TagId
}
id! {
    /// A place for one offset. When a pass ends, each tag is in the register with its own index.
    RegisterId
}
id! {
    /// A state of a [`TaggedDfa`].
    TaggedStateId
}
id! {
    /// A list of [`Operation`]s, to be carried out in order.
    OperationsId
}

impl TaggedStateId {
    /// Where a pass begins.
    pub const START: Self = Self::new(0);
}

impl OperationsId {
    /// The empty list.
    pub const NONE: Self = Self::new(0);
}

/// A change to one register. All registers begin unset.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Operation {
    /// The register that changes.
    pub target: RegisterId,
    /// The register that is copied. With none, the target gets the current offset.
    pub source: Option<RegisterId>,
}

/// What a byte does in some state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Transition {
    /// What happens to the registers. The current offset is that of the byte.
    pub operations: OperationsId,
    /// The next state.
    pub to: TaggedStateId,
}

/// A state. It has `None` for whatever cannot happen in a text that matches.
#[derive(Clone, Debug)]
struct State {
    /// The transition for each class of bytes.
    row: Vec<Option<Transition>>,
    /// What happens to the registers if the text ends here.
    at_end: Option<OperationsId>,
}

/// Finds the groups of one pattern, in one pass over a text that the pattern matches.
#[derive(Clone, Debug)]
pub struct TaggedDfa {
    groups: Vec<Group>,
    tag_count: usize,
    register_count: usize,
    alphabet: Alphabet,
    states: Vec<State>,
    operations: Vec<Vec<Operation>>,
}

impl TaggedDfa {
    /// The automaton for the groups of `pattern` that have one of `names`. Trailing context has none.
    pub fn new(pattern: &Pattern, names: &[impl AsRef<str>]) -> Result<Self, TagLimit> {
        let is_wanted = |name: &str| names.iter().any(|wanted| wanted.as_ref() == name);
        let Boundaries { groups, tags } = Boundaries::of(&pattern.body, &is_wanted);
        let tag_count = tags.len();
        // With no tag there is nothing to find, and the automaton of the empty pattern does as well.
        let empty = regex_syntax::hir::Hir::empty();
        let hir = if tag_count == 0 { &empty } else { &pattern.body };
        let nfa = TaggedNfa::new(hir, tags).map_err(|_| TagLimit::Steps)?;
        let mut tagged = determinize::determinize(&nfa, groups, tag_count)?;
        tagged.states = merge::merge(tagged.states);
        Ok(tagged)
    }

    /// The groups, in the order in which they open.
    pub fn groups(&self) -> &[Group] {
        &self.groups
    }

    /// The number of tags. With none, every group is at fixed offsets and no pass is needed.
    pub fn tag_count(&self) -> usize {
        self.tag_count
    }

    /// The number of registers.
    pub fn register_count(&self) -> usize {
        self.register_count
    }

    /// Every state.
    pub fn states(&self) -> impl ExactSizeIterator<Item = TaggedStateId> + use<> {
        (0..self.states.len()).map(TaggedStateId::new)
    }

    /// The transitions of `state` with their bytes, in rising order. No other byte can come there.
    pub fn transitions(
        &self,
        state: TaggedStateId,
    ) -> impl Iterator<Item = (std::ops::RangeInclusive<u8>, Transition)> {
        let row = self.alphabet.classes().zip(&self.states[state.index()].row);
        row.filter_map(|(class, transition)| Some((self.alphabet.bytes(class), (*transition)?)))
    }

    /// What happens to the registers if the text ends in `state`, unless it cannot end there.
    pub fn at_end(&self, state: TaggedStateId) -> Option<OperationsId> {
        self.states[state.index()].at_end
    }

    /// The operations of a list.
    pub fn operations(&self, list: OperationsId) -> &[Operation] {
        &self.operations[list.index()]
    }

    /// Where each group lies in `text`, or `None` for one that takes no part.
    ///
    /// The pattern must match all of `text`. If it does not, the spans mean nothing.
    pub fn spans(&self, text: &[u8]) -> Vec<Option<Range<usize>>> {
        let mut registers: Vec<Option<usize>> = vec![None; self.register_count];
        let mut carry_out = |list: OperationsId, offset: usize| {
            for Operation { target, source } in self.operations(list) {
                registers[target.index()] = source.map_or(Some(offset), |it| registers[it.index()]);
            }
        };
        let mut state = &self.states[TaggedStateId::START.index()];
        for (offset, &byte) in text.iter().enumerate() {
            let Some(transition) = state.row[self.alphabet.class_of(byte).index()] else { break };
            carry_out(transition.operations, offset);
            state = &self.states[transition.to.index()];
        }
        carry_out(state.at_end.unwrap_or(OperationsId::NONE), text.len());

        let offset = |boundary: Boundary| match boundary {
            Boundary::AfterStart(distance) => Some(distance),
            Boundary::BeforeEnd(distance) => text.len().checked_sub(distance),
            Boundary::BeforeTag(tag, distance) => registers[tag.index()]?.checked_sub(distance),
        };
        self.groups.iter().map(|group| Some(offset(group.start)?..offset(group.end)?)).collect()
    }
}

/// The limit that a tagged DFA grew past.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TagLimit {
    /// [`limits::TAGGED_STATES`].
    States,
    /// [`limits::TAG_REGISTERS`].
    Registers,
    /// [`limits::TAGGED_STEPS`].
    Steps,
}

impl fmt::Display for TagLimit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (limit, unit) = match self {
            Self::States => (limits::TAGGED_STATES, "states"),
            Self::Registers => (limits::TAG_REGISTERS, "offsets held at once"),
            Self::Steps => (limits::TAGGED_STEPS, "steps to build"),
        };
        write!(f, "the tagged DFA passes the limit of {limit} {unit}")
    }
}

impl std::error::Error for TagLimit {}
