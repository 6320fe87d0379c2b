//! What a callback returns to drop its match, or to choose.

use crate::{Lexer, Scanner};

/// Returned by a callback to drop its match and go on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Skip;

/// Returned by a callback that keeps some matches and drops others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Filter<T> {
    /// Gives a token with this value.
    Emit(T),
    /// Drops the match.
    Skip,
}

/// A [`Filter`] that can also fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FilterResult<T, E> {
    /// Gives a token with this value.
    Emit(T),
    /// Drops the match.
    Skip,
    /// Gives this error.
    Error(E),
}

/// A callback that drops its match: `#[regex(" +", lexgen::skip)]`.
pub fn skip<'s, T: Lexer<'s>>(_: &mut Scanner<'s, T>) -> Skip {
    Skip
}
