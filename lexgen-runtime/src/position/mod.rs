//! Lines and columns.

mod counter;
#[cfg(feature = "alloc")]
mod index;

use core::fmt;

pub(crate) use counter::LineCounter;
#[cfg(feature = "alloc")]
pub use index::LineIndex;

/// A place in the input. LF, CRLF and a lone CR each end a line; a byte-order mark takes no column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The line, from 1.
    pub line: usize,
    /// The column, from 1.
    pub column: usize,
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

/// What a column counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Unit {
    /// Unicode scalar values.
    #[default]
    Char,
    /// Bytes of UTF-8.
    Byte,
    /// UTF-16 code units, as language servers count by default.
    Utf16,
}
