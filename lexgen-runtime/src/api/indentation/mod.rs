//! Indent, dedent and newline tokens, for languages whose blocks are set off by indentation.
//!
//! A line's margin is measured in the input ahead, before its first token is lexed. So no token is
//! ever held back, which a token that borrows from a stream's buffer could not be.

mod levels;
mod margin;
mod offside;

use core::iter::{FusedIterator, from_fn};
use core::ops::{Deref, DerefMut};

use lexgen_format::Table;

pub use self::offside::Offside;
use super::cursor::{Cursor, Entry, Indentable, TokenSource};
use super::lexer::{Lexer, Streamable};
#[cfg(feature = "std")]
use super::reader::{Reader, until_failure};
use super::scanner::Scanner;
use super::stream::{Lexed, Located, Locator, Next, Stream};
use crate::base::{LineCounter, Position, Span, Unit};
use crate::error::{Error, StreamError};
use crate::input::Excerpt;

/// How the tokens of a language take part in its indentation. It gives a lexer `indented()`.
///
/// ```
/// # use lexgen::{Layout, Role};
/// # enum Token { Indent, Dedent, Newline, Open, Close }
/// impl Layout for Token {
///     const NEWLINE: Self = Self::Newline;
///     const INDENT: Self = Self::Indent;
///     const DEDENT: Self = Self::Dedent;
///     const COMMENTS: &'static [&'static str] = &["#"];
///
///     fn role(&self) -> Role {
///         match self {
///             Self::Open => Role::Open,
///             Self::Close => Role::Close,
///             _ => Role::Code,
///         }
///     }
/// }
/// ```
pub trait Layout: Sized {
    /// The variant that the lexer gives for a line break, as by `#[regex(r"\r\n?|\n")]`.
    const NEWLINE: Self;
    /// The token that opens a block. It needs no rule.
    const INDENT: Self;
    /// The token that closes a block. It needs no rule.
    const DEDENT: Self;
    /// The texts that begin a comment. A line that begins with one is blank, whatever its margin.
    const COMMENTS: &'static [&'static str];

    /// What this token is to indentation. By default there are no brackets, and comments are skipped.
    fn role(&self) -> Role {
        Role::Code
    }
}

/// What a token is to indentation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// An ordinary token.
    Code,
    /// An opening bracket. Until it is closed, line breaks and margins mean nothing.
    Open,
    /// A closing bracket.
    Close,
    /// A comment or a blank that is kept as a token. It leaves a blank line blank.
    Comment,
}

/// A scanner, stream or reader that also gives the tokens of a [`Layout`], made by its `indented()`.
///
/// A line of code ends with one newline token, also the last line; blank lines give none.
/// Every indent has its dedent, also after an error. All of them come before an `#[end]` token.
///
/// It derefs to the lexer inside, for its extras and its mode. Take tokens only from the adaptor.
/// It never sees one that is taken from the lexer itself, and so may miss a line or a bracket.
#[derive(Clone, Debug)]
pub struct Indented<L> {
    lexer: L,
    offside: Offside,
    /// The count of lines at the last dedent that lay far ahead of a scanner. A stream keeps its own.
    far: LineCounter,
}

impl<L> Indented<L> {
    /// The adaptor for `lexer`, whose current token is at `span`.
    pub(super) fn new(table: &'static Table, span: Span, lexer: L) -> Self {
        Self { lexer, offside: Offside::new(table, span), far: LineCounter::default() }
    }

    /// Makes a tab move to the next multiple of `width` columns.
    ///
    /// Without this a tab has no agreed width, so a line whose block would depend on that width is
    /// an [`InconsistentTabs`](crate::ErrorKind::InconsistentTabs), as in Python 3.
    ///
    /// # Panics
    /// If `width` is 0.
    #[must_use]
    #[track_caller]
    pub fn tab_width(mut self, width: usize) -> Self {
        assert!(width > 0, "a tab must be at least one column wide");
        self.offside.fix_tab_width(width);
        self
    }

    /// The bytes that the current token covers, counted from the start of the input.
    ///
    /// An indent covers the margin of its line. A dedent is empty, at the end of the margin.
    pub fn span(&self) -> Span {
        self.offside.span.clone()
    }

    /// Whether the input has ended, so that the current token is one of those that close it.
    pub fn at_end(&self) -> bool {
        self.offside.has_ended()
    }

    /// The lexer inside.
    pub fn into_inner(self) -> L {
        self.lexer
    }

    /// A cursor for a hand-written parser, which goes on from here. From a reader, the token may not borrow.
    pub fn cursor(self) -> Cursor<Self>
    where
        Self: TokenSource,
    {
        Cursor::new(self)
    }
}

/// The methods that tell where the current token is. A scanner needs `&mut self` to count lines.
macro_rules! positions {
    ($($mutable:tt)?) => {
        /// The line and column where the current token starts, in characters.
        pub fn position(&$($mutable)? self) -> Position {
            self.position_in(Unit::Char)
        }

        /// The line and column where the current token starts, in `unit`.
        pub fn position_in(&$($mutable)? self, unit: Unit) -> Position {
            self.locate(self.offside.current(self.lexer.span()).start, unit)
        }

        /// The line and column just after the current token, in `unit`.
        pub fn end_position_in(&$($mutable)? self, unit: Unit) -> Position {
            self.locate(self.offside.current(self.lexer.span()).end, unit)
        }
    };
}

/// The methods of an indented stream and of an indented reader, which differ only in their `$failure`.
macro_rules! lending {
    ($failure:ty) => {
        /// The next token, as the lexer inside gives it.
        pub fn next_token(&mut self) -> Result<Option<Lexed<'_, T>>, $failure> {
            Ok(self.next_spanned()?.map(|(token, _)| token))
        }

        /// The next token and its span, since `span` is out of reach while a token borrows.
        pub fn next_spanned(&mut self) -> Result<Next<'_, T>, $failure> {
            self.lexer.take(|loan| self.offside.next(loan))
        }

        /// The next token, its span and its position, as [`Stream::next_located`] gives them.
        pub fn next_located(&mut self, unit: Unit) -> Result<Located<'_, T>, $failure> {
            let mut locator = Locator::new(unit);
            let next = self.lexer.take(|loan| locator.note(self.offside.next(loan), loan))?;
            Ok(next.map(|taken| locator.add_to(taken)))
        }

        /// The text of the current token.
        pub fn slice(&self) -> &T::Input {
            let span = self.offside.current(self.lexer.span());
            self.lexer.buffer.excerpt(span.start).text(span)
        }

        positions!();

        fn locate(&self, offset: usize, unit: Unit) -> Position {
            self.lexer.position_ahead(offset, unit)
        }
    };
}

impl<'s, T: Lexer<'s> + Layout> Indented<Scanner<'s, T>> {
    /// The text of the current token.
    pub fn slice(&self) -> &'s T::Source {
        self.lexer.text(self.offside.current(self.lexer.span()))
    }

    positions!(mut);

    fn locate(&mut self, offset: usize, unit: Unit) -> Position {
        let (start, input) = (self.lexer.span().start, self.lexer.in_memory());
        if !LineCounter::is_far(input, start, offset) {
            return self.lexer.position_ahead(offset, unit);
        }
        self.lexer.lines.locate_far(&mut self.far, input, start, offset, unit)
    }

    /// Pairs each token with its span.
    pub fn spanned(mut self) -> impl Iterator<Item = (Result<T, T::Error>, Span)> {
        from_fn(move || Some((self.next()?, self.span())))
    }
}

impl<'s, T: Lexer<'s> + Layout> Iterator for Indented<Scanner<'s, T>> {
    type Item = Result<T, T::Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let Ok(next) = self.pull(0);
        next.map(|(token, _)| token)
    }
}

impl<'s, T: Lexer<'s> + Layout> FusedIterator for Indented<Scanner<'s, T>> {}

impl<T: for<'b> Streamable<Token<'b>: Layout>> Indented<Stream<T>> {
    lending!(StreamError);
}

#[cfg(feature = "std")]
impl<T: for<'b> Streamable<Token<'b>: Layout>, R: std::io::Read> Indented<Reader<T, R>> {
    lending!(std::io::Error);

    /// An iterator of the tokens and their spans, as [`Reader::spanned`] is.
    pub fn spanned<E>(mut self) -> impl Iterator<Item = std::io::Result<(Result<T, E>, Span)>>
    where
        T: for<'b> Streamable<Token<'b> = T> + for<'b> Lexer<'b, Error = E>,
    {
        until_failure(move || self.next_spanned())
    }
}

impl<S: Indentable> TokenSource for Indented<S> {
    type Token = S::Token;
    type Error = S::Error;
    type Extras = S::Extras;
    type Source = S::Source;
    type Slice<'a>
        = S::Slice<'a>
    where
        Self: 'a;
    type Failure = S::Failure;

    #[inline]
    fn pull(&mut self, keep_from: usize) -> Result<Option<Entry<Self>>, S::Failure> {
        // A dedent stands at the end of its margin, and tokens from inside the margin come after it.
        let start = keep_from.saturating_sub(self.offside.longest_margin);
        let end = self.offside.measured_to.max(self.lexer.last_span().end);
        self.lexer.pull_indented(&mut self.offside, start..end)
    }

    fn explain(&self, failure: &S::Failure) -> Error {
        self.lexer.explain(failure)
    }

    fn describe(token: &S::Token) -> &'static str {
        S::describe(token)
    }

    fn last_span(&self) -> Span {
        self.offside.current(self.lexer.last_span())
    }

    fn text(&self, span: Span) -> S::Slice<'_> {
        self.lexer.text(span)
    }

    fn excerpt(&self, offset: usize) -> Excerpt<'_, S::Source> {
        self.lexer.excerpt(offset)
    }

    fn shared(&self) -> &S::Extras {
        self.lexer.shared()
    }

    fn shared_mut(&mut self) -> &mut S::Extras {
        self.lexer.shared_mut()
    }

    fn set_held(&mut self, is_held: bool) {
        self.lexer.set_held(is_held);
    }

    fn count_lines(&mut self) {
        self.lexer.count_lines();
    }
}

impl<L> Deref for Indented<L> {
    type Target = L;

    fn deref(&self) -> &L {
        &self.lexer
    }
}

impl<L> DerefMut for Indented<L> {
    fn deref_mut(&mut self) -> &mut L {
        &mut self.lexer
    }
}
