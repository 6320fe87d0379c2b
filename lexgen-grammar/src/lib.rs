//! From the attributes of a token enum to a checked grammar, its automata and its packed table.
//!
//! The derive and the `lexgen` command share this crate. It changes with them, in any release.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod attributes;
mod compile;
mod context;
mod errors;
mod grammar;
mod groups;
mod logos;
mod shadowed;
mod sides;
mod subpatterns;
pub mod table;

pub use attributes::rule::Case;
pub use attributes::{PatternText, WordEntry, WordList};
pub use compile::{Automata, compile};
pub use context::{Choice, Question};
pub use errors::{Errors, show_text};
pub use grammar::{
    Grammar, InputLifetime, ModeChange, ModeId, NamedField, Rule, RuleKind, RuleParts, Settings,
    Until, Variant, VariantId,
};
pub use groups::{Asks, GroupAutomata};
pub use logos::leftovers::leftovers_of_logos;
pub use logos::{LogosEnum, LogosRule, Rank};
