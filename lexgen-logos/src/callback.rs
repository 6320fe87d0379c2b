//! What a callback may return beyond what lexgen knows. Its own filters cannot be matched exhaustively.

use lexgen_runtime::__private::{FieldReturn, UnitReturn, Verdict};

use crate::{Lexer, Logos, Skip};

/// Returned by a callback that keeps some matches and drops others.
pub enum Filter<T> {
    /// Gives a token with this value, which is `()` for a variant with no field.
    Emit(T),
    /// Drops the match.
    Skip,
}

/// A [`Filter`] that can also fail.
pub enum FilterResult<T, E> {
    /// Gives a token with this value, which is `()` for a variant with no field.
    Emit(T),
    /// Drops the match.
    Skip,
    /// Gives this error.
    Error(E),
}

/// A callback that drops its match: `#[regex(" +", logos::skip)]`.
#[inline]
pub fn skip<'source, Token: Logos<'source>>(_: &mut Lexer<'source, Token>) -> Skip {
    Skip
}

/// Calls `callback`. Going through here tells a closure the type of its parameter.
#[inline(always)]
pub fn call<'source, Token: Logos<'source>, R>(
    lexer: &mut Lexer<'source, Token>,
    callback: impl FnOnce(&mut Lexer<'source, Token>) -> R,
) -> R {
    callback(lexer)
}

/// The `Way` of a filter that holds the variant's field, or `()`.
pub struct Value;
/// The `Way` of a filter that holds a whole token.
pub struct Whole;

#[diagnostic::do_not_recommend]
impl<T, F, E> FieldReturn<T, F, E, Value> for Filter<F> {
    #[inline(always)]
    fn verdict(self, variant: impl FnOnce(F) -> T) -> Verdict<T, E> {
        match self {
            Self::Emit(field) => Verdict::Emit(variant(field)),
            Self::Skip => Verdict::Skip,
        }
    }
}

#[diagnostic::do_not_recommend]
impl<T, F, E, X: Into<E>> FieldReturn<T, F, E, Value> for FilterResult<F, X> {
    #[inline(always)]
    fn verdict(self, variant: impl FnOnce(F) -> T) -> Verdict<T, E> {
        match self {
            Self::Emit(field) => Verdict::Emit(variant(field)),
            Self::Skip => Verdict::Skip,
            Self::Error(error) => Verdict::Fail(error.into()),
        }
    }
}

/// On a variant with no field, a filter holds `()` or the token. Both are taken as a field is.
macro_rules! unit_returns {
    ($filter:ident $(, $error:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl<T, E $(, $error: Into<E>)?> UnitReturn<T, E, Value> for $filter<() $(, $error)?> {
            #[inline(always)]
            fn verdict(self, variant: T) -> Verdict<T, E> {
                FieldReturn::<T, (), E, Value>::verdict(self, |()| variant)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T, E $(, $error: Into<E>)?> UnitReturn<T, E, Whole> for $filter<T $(, $error)?> {
            #[inline(always)]
            fn verdict(self, _: T) -> Verdict<T, E> {
                FieldReturn::<T, T, E, Value>::verdict(self, |token| token)
            }
        }
    };
}

unit_returns!(Filter);
unit_returns!(FilterResult, X);
