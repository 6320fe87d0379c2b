//! The errors of callbacks, which are made with no span and then get that of their token.

use core::marker::PhantomData;
use core::num::{ParseFloatError, ParseIntError};
use core::ops::Deref;

use super::{Error, ErrorKind};
use crate::base::Span;

/// The span of an error until the lexer gives it that of its token.
const UNPLACED: Span = 0..0;

impl From<&'static str> for Error {
    fn from(message: &'static str) -> Self {
        Self::new(ErrorKind::Message(message), UNPLACED)
    }
}

impl From<ParseIntError> for Error {
    fn from(error: ParseIntError) -> Self {
        Self::new(ErrorKind::ParseInt(error), UNPLACED)
    }
}

impl From<ParseFloatError> for Error {
    fn from(error: ParseFloatError) -> Self {
        Self::new(ErrorKind::ParseFloat(error), UNPLACED)
    }
}

/// Gives errors of the type `E` their span. The derive cannot tell from a type's name whether it is
/// [`Error`], but a method call can: for any other type, it derefs to a method that does nothing.
pub struct Placer<E>(pub PhantomData<E>);

impl Placer<Error> {
    /// `error`, at `token` unless it has a span.
    #[inline]
    pub fn place(&self, error: Error, token: Span) -> Error {
        if error.span == UNPLACED { Error { span: token, ..error } } else { error }
    }
}

impl<E> Deref for Placer<E> {
    type Target = OwnError;

    #[inline]
    fn deref(&self) -> &OwnError {
        &OwnError
    }
}

/// The [`Placer`] of a user's error type.
pub struct OwnError;

impl OwnError {
    /// `error` as it is.
    #[inline]
    pub fn place<E>(&self, error: E, _token: Span) -> E {
        error
    }
}
