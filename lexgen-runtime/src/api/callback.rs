//! What a callback may return, and what each return means.

use core::marker::PhantomData;
use core::ops::Deref;

use super::lexer::Lexer;
use super::scanner::Scanner;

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

/// What a callback made of its match.
pub enum Verdict<T, E> {
    /// A token.
    Emit(T),
    /// Nothing.
    Skip,
    /// An error that the lexer words.
    Reject,
    /// The callback's own error.
    Fail(E),
    /// The error for a field that its group does not suit. It has that group's span.
    BadField(E),
}

/// Calls `callback`. Going through here tells a closure the type of its parameter.
#[inline(always)]
pub fn call<'s, T: Lexer<'s>, R>(
    scanner: &mut Scanner<'s, T>,
    callback: impl FnOnce(&mut Scanner<'s, T>) -> R,
) -> R {
    callback(scanner)
}

/// Settles the error type of a closure that returns `R`, where its `?` leaves that open, as the lexer's `E`.
///
/// A bound cannot give a default, but a method call can: it takes the first `settle` that could fit,
/// and derefs to that of `KnownReturn` only if `R` is known to be something else.
pub struct OpenReturn<R, E>(pub PhantomData<fn() -> (R, E)>);

/// What [`OpenReturn`] does for a return whose type needs no help.
pub struct KnownReturn;

impl<R, E> OpenReturn<R, E> {
    /// Ties `R` to the type of `returned`.
    #[inline(always)]
    pub fn of(&self, returned: R) -> R {
        returned
    }
}

impl<V, E> OpenReturn<Result<V, E>, E> {
    /// Only the choice of this method has an effect.
    #[inline(always)]
    pub fn settle(&self) {}
}

impl KnownReturn {
    /// Leaves the type as it is.
    #[inline(always)]
    pub fn settle(&self) {}
}

impl<R, E> Deref for OpenReturn<R, E> {
    type Target = KnownReturn;

    #[inline(always)]
    fn deref(&self) -> &KnownReturn {
        &KnownReturn
    }
}

/// `Into`, with a message for the errors of callbacks.
#[diagnostic::on_unimplemented(
    message = "this callback's error, `{Self}`, does not convert into the lexer's error, `{E}`",
    label = "the error type of this does not fit",
    note = "end the callback with `.ok()`, and a failure becomes an \"invalid ..\" error",
    note = "or drop the callback, and let a named group fill a named field by `FromStr`: `#[regex(\"(?<value>..)\")] Variant {{ value: .. }}`",
    note = "to keep the error, set `#[lexer(error = ..)]` to a type that is `From<{Self}>`"
)]
pub trait IntoError<E> {
    /// The lexer's error for this one.
    fn into_error(self) -> E;
}

#[diagnostic::do_not_recommend]
impl<X: Into<E>, E> IntoError<E> for X {
    #[inline(always)]
    fn into_error(self) -> E {
        self.into()
    }
}

/// A field that can be made from the matched text.
#[diagnostic::on_unimplemented(
    message = "a field of type `{Self}` cannot be made from the matched text",
    label = "this field needs a callback",
    note = "add one to the rule, such as `|scan| scan.slice().parse().ok()`"
)]
pub trait FromSlice<S> {
    /// The field for `slice`.
    fn from_slice(slice: S) -> Self;
}

#[diagnostic::do_not_recommend]
impl<S, F: From<S>> FromSlice<S> for F {
    #[inline(always)]
    fn from_slice(slice: S) -> Self {
        slice.into()
    }
}

/// The return of a callback on a variant of `T` with a field `F`. `Way` keeps the impls apart.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but the variant holds `{F}`",
    label = "wrong return type",
    note = "return `{F}`, an `Option`, `Result`, `Filter` or `FilterResult` of it, `Skip`, or the token itself; for an `Option` or `Result` of the token, put the rule on a variant with no field",
    note = "the error of a `Result` must convert into `{E}`; `#[lexer(error = ..)]` sets that type"
)]
pub trait FieldReturn<T, F, E, Way> {
    /// What the return means, where `variant` makes the token.
    fn verdict(self, variant: impl FnOnce(F) -> T) -> Verdict<T, E>;
}

/// The return of a callback on a variant of `T` with no field.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but the variant has no field",
    label = "wrong return type",
    note = "return `()`, `bool`, `Skip`, the token itself, or an `Option`, `Result`, `Filter` or `FilterResult` of `()` or of the token",
    note = "the error of a `Result` must convert into `{E}`; `#[lexer(error = ..)]` sets that type"
)]
pub trait UnitReturn<T, E, Way> {
    /// What the return means, where `variant` is the rule's token.
    fn verdict(self, variant: T) -> Verdict<T, E>;
}

/// The return of a callback on a `skip` rule.
#[diagnostic::on_unimplemented(
    message = "the callback of a `skip` rule cannot return `{Self}`",
    label = "wrong return type",
    note = "return `()`, `Skip`, `bool`, `Option<()>`, or a `Result` of `()` or `Skip` whose error converts into `{E}`"
)]
pub trait SkipReturn<T, E> {
    /// What the return means.
    fn verdict(self) -> Verdict<T, E>;
}

/// The `Way` of a return that holds the variant's field, or `()`.
pub struct Value;
/// The `Way` of a return that holds a whole token.
pub struct Whole;
/// The `Way` of a return that is the field itself.
pub struct Bare;

macro_rules! returns {
    ($trait:ident($($argument:ident: $argument_type:ty)?) $(
        <$($parameter:ident $(: $bound:path)?),*> [$($way:ty),*] $returned:ty: |$value:pat_param| $verdict:expr;
    )*) => {
        returns!(@each $trait ($($argument: $argument_type)?) $(
            [$($parameter $(: $bound)?),*] [$($way),*] $returned: |$value| $verdict;
        )*);
    };
    (@each $trait:ident $arguments:tt $($generics:tt $ways:tt $returned:ty: |$value:pat_param| $verdict:expr;)*) => {
        $(returns!(@one $trait $arguments $generics $ways $returned: |$value| $verdict);)*
    };
    (@one $trait:ident ($($arguments:tt)*) [$($generics:tt)*] [$($ways:tt)*] $returned:ty: |$value:pat_param| $verdict:expr) => {
        impl<T, E, $($generics)*> $trait<T, $($ways)*> for $returned {
            #[inline(always)]
            #[allow(unused_variables)]
            fn verdict(self, $($arguments)*) -> Verdict<T, E> {
                let $value = self;
                $verdict
            }
        }
    };
}

returns! { FieldReturn(variant: impl FnOnce(F) -> T)
    <F> [F, E, Bare] F: |field| Verdict::Emit(variant(field));
    <F> [F, E, Value] Option<F>: |option| option.map_or(Verdict::Reject, |f| Verdict::Emit(variant(f)));
    <F, X: IntoError<E>> [F, E, Value] Result<F, X>: |result| of_result(result, |f| Verdict::Emit(variant(f)));
    <F> [F, E, Value] Filter<F>: |filter| filter.verdict_by(variant);
    <F, X: IntoError<E>> [F, E, Value] FilterResult<F, X>: |filter| filter.verdict_by(variant);
    <F> [F, E, Value] Skip: |Skip| Verdict::Skip;
    <F> [F, E, Whole] T: |token| Verdict::Emit(token);
}

returns! { UnitReturn(variant: T)
    <> [E, Value] (): |()| Verdict::Emit(variant);
    <> [E, Value] bool: |keep| if keep { Verdict::Emit(variant) } else { Verdict::Reject };
    <> [E, Value] Option<()>: |option| option.map_or(Verdict::Reject, |()| Verdict::Emit(variant));
    <X: IntoError<E>> [E, Value] Result<(), X>: |result| of_result(result, |()| Verdict::Emit(variant));
    <> [E, Value] Filter<()>: |filter| filter.verdict_by(|()| variant);
    <X: IntoError<E>> [E, Value] FilterResult<(), X>: |filter| filter.verdict_by(|()| variant);
    <> [E, Value] Skip: |Skip| Verdict::Skip;
    <X: IntoError<E>> [E, Value] Result<Skip, X>: |result| of_result(result, |Skip| Verdict::Skip);
    <> [E, Bare] T: |token| Verdict::Emit(token);
    <> [E, Whole] Option<T>: |option| option.map_or(Verdict::Reject, Verdict::Emit);
    <X: IntoError<E>> [E, Whole] Result<T, X>: |result| of_result(result, Verdict::Emit);
    <> [E, Whole] Filter<T>: |filter| filter.verdict_by(|token| token);
    <X: IntoError<E>> [E, Whole] FilterResult<T, X>: |filter| filter.verdict_by(|token| token);
}

returns! { SkipReturn()
    <> [E] (): |()| Verdict::Skip;
    <> [E] Skip: |Skip| Verdict::Skip;
    <> [E] bool: |valid| if valid { Verdict::Skip } else { Verdict::Reject };
    <> [E] Option<()>: |option| option.map_or(Verdict::Reject, |()| Verdict::Skip);
    <X: IntoError<E>> [E] Result<(), X>: |result| of_result(result, |()| Verdict::Skip);
    <X: IntoError<E>> [E] Result<Skip, X>: |result| of_result(result, |Skip| Verdict::Skip);
}

#[inline(always)]
fn of_result<V, X: IntoError<E>, T, E>(
    result: Result<V, X>,
    ok: impl FnOnce(V) -> Verdict<T, E>,
) -> Verdict<T, E> {
    result.map_or_else(|error| Verdict::Fail(error.into_error()), ok)
}

impl<V> Filter<V> {
    #[inline(always)]
    fn verdict_by<T, E>(self, token: impl FnOnce(V) -> T) -> Verdict<T, E> {
        match self {
            Self::Emit(value) => Verdict::Emit(token(value)),
            Self::Skip => Verdict::Skip,
        }
    }
}

impl<V, X> FilterResult<V, X> {
    #[inline(always)]
    fn verdict_by<T, E>(self, token: impl FnOnce(V) -> T) -> Verdict<T, E>
    where
        X: IntoError<E>,
    {
        match self {
            Self::Emit(value) => Verdict::Emit(token(value)),
            Self::Skip => Verdict::Skip,
            Self::Error(error) => Verdict::Fail(error.into_error()),
        }
    }
}
