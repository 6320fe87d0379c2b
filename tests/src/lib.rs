//! What lexers are tested against: a slow reference, random grammars and texts, and awkward readers.

#![warn(missing_docs)]

mod agreement;
mod arrival;
mod grammars;
mod random;
mod reference;
mod subject;
mod texts;

pub use agreement::{Disagreement, all_agree, assert_on_all};
pub use arrival::{Cuts, Flaky, drain, naive_position, streams_agree};
pub use random::{RandomLexer, random_enum};
pub use reference::{Expected, Kind, Reference};
pub use subject::{Buffered, Cursor, Input, Lexed, Subject, check_enum, leaked_table, parse_enum};
pub use texts::Texts;

/// How many times their usual number of cases the random tests try: `LEXGEN_EFFORT`, or 1.
pub fn effort() -> usize {
    std::env::var("LEXGEN_EFFORT").map_or(1, |it| it.parse().expect("LEXGEN_EFFORT is a number"))
}
