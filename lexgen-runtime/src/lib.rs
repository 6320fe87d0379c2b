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

// The layers. Each imports only from those above it.
mod base;

mod dfa;

mod error;

mod driver;

mod input;

mod api;

#[cfg(all(test, feature = "std"))]
mod layers;

pub use api::callback::{Filter, FilterResult, Skip, skip};
#[cfg(feature = "alloc")]
pub use api::cursor::{Checkpoint, Cursor, TokenSource};
#[cfg(feature = "alloc")]
pub use api::document::{Change, Document, DocumentIter, EditError};
pub use api::finder::{FindAll, Finder};
#[cfg(feature = "alloc")]
pub use api::indentation::{Indented, Layout, Role};
pub use api::lexer::{Editable, Lexer, Streamable};
#[cfg(feature = "alloc")]
pub use api::line_index::LineIndex;
#[cfg(feature = "std")]
pub use api::reader::Reader;
pub use api::scanner::Scanner;
#[cfg(feature = "alloc")]
pub use api::snapshot::Snapshot;
pub use api::spanned::Spanned;
#[cfg(feature = "alloc")]
pub use api::stream::Stream;
#[cfg(feature = "symbols")]
pub use api::symbols::{Occurrence, Symbol, SymbolEntry, Symbols};
#[cfg(feature = "alloc")]
pub use api::tokens::{Tokens, TokensIntoIter, TokensIter};
pub use base::{Position, Source, Span, Unit};
pub use driver::MAX_MODE_DEPTH;
#[cfg(feature = "miette")]
pub use error::Diagnostic;
#[cfg(feature = "alloc")]
pub use error::{EncodingFault, Repair, StreamError, StreamErrorKind};
pub use error::{Error, ErrorKind};
#[cfg(feature = "alloc")]
pub use input::DEFAULT_TOKEN_LIMIT;

/// What only generated code and lexgen's own tools use. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use arrayvec::ArrayVec;
    pub use lexgen_format::*;

    pub use crate::api::callback::{
        FieldReturn, FromSlice, OpenReturn, SkipReturn, UnitReturn, Verdict, call,
    };
    pub use crate::api::finder::{WordId, WordSearch, WordTable};
    pub use crate::api::groups::{FieldMaker, FilledReturn, call_with_groups, with_fields};
    #[cfg(feature = "alloc")]
    pub use crate::api::interpreted::Interpreted;
    pub use crate::api::matcher::{Matcher, TokenMaker};
    #[cfg(feature = "rayon")]
    pub use crate::api::parallel::{NoExtras, tokenize_in_chunks};
    pub use crate::base::rare;
    pub use crate::base::work::Work;
    pub use crate::dfa::*;
    pub use crate::driver::{Body, Frame, MAX_MODE_DEPTH, Machine, Matched, Mode};
    pub use crate::error::ErrorMaker;
    #[cfg(feature = "alloc")]
    pub use crate::input::Decoder;
}
