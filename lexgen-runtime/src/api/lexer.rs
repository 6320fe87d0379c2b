//! The traits that `#[derive(Lexer)]` implements.

use lexgen_format::{Action, Previous, Table};

use super::callback::Verdict;
#[cfg(feature = "std")]
use super::reader::Reader;
use super::scanner::Scanner;
#[cfg(feature = "alloc")]
use super::{stream::Stream, tokens::Tokens};
use crate::base::{Source, Span};
use crate::driver::{Machine, Mode, State};
use crate::error::Error;

/// A token type that can be lexed from input that lives for `'s`. Derive it; do not implement it.
pub trait Lexer<'s>: Sized {
    /// The input: `str`, or `[u8]` under `#[lexer(utf8 = false)]`.
    type Source: Source + ?Sized;
    /// The state that callbacks share, set by `#[lexer(extras = ..)]`.
    type Extras;
    /// The error, set by `#[lexer(error = ..)]`.
    type Error: From<Error>;
    /// The enum that `#[lexer(modes(..))]` declares, or `()`.
    type Mode: Mode;

    /// A scanner over `source`. Making one allocates nothing.
    #[inline]
    fn lexer(source: &'s Self::Source) -> Scanner<'s, Self>
    where
        Self::Extras: Default,
    {
        Self::lexer_with_extras(source, Self::Extras::default())
    }

    /// A scanner over `source` that begins with `extras`.
    #[inline]
    fn lexer_with_extras(source: &'s Self::Source, extras: Self::Extras) -> Scanner<'s, Self> {
        Scanner::with_extras(source, extras)
    }

    /// All the tokens and errors of `source` with their spans, in a compact list.
    #[cfg(feature = "alloc")]
    fn tokenize(source: &'s Self::Source) -> Tokens<Self, Self::Error>
    where
        Self::Extras: Default,
    {
        Tokens::of(source)
    }

    /// The same list as [`tokenize`](Self::tokenize), made on the threads of rayon's current pool.
    ///
    /// Chunks of the input are lexed from guessed starts, so the lexer can have no extras, and its
    /// callbacks may run in any order, more than once, and on matches that turn out not to be tokens.
    /// They must depend on their scanner alone. A panic on such a match is caught and changes nothing,
    /// but it is still printed, and under `panic = "abort"` it ends the program.
    #[cfg(feature = "rayon")]
    fn par_tokenize(source: &'s Self::Source) -> Tokens<Self, Self::Error>
    where
        Self: Send,
        Self::Error: Send,
        Self::Extras: super::parallel::NoExtras,
    {
        super::parallel::tokenize(source)
    }

    /// Lexes input of any size through one reused buffer.
    #[cfg(feature = "std")]
    fn reader<R: std::io::Read>(input: R) -> Reader<Self, R>
    where
        Self: Streamable<State: Default>,
    {
        Reader::new(input, Self::stream())
    }

    /// A [`reader`](Self::reader) that begins with `extras`.
    #[cfg(feature = "std")]
    fn reader_with_extras<R: std::io::Read>(input: R, extras: Self::State) -> Reader<Self, R>
    where
        Self: Streamable,
    {
        Reader::new(input, Self::stream_with_extras(extras))
    }

    /// Lexes input that is fed to it piece by piece, with no I/O of its own.
    #[cfg(feature = "alloc")]
    fn stream() -> Stream<Self>
    where
        Self: Streamable<State: Default>,
    {
        Self::stream_with_extras(Default::default())
    }

    /// A [`stream`](Self::stream) that begins with `extras`.
    #[cfg(feature = "alloc")]
    fn stream_with_extras(extras: Self::State) -> Stream<Self>
    where
        Self: Streamable,
    {
        Stream::new(extras)
    }

    /// The kind of token, for messages: `` `;` `` for a literal, else the variant's name in plain words.
    ///
    /// `#[lexer(describe = "..")]` on a variant sets it.
    fn describe(&self) -> &'static str;

    #[doc(hidden)]
    type Machine: Machine;

    /// The derive ignores `extras`; a lexer made at run time keeps its table there.
    #[doc(hidden)]
    fn machine(extras: &Self::Extras) -> Self::Machine;

    /// The token of an action that just gives a variant with no field.
    #[doc(hidden)]
    fn unit_token(action: Action) -> Self;

    /// The token of any other action, unless it has a callback.
    #[doc(hidden)]
    fn plain_token(action: Action, source: &'s Self::Source, span: Span) -> Option<Self>;

    #[doc(hidden)]
    fn run_callback(action: Action, scanner: &mut Scanner<'s, Self>) -> Verdict<Self, Self::Error>;

    /// What `convert` makes of what `explain` says, unless the error type has no room for that.
    #[doc(hidden)]
    #[inline(always)]
    fn __make_error(
        explain: impl FnOnce() -> Error,
        convert: impl FnOnce(Error) -> Self::Error,
    ) -> Self::Error {
        convert(explain())
    }

    /// Gives a callback's error the span of its token, where the error type has room for one.
    #[doc(hidden)]
    fn locate_error(error: Self::Error, span: Span) -> Self::Error;

    /// What this token is to `after` and `not_after`. Trivia is nothing to them.
    #[doc(hidden)]
    #[inline(always)]
    fn __as_previous(&self, _: &Table) -> Option<Previous> {
        None
    }
}

/// A lexer whose tokens can borrow from a buffer that changes between them.
///
/// The derive implements it, unless the lifetime of the input is tied to something else.
/// Name it only in code that is generic over lexers. Its types repeat those of [`Lexer`] for every
/// lifetime, under other names so that neither needs qualifying.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be lexed from a stream",
    note = "a token from a stream borrows only until the next one, so the input's lifetime may not \
            appear in `extras`, in a bound, or in one field together with another generic parameter"
)]
pub trait Streamable {
    /// The token, borrowing from a buffer that lives for `'b`.
    type Token<'b>: Lexer<
            'b,
            Source = Self::Input,
            Extras = Self::State,
            Mode = Self::Modes,
            Machine = Self::Automaton,
        >;
    /// The same as [`Lexer::Source`].
    type Input: Source + ?Sized;
    /// The same as [`Lexer::Extras`].
    type State;
    /// The same as [`Lexer::Mode`].
    type Modes: Mode;
    #[doc(hidden)]
    type Automaton: Machine;
}

/// A lexer whose tokens, errors and extras borrow nothing from the input, which can therefore be edited.
///
/// The derive implements it where that holds. Name it only in code that is generic over lexers.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be kept in a `Document`",
    label = "this must be a lexer that borrows nothing from its input",
    note = "an edit changes the text, so no token, error or extras may have the input's lifetime",
    note = "drop the borrowed fields and take `&document.text()[span]`, or make them `String`s"
)]
pub trait Editable:
    Streamable
    + for<'s> Lexer<
        's,
        Source = <Self as Streamable>::Input,
        Extras = <Self as Streamable>::State,
        Error = <Self as Editable>::Failure,
        Machine = <Self as Streamable>::Automaton,
    >
{
    /// The same as [`Lexer::Error`].
    type Failure;
}

/// The error of `T` for what `explain` would say.
#[inline(always)]
pub(super) fn lexical_error<'s, T: Lexer<'s>>(explain: impl FnOnce() -> Error) -> T::Error {
    T::__make_error(explain, From::from)
}

/// The token of `action` for the bytes of `source` that `state` has matched, unless it has a callback.
#[inline(always)]
pub(super) fn plain_token<'s, T: Lexer<'s>>(
    action: Action,
    state: &State<T::Machine>,
    source: &'s T::Source,
) -> Option<T> {
    if action.0 < state.machine.settings().unit_actions {
        return Some(T::unit_token(action));
    }
    T::plain_token(action, source, state.span(0))
}

/// What `item` is to `after` and `not_after`. After an error there is no previous token.
#[inline(always)]
pub(super) fn as_previous<'s, T: Lexer<'s>, E>(
    item: &Result<T, E>,
    table: &Table,
) -> Option<Previous> {
    item.as_ref().map_or(Some(Previous::NONE), |token| token.__as_previous(table))
}
