//! What went wrong in the input, and where.

mod callback;
#[cfg(feature = "miette")]
mod diagnostic;
mod kind;
#[cfg(feature = "alloc")]
mod repair;

use core::fmt;

pub use callback::Placer;
#[cfg(feature = "miette")]
pub use diagnostic::Diagnostic;
pub use kind::ErrorKind;
#[cfg(feature = "alloc")]
pub use repair::Repair;

use crate::Span;
use crate::table::{StateId, Table};

/// A lexical error. Scanning goes on after it.
///
/// One made `From` a message or a failed parse is for a callback to return. It has the span `0..0`
/// until a lexer whose error type this is gives it that of the token.
#[derive(Clone)]
pub struct Error {
    kind: ErrorKind,
    span: Span,
    #[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "only repairs read it"))]
    pub(crate) origin: Option<Origin>,
}

/// The automaton and the start state that matched nothing.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "only repairs read it"))]
pub(crate) struct Origin {
    pub(crate) table: &'static Table,
    pub(crate) start: StateId,
}

impl Error {
    /// An error of your own, such as [`ErrorKind::Message`], at `span`.
    pub fn new(kind: ErrorKind, span: Span) -> Self {
        Self { kind, span, origin: None }
    }

    pub(crate) fn unmatched(kind: ErrorKind, span: Span, origin: Origin) -> Self {
        Self { kind, span, origin: Some(origin) }
    }

    /// The bytes that the error covers.
    pub fn span(&self) -> Span {
        self.span.clone()
    }

    /// The cause. It displays as the error does, but without the error's own offset.
    pub fn kind(&self) -> &ErrorKind {
        &self.kind
    }

    pub(crate) fn extend_to(&mut self, end: usize) {
        self.span.end = end;
    }
}

/// For `#[lexer(error = ())]`.
impl From<Error> for () {
    fn from(_: Error) -> Self {}
}

impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind && self.span == other.span
    }
}

impl Eq for Error {}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error").field("kind", &self.kind).field("span", &self.span).finish()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at byte {}: {}", self.span.start, self.kind)
    }
}

impl core::error::Error for Error {}
