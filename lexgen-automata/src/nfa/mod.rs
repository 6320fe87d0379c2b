//! The nondeterministic automaton: one fragment per rule, side by side.

mod assertions;
mod class;
mod closure;
mod context;
mod crlf;
mod simulate;
mod tagged;
mod thompson;

pub(crate) use assertions::Resolved;
pub(crate) use closure::Closure;
pub use simulate::NfaRun;
pub(crate) use tagged::{GroupEdge, Side, TaggedNfa};
pub use thompson::NfaBuilder;

use crate::{Guard, LimitError, NfaStateId, Pattern, RuleId, StartId};

/// A step on any byte from `first` to `last`, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ByteEdge {
    /// The lowest byte.
    pub first: u8,
    /// The highest byte.
    pub last: u8,
    /// Where the step leads.
    pub to: NfaStateId,
}

/// What a state does.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NfaState {
    /// Reads one byte. The edges do not overlap.
    Bytes(Vec<ByteEdge>),
    /// ε-edges, the preferred one first.
    Split(Vec<NfaStateId>),
    /// The state's rule has matched.
    Accept,
    /// A lazy rule has found its match: its less preferred paths are dropped.
    Prune,
    /// An opener has matched: the paths of all rules that are not openers are dropped.
    Commit,
}

/// A nondeterministic finite automaton over bytes.
#[derive(Clone, Debug, Default)]
pub struct Nfa {
    pub(crate) states: Vec<NfaState>,
    pub(crate) owners: Vec<RuleId>,
    pub(crate) guards: Vec<Guard>,
    lazy: Vec<bool>,
    openers: Vec<bool>,
    starts: Vec<Vec<NfaStateId>>,
}

impl Nfa {
    /// Thompson's construction for one set of rules. [`NfaBuilder`] takes several sets.
    pub fn new(patterns: &[Pattern]) -> Result<Self, LimitError> {
        let mut builder = NfaBuilder::default();
        let rules: Result<Vec<RuleId>, LimitError> =
            patterns.iter().map(|pattern| builder.add_rule(pattern)).collect();
        builder.add_entry(&rules?);
        Ok(builder.finish())
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.states.len()
    }

    /// What `state` does.
    pub fn state(&self, state: NfaStateId) -> &NfaState {
        &self.states[state.index()]
    }

    /// The rule whose fragment holds `state`.
    pub fn owner(&self, state: NfaStateId) -> RuleId {
        self.owners[state.index()]
    }

    /// The first state of each rule that `start` holds.
    pub fn start(&self, start: StartId) -> &[NfaStateId] {
        &self.starts[start.index()]
    }

    /// Every start.
    pub fn starts(&self) -> impl Iterator<Item = StartId> + use<> {
        (0..self.starts.len()).map(StartId::new)
    }

    /// The rules that have matched in a set of states, the winner first.
    pub fn accepted<'a>(&'a self, set: &'a [NfaStateId]) -> impl Iterator<Item = RuleId> + 'a {
        let accepting = set.iter().filter(|&&state| matches!(self.state(state), NfaState::Accept));
        accepting.map(|&state| self.owner(state))
    }
}
