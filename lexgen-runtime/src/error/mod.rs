//! What went wrong in the input, and where.

mod callback;
#[cfg(feature = "miette")]
mod diagnostic;
mod kind;
#[cfg(feature = "alloc")]
pub(crate) mod repair;
#[cfg(feature = "miette")]
mod snippets;
#[cfg(feature = "alloc")]
mod stream;

use core::fmt;

pub use callback::ErrorMaker;
#[cfg(feature = "miette")]
pub use diagnostic::Diagnostic;
pub use kind::ErrorKind;
#[cfg(feature = "alloc")]
pub use repair::Repair;
#[cfg(feature = "alloc")]
pub use stream::{EncodingFault, StreamError, StreamErrorKind};

use lexgen_format::{StateId, Table};

use crate::base::Span;

/// A lexical error. Scanning goes on after it.
///
/// One made `From` a message or a failed parse is for a callback to return. It has the span `0..0`
/// until a lexer whose error type this is gives it that of the token.
#[derive(Clone)]
pub struct Error {
    kind: ErrorKind,
    place: Place,
}

/// Where an error is. Both forms fit in three words, which keeps a `Result` of a token small.
#[derive(Clone)]
#[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "only repairs read the automaton"))]
enum Place {
    Anywhere(Span),
    /// Text that the automaton did not match from `state`.
    Unmatched {
        table: &'static Table,
        state: StateId,
        start: usize,
        len: u32,
    },
}

impl Error {
    /// An error of your own, such as [`ErrorKind::Message`], at `span`.
    #[inline]
    pub fn new(kind: ErrorKind, span: Span) -> Self {
        Self { kind, place: Place::Anywhere(span) }
    }

    #[inline]
    pub(crate) fn unmatched(
        kind: ErrorKind,
        span: Span,
        table: &'static Table,
        state: StateId,
    ) -> Self {
        match span.len().try_into() {
            Ok(len) => {
                Self { kind, place: Place::Unmatched { table, state, start: span.start, len } }
            }
            Err(_) => Self::new(kind, span),
        }
    }

    /// The bytes that the error covers.
    #[inline]
    pub fn span(&self) -> Span {
        match self.place {
            Place::Anywhere(ref span) => span.clone(),
            Place::Unmatched { start, len, .. } => start..start + len as usize,
        }
    }

    /// Replaces its start and each offset in its cause by what `moved` makes of it.
    #[cfg(feature = "alloc")]
    pub(crate) fn move_offsets(&mut self, moved: impl Fn(usize) -> usize) {
        match &mut self.place {
            Place::Anywhere(span) => *span = moved(span.start)..moved(span.start) + span.len(),
            Place::Unmatched { start, .. } => *start = moved(*start),
        }
        if let ErrorKind::Unterminated { stopped_at: offset, .. }
        | ErrorKind::WrongContext { stopped_at: offset, .. }
        | ErrorKind::UnclosedMode { entered_at: offset, .. }
        | ErrorKind::UnclosedBracket { opened_at: offset } = &mut self.kind
        {
            *offset = moved(*offset);
        }
    }

    /// The cause. It displays as the error does, but without the error's own offset.
    pub fn kind(&self) -> &ErrorKind {
        &self.kind
    }

    /// The ways to make the text at this error a token with the fewest edits: one for each rule, best first.
    ///
    /// An edit deletes, inserts or replaces a character, or swaps two neighbours. The list is empty
    /// if two edits are not enough, if they would leave nothing of the text, or if the error is a
    /// callback's or a mode's. `source` is the whole input; a `Reader` and a `Stream` have a
    /// `repairs` of their own.
    ///
    /// This reads once more what the failed scan read, and then searches for a bounded time.
    #[cfg(feature = "alloc")]
    pub fn repairs(&self, source: impl AsRef<[u8]>) -> alloc::vec::Vec<Repair> {
        repair::repairs(self, crate::base::Input::whole(source.as_ref()))
    }

    /// A diagnostic that `miette` can show with no more help. It holds a copy of `source`, the whole input.
    #[cfg(feature = "miette")]
    pub fn diagnostic(&self, name: impl AsRef<str>, source: impl AsRef<[u8]>) -> Diagnostic {
        Diagnostic::new(self, name.as_ref(), source.as_ref())
    }
}

/// For `#[lexer(error = ())]`.
#[cfg(any(feature = "__unit_error", not(feature = "__drop_in")))]
impl From<Error> for () {
    #[inline]
    fn from(_: Error) -> Self {}
}

/// For `#[lexer(error = String)]`. The string is the error as it displays.
#[cfg(feature = "alloc")]
impl From<Error> for alloc::string::String {
    fn from(error: Error) -> Self {
        alloc::string::ToString::to_string(&error)
    }
}

impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind && self.span() == other.span()
    }
}

impl Eq for Error {}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error").field("kind", &self.kind).field("span", &self.span()).finish()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at byte {}: {}", self.span().start, self.kind)
    }
}

impl core::error::Error for Error {}
