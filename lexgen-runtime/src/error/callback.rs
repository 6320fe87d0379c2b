//! The errors of callbacks, which are made with no span and then get that of their token.

use core::marker::PhantomData;
use core::num::{ParseFloatError, ParseIntError};
use core::ops::Deref;

use super::{Error, ErrorKind, Place};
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

/// Makes and places errors of the type `E`.
///
/// The derive cannot tell from a type's name whether it is [`Error`] or `()`, but a method call can:
/// for any other type, it derefs to the methods of `AnyError`.
pub struct ErrorMaker<E>(pub PhantomData<E>);

impl ErrorMaker<Error> {
    /// `error`, at `token` unless it has a span.
    #[inline]
    pub fn place(&self, error: Error, token: Span) -> Error {
        if error.span() == UNPLACED {
            Error { place: Place::Anywhere(token), ..error }
        } else {
            error
        }
    }
}

impl ErrorMaker<()> {
    /// Nobody can read the reason for this error, so it is not worked out.
    #[inline(always)]
    pub fn make(&self, _explain: impl FnOnce() -> Error, _convert: impl FnOnce(Error)) {}
}

impl<E> Deref for ErrorMaker<E> {
    type Target = AnyError;

    #[inline(always)]
    fn deref(&self) -> &AnyError {
        &AnyError
    }
}

/// What [`ErrorMaker`] does for an error type that it does not know.
pub struct AnyError;

impl AnyError {
    /// `error` as it is.
    #[inline]
    pub fn place<E>(&self, error: E, _token: Span) -> E {
        error
    }

    /// What `convert` makes of the error that `explain` gives.
    #[inline(always)]
    pub fn make<E>(&self, explain: impl FnOnce() -> Error, convert: impl FnOnce(Error) -> E) -> E {
        convert(explain())
    }
}
