//! The groups of a match, as a callback asks for them and as named fields are made from them.

use core::marker::PhantomData;
use core::ops::Deref;
use core::str::FromStr;

use lexgen_format::{Action, Table};

use super::callback::{UnitReturn, Verdict};
use super::lexer::{Lexer, lexical_error};
use super::scanner::Scanner;
use crate::base::{Sealed, Source, Span};
use crate::driver::{Machine, Room};
use crate::error::{Error, ErrorKind};

/// Calls a `callback` that may ask for the groups of its rule, `action`.
#[inline(always)]
pub fn call_with_groups<'s, T: Lexer<'s>, R>(
    scanner: &mut Scanner<'s, T>,
    action: Action,
    callback: impl FnOnce(&mut Scanner<'s, T>) -> R,
) -> R {
    scanner.matched = Room::hold(Some(scanner.state.matched(action)));
    let returned = callback(scanner);
    scanner.matched = Room::hold(None);
    returned
}

/// Where the group `name` lies among the bytes in memory, for the callback that is running.
#[inline]
pub(super) fn span_in_callback<'s, T: Lexer<'s>>(
    scanner: &Scanner<'s, T>,
    name: &str,
) -> Option<Span> {
    let () = T::Machine::GROUPS_FIT;
    // A callback may take further tokens, and the groups are not theirs.
    let matched = scanner.matched.get().filter(|it| it.start == scanner.state.bounds.start)?;
    let list = scanner.state.table().groups(matched.action)?.list;
    let (wanted, group) = list.iter().enumerate().find(|(_, group)| group.name == name)?;
    if group.is_fixed() {
        return group.span(matched.len(), &[]).map(|span| matched.place(wanted, span));
    }
    let mut answer: Option<Span> = None;
    matched.find_groups(scanner.state.machine, scanner.source.raw(), |index, span| {
        if index == wanted {
            answer = Some(span);
        }
    });
    answer
}

/// The token that `make` builds from the `N` groups of the rule `action`.
#[inline(always)]
pub fn with_fields<'s, T: Lexer<'s>, const N: usize>(
    scanner: &Scanner<'s, T>,
    action: Action,
    make: impl FnOnce(&Fields<'s, T::Source, N>) -> Result<T, BadField>,
) -> Result<T, T::Error> {
    let mut fields = Fields { source: scanner.source, spans: [const { None }; N] };
    scanner.state.matched(action).find_groups(
        scanner.state.machine,
        scanner.source.raw(),
        #[inline(always)]
        |index, span| fields.spans[index] = Some(span),
    );
    make(&fields).map_err(|bad| {
        lexical_error::<T>(|| bad.explain(scanner.state.table(), action, scanner.base()))
    })
}

/// The groups of one match, by their place in the rule's list.
pub struct Fields<'s, S: ?Sized, const N: usize> {
    source: &'s S,
    spans: [Option<Span>; N],
}

impl<'s, S: Source + ?Sized, const N: usize> Fields<'s, S, N> {
    /// The field that `make` makes of a group which always takes part.
    #[inline(always)]
    pub fn required<F>(
        &self,
        group: usize,
        make: impl FnOnce(&'s S) -> Made<F>,
    ) -> Result<F, BadField> {
        let span = self.spans[group].clone().expect("the derive refuses a group that is optional");
        make(self.source.part(span.clone())).map_err(|kind| BadField { group, span, kind })
    }

    /// The field that `make` makes of a group, if that has taken part.
    #[inline(always)]
    pub fn optional<F>(
        &self,
        group: usize,
        make: impl FnOnce(&'s S) -> Made<F>,
    ) -> Result<Option<F>, BadField> {
        if self.spans[group].is_some() { self.required(group, make).map(Some) } else { Ok(None) }
    }
}

/// A field, or else the cause of its failure, if that converts into an [`Error`].
type Made<F> = Result<F, Option<ErrorKind>>;

/// A group whose text its field's type has refused.
pub struct BadField {
    group: usize,
    span: Span,
    kind: Option<ErrorKind>,
}

impl BadField {
    #[cold]
    fn explain(self, table: &Table, action: Action, base: usize) -> Error {
        let kind = self.kind.unwrap_or_else(|| ErrorKind::InvalidField {
            rule: table.rule_name(action),
            field: table.groups(action).map_or("", |groups| groups.list[self.group].name),
        });
        Error::new(kind, base + self.span.start..base + self.span.end)
    }
}

/// Makes a field of type `F` from a slice `S`, by `From` if it can.
///
/// The derive cannot tell which traits a type has, but a method call can. Where the bounds of one
/// `make` do not hold, the call derefs to the next: first `Parser`, and then `AnyParser`.
pub struct FieldMaker<S, F>(pub PhantomData<(S, F)>);

/// Makes a field by `FromStr`, and keeps the cause of a failure.
pub struct Parser<F>(PhantomData<F>);

/// Makes a field by `FromStr`, whatever the type of its errors.
pub struct AnyParser<F>(PhantomData<F>);

impl<S, F: From<S>> FieldMaker<S, F> {
    /// The field for `text`.
    #[inline(always)]
    pub fn make(&self, text: S) -> Made<F> {
        Ok(text.into())
    }
}

impl<F: FromStr<Err: Into<Error>>> Parser<F> {
    /// The field for `text`.
    #[inline(always)]
    pub fn make(&self, text: &(impl Source + ?Sized)) -> Made<F> {
        let parsed = text.as_text().ok_or(None)?.parse::<F>();
        parsed.map_err(|error| Some(error.into().kind().clone()))
    }
}

impl<F> AnyParser<F> {
    /// The field for `text`.
    #[inline(always)]
    pub fn make(&self, text: &(impl Source + ?Sized)) -> Made<F>
    where
        F: FromStr,
    {
        text.as_text().and_then(|text| text.parse().ok()).ok_or(None)
    }
}

impl<S, F> Deref for FieldMaker<S, F> {
    type Target = Parser<F>;

    #[inline(always)]
    fn deref(&self) -> &Parser<F> {
        &Parser(PhantomData)
    }
}

impl<F> Deref for Parser<F> {
    type Target = AnyParser<F>;

    #[inline(always)]
    fn deref(&self) -> &AnyParser<F> {
        &AnyParser(PhantomData)
    }
}

/// The return of a callback on a variant of `T` with named fields: a [`UnitReturn`] with its own message.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but the variant's fields come from its groups",
    label = "wrong return type",
    note = "return `()`, `bool`, `Skip`, a whole token, or an `Option`, `Result`, `Filter` or `FilterResult` of `()` or of a token",
    note = "the error of a `Result` must convert into `{E}`; `#[lexer(error = ..)]` sets that type"
)]
pub trait FilledReturn<T, E, Way> {
    /// What the return means, where `token` has been made from the groups.
    fn verdict(self, token: T) -> Verdict<T, E>;
}

#[diagnostic::do_not_recommend]
impl<T, E, Way, R: UnitReturn<T, E, Way>> FilledReturn<T, E, Way> for R {
    #[inline(always)]
    fn verdict(self, token: T) -> Verdict<T, E> {
        UnitReturn::verdict(self, token)
    }
}
