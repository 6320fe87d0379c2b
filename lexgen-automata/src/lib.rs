//! The automata behind lexgen: patterns to an NFA, to a DFA, to a minimal DFA.
//!
//! ```
//! use lexgen_automata::{Nfa, Pattern, Syntax, determinize, minimize};
//!
//! let keyword = Pattern::parse("if", Syntax::default())?;
//! let name = Pattern::parse("[a-z]+", Syntax::default())?;
//!
//! let nfa = Nfa::new(&[keyword, name])?;
//! let dfa = determinize(&nfa)?.dfa;
//! let minimal = minimize(&dfa).dfa;
//!
//! let found = minimal.longest_match(b"iffy!").unwrap();
//! assert_eq!((found.rule.index(), found.end), (1, 4));
//! assert_eq!(nfa.longest_match(b"iffy!"), Some(found));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Every automaton reads bytes. Rules are numbered in the order given, and of two that match the
//! same text the earlier wins.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

pub mod aho_corasick;
pub mod analysis;
mod dfa;
mod ids;
pub mod limits;
mod matching;
mod nfa;
mod pattern;
#[doc(hidden)]
pub mod sorted;
pub mod tags;

pub use dfa::{Alphabet, Determinized, Dfa, Minimized, determinize, minimize};
pub use ids::{ClassId, DfaStateId, NfaStateId, RuleId, StartId};
pub use limits::LimitError;
pub use matching::{Entry, Match};
pub use nfa::{ByteEdge, Nfa, NfaBuilder, NfaRun, NfaState};
pub use pattern::{
    BODY, Backreference, CharSet, Closer, Cut, Forbidden, Guard, Letter, LookBehind, Pattern,
    PatternError, Syntax,
};
#[doc(hidden)]
pub use pattern::{Language, fold_ascii_case, make_greedy};
