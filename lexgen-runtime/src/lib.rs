//! The runtime of lexgen: what a derived lexer calls, and what its user holds.
//!
//! Depend on `lexgen-rs`, which re-exports this crate together with the derive.

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// What all the rest speaks of.
mod error;
mod lexer;
mod position;
mod source;

// Matching: the parts of the generated machine, the table, and the rules that join the two.
mod engine;
mod fast;
mod table;

// Running a lexer on input in memory, and on input that arrives in pieces.
mod scanner;
#[cfg(feature = "alloc")]
mod stream;

// Built on those two.
#[cfg(feature = "alloc")]
mod cursor;
#[cfg(feature = "alloc")]
mod indentation;
#[cfg(feature = "symbols")]
mod symbols;
#[cfg(feature = "alloc")]
mod tokens;

// The other derive.
mod finder;

#[cfg(feature = "alloc")]
pub use cursor::{Checkpoint, Cursor, TokenSource};
pub use engine::MAX_MODE_DEPTH;
#[cfg(feature = "miette")]
pub use error::Diagnostic;
#[cfg(feature = "alloc")]
pub use error::Repair;
pub use error::{Error, ErrorKind};
pub use finder::{FindAll, Finder};
#[cfg(feature = "alloc")]
pub use indentation::{Indented, Layout, Role};
pub use lexer::{Filter, FilterResult, Lexer, Skip, Streamable, skip};
#[cfg(feature = "alloc")]
pub use position::LineIndex;
pub use position::{Position, Unit};
pub use scanner::{Scanner, Spanned};
pub use source::Source;
#[cfg(feature = "std")]
pub use stream::Reader;
#[cfg(feature = "alloc")]
pub use stream::{DEFAULT_TOKEN_LIMIT, EncodingFault, Stream, StreamError, StreamErrorKind};
#[cfg(feature = "symbols")]
pub use symbols::{Occurrence, Symbol, SymbolEntry, Symbols};
#[cfg(feature = "alloc")]
pub use tokens::{Tokens, TokensIntoIter, TokensIter};

/// A range of bytes, counted from the start of the input.
pub type Span = core::ops::Range<usize>;

/// What only generated code and lexgen's own tools use. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use arrayvec::ArrayVec;

    pub use crate::engine::{Dead, Found, Frame, MAX_MODE_DEPTH, Machine, Mode, Place};
    pub use crate::error::Placer;
    pub use crate::fast::*;
    pub use crate::finder::{WordId, WordSearch, WordTable};
    #[cfg(feature = "alloc")]
    pub use crate::lexer::Interpreted;
    pub use crate::lexer::{FieldReturn, FromSlice, SkipReturn, UnitReturn, Verdict, call};
    pub use crate::source::text::at_line_start;
    #[cfg(feature = "alloc")]
    pub use crate::stream::{Buffer, TextBuffer};
    pub use crate::table::{Action, GuardListId, ModeId, Table};
    #[cfg(feature = "rayon")]
    pub use crate::tokens::parallel::{NoExtras, tokenize_in_chunks};
}
