//! What lexers are tested against: a slow reference, random grammars and texts, and awkward readers.

#![warn(missing_docs)]

mod agreement;
mod arrival;
mod captures;
mod edits;
mod grammars;
mod random;
mod reference;
mod subject;
mod texts;
mod threads;

pub use agreement::{Disagreement, agrees_with_reference, all_agree, assert_on_all, same_items};
pub use arrival::{Cuts, Flaky, drain, naive_position, streams_agree};
pub use edits::{Edited, document, follows_edits, random_edit};
pub use random::{RandomLexer, random_enum, random_groups};
pub use reference::{Expected, Kind, Reference};
pub use subject::{Buffered, Cursor, Input, Lexed, Subject, check_enum, leaked_table, parse_enum};
pub use texts::Texts;
pub use threads::{THREADED_LEN, on_threads};

/// How many times their usual number of cases the random tests try: `LEXGEN_EFFORT`, or 1.
pub fn effort() -> usize {
    std::env::var("LEXGEN_EFFORT").map_or(1, |it| it.parse().expect("LEXGEN_EFFORT is a number"))
}
