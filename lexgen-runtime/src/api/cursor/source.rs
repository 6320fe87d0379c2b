//! What a cursor asks of the lexer beneath it.

use core::ops::Deref;

use super::Entry;
use crate::api::indentation::{Layout, Offside};
use crate::base::{Source, Span};
use crate::error::Error;
use crate::input::Excerpt;

/// What a [`Cursor`](super::Cursor) can stand on: a scanner, a reader, or either of them indented.
///
/// Name it to write one parser for all of them. It cannot be implemented outside this crate.
pub trait TokenSource {
    /// The token.
    type Token;
    /// The same as [`Lexer::Error`](crate::Lexer::Error).
    type Error: From<Error>;
    /// The same as [`Lexer::Extras`](crate::Lexer::Extras).
    type Extras;
    /// The same as [`Lexer::Source`](crate::Lexer::Source).
    type Source: Source + ?Sized;
    /// A reference to a token's text.
    type Slice<'a>: Deref<Target = Self::Source>
    where
        Self: 'a;

    /// Why the input can end early.
    #[doc(hidden)]
    type Failure;

    /// The next token. The tokens from the offset `keep_from` on must stay in memory.
    #[doc(hidden)]
    fn pull(&mut self, keep_from: usize) -> Result<Option<Entry<Self>>, Self::Failure>;

    #[doc(hidden)]
    fn explain(&self, failure: &Self::Failure) -> Error;

    #[doc(hidden)]
    fn describe(token: &Self::Token) -> &'static str;

    /// The span of the token last pulled, or an empty one at the end of input.
    #[doc(hidden)]
    fn last_span(&self) -> Span;

    #[doc(hidden)]
    fn text(&self, span: Span) -> Self::Slice<'_>;

    /// The part of the input that holds `offset`, if any does.
    #[doc(hidden)]
    fn excerpt(&self, offset: usize) -> Excerpt<'_, Self::Source>;

    #[doc(hidden)]
    fn shared(&self) -> &Self::Extras;

    #[doc(hidden)]
    fn shared_mut(&mut self) -> &mut Self::Extras;

    /// Begins or ceases to keep input for a cursor.
    #[doc(hidden)]
    fn set_held(&mut self, _is_held: bool) {}

    /// Counts lines up to the current token, so that the next cursor need not begin at the start.
    #[doc(hidden)]
    fn count_lines(&mut self) {}
}

/// A source that is still one when it is indented.
pub trait Indentable: TokenSource<Token: Layout> {
    /// The next token under `offside`. The input that `tokens` covers must stay in memory.
    fn pull_indented(
        &mut self,
        offside: &mut Offside,
        tokens: Span,
    ) -> Result<Option<Entry<Self>>, Self::Failure>;
}
