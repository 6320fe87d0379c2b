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

mod callback;
#[cfg(feature = "alloc")]
mod cursor;
#[cfg(feature = "miette")]
mod diagnostic;
mod engine;
mod error;
mod fast;
mod finder;
#[cfg(feature = "alloc")]
mod indentation;
#[cfg(feature = "alloc")]
mod interpreted;
mod lexer;
#[cfg(feature = "alloc")]
mod line_index;
#[cfg(feature = "rayon")]
mod parallel;
mod position;
#[cfg(feature = "alloc")]
mod repair;
mod scanner;
mod source;
#[cfg(feature = "alloc")]
mod stream;
#[cfg(feature = "symbols")]
mod symbols;
mod table;
mod text;
#[cfg(feature = "alloc")]
mod tokens;

pub use callback::{Filter, FilterResult, Skip, skip};
#[cfg(feature = "alloc")]
pub use cursor::{Checkpoint, Cursor, TokenSource};
#[cfg(feature = "miette")]
pub use diagnostic::Diagnostic;
pub use engine::MAX_MODE_DEPTH;
pub use error::{Error, ErrorKind};
pub use finder::{FindAll, Finder};
#[cfg(feature = "alloc")]
pub use indentation::{Indented, Layout, Role};
pub use lexer::{Lexer, Streamable};
#[cfg(feature = "alloc")]
pub use line_index::LineIndex;
pub use position::{Position, Unit};
#[cfg(feature = "alloc")]
pub use repair::Repair;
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

    pub use crate::callback::{FieldReturn, FromSlice, SkipReturn, UnitReturn, Verdict, call};
    pub use crate::engine::{Dead, Found, Frame, MAX_MODE_DEPTH, Machine, Mode, Place};
    pub use crate::fast::*;
    pub use crate::finder::{WordId, WordSearch, WordTable};
    #[cfg(feature = "alloc")]
    pub use crate::interpreted::Interpreted;
    #[cfg(feature = "rayon")]
    pub use crate::parallel::{NoExtras, tokenize_in_chunks};
    #[cfg(feature = "alloc")]
    pub use crate::stream::{Buffer, TextBuffer};
    pub use crate::table::{Action, GuardListId, ModeId, Table};
    pub use crate::text::at_line_start;
}
