//! Finds every occurrence of many words in one pass (Aho and Corasick, "Efficient string matching", 1975).
//!
//! The words form a trie. A state's *failure* is the state of the longest proper suffix of its text
//! that is in the trie too, and its *output set* is its own words and those of its failure.
//!
//! ```
//! use lexgen_automata::aho_corasick::{AhoCorasick, StateId, Word};
//!
//! let words = ["he", "she"].map(|text| Word { text: text.as_bytes(), ignore_case: false });
//! let automaton = AhoCorasick::new(&words, 1000)?;
//! let after = |text: &str| text.bytes().fold(StateId::ROOT, |at, byte| automaton.next(at, byte));
//!
//! assert_eq!(automaton.failure(after("she")), after("he"));
//! assert!(automaton.outputs(after("ashe")).map(|word| word.index()).eq([1, 0]));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod anchors;
mod build;
mod classes;
mod pack;
mod trie;

use std::fmt;

use self::anchors::Anchors;
use self::classes::Classes;
use crate::ids::id;

id! {
    /// A word, by its place in the list.
    WordId
}
id! {
    /// A state of an [`AhoCorasick`] automaton. A shorter text has a lower id.
    StateId
}
id! {
    /// A link of an output set.
    OutputId
}

impl StateId {
    /// The state of the empty text, where a search begins.
    pub const ROOT: Self = Self::new(0);
}

/// A word to look for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word<'a> {
    /// Its bytes.
    pub text: &'a [u8],
    /// Whether its ASCII letters match in either case.
    pub ignore_case: bool,
}

/// Why a list of words has no automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WordsError {
    /// This word has no text.
    Empty(WordId),
    /// The table passes this many cells.
    TooLarge(usize),
}

impl fmt::Display for WordsError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty(word) => {
                write!(f, "word {} is empty, so it would occur everywhere", word.index() + 1)
            }
            Self::TooLarge(limit) => write!(
                f,
                "the words pass the limit of {limit} table cells \
                 (about their total length times the number of different bytes in them)"
            ),
        }
    }
}

impl std::error::Error for WordsError {}

/// Output sets are linked lists, so that a state shares the set of its failure.
#[derive(Clone, Copy, Debug)]
struct Output {
    word: WordId,
    next: Option<OutputId>,
}

#[derive(Clone, Copy, Debug)]
struct State {
    failure: StateId,
    first_output: Option<OutputId>,
}

/// The automaton of a list of words, with every failure followed in advance: one step a byte.
#[derive(Clone, Debug)]
pub struct AhoCorasick {
    classes: Classes,
    states: Vec<State>,
    /// A row for each state, and in it a cell for each class.
    cells: Vec<StateId>,
    outputs: Vec<Output>,
    word_lens: Vec<usize>,
    anchors: Option<Anchors>,
}

impl AhoCorasick {
    /// The automaton of `words`, unless it takes more than `max_cells` cells of four bytes.
    ///
    /// [`limits`](crate::limits) has the sizes that lexgen allows.
    pub fn new(words: &[Word<'_>], max_cells: usize) -> Result<Self, WordsError> {
        match words.iter().position(|word| word.text.is_empty()) {
            Some(empty) => Err(WordsError::Empty(WordId::new(empty))),
            // The packed table counts its bytes in 32 bits.
            None => build::build(words, max_cells.min(u32::MAX as usize / 8)),
        }
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.states.len()
    }

    /// The state after `byte`.
    pub fn next(&self, state: StateId, byte: u8) -> StateId {
        self.cells[state.index() * self.classes.count + self.classes.of(byte)]
    }

    /// The failure function. The root fails to itself.
    pub fn failure(&self, state: StateId) -> StateId {
        self.states[state.index()].failure
    }

    /// The words that end where `state` is reached: the longest first, and equals as they were listed.
    pub fn outputs(&self, state: StateId) -> impl Iterator<Item = WordId> {
        let first = self.states[state.index()].first_output;
        std::iter::successors(first, |link| self.outputs[link.index()].next)
            .map(|link| self.outputs[link.index()].word)
    }
}
