//! Caps on growth, checked while building, so that a huge pattern is an error and not a stalled build.

use std::fmt;

use crate::RuleId;

/// How deep groups, repeats and classes may nest in a pattern.
pub const NESTING: u32 = 250;
/// How many states and edges an NFA may have together.
pub const NFA_SIZE: usize = 2_000_000;
/// How many states a DFA may have, not counting the dead one. State ids then fit in 16 bits.
pub const DFA_STATES: usize = 65_000;
/// How many NFA states and edges the subset construction may visit.
pub const SUBSET_STEPS: usize = 30_000_000;
/// How many states the tagged DFA for the groups of one pattern may have, before any are merged.
pub const TAGGED_STATES: usize = 20_000;
/// How many registers that automaton may have. A register's number then fits in a byte, with one to spare.
pub const TAG_REGISTERS: usize = 255;
/// How many NFA edges and offsets its construction may visit.
pub const TAGGED_STEPS: usize = 3_000_000;
/// How many bytes the pattern of a `not_followed_by` may match.
pub const FORBIDDEN_LENGTH: usize = 1024;
/// How many characters a pattern that is made from a DFA may have.
pub const PATTERN_LENGTH: usize = 100_000;
/// How many table cells the words of a derived `Finder` may take. The table is part of the program.
pub const FINDER_CELLS: usize = 8_000_000;
/// How many table cells a list of words that is given at run time may take.
pub const WORD_LIST_CELLS: usize = 128_000_000;

/// The limit that was reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// [`NFA_SIZE`].
    NfaSize,
    /// [`DFA_STATES`].
    DfaStates,
    /// [`SUBSET_STEPS`].
    SubsetSteps,
}

/// An automaton grew past a limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LimitError {
    /// The rule that did most to grow it.
    pub rule: RuleId,
    /// Which limit.
    pub limit: Limit,
}

impl fmt::Display for LimitError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.limit {
            Limit::NfaSize => write!(f, "the NFA passes the limit of {NFA_SIZE} states and edges"),
            Limit::DfaStates => write!(f, "the DFA passes the limit of {DFA_STATES} states"),
            Limit::SubsetSteps => {
                write!(f, "building the DFA passes the limit of {SUBSET_STEPS} steps")
            }
        }
    }
}

impl std::error::Error for LimitError {}
