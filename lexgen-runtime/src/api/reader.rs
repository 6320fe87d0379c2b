//! A stream that feeds itself from an `io::Read`.

use std::boxed::Box;
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};
use std::vec::Vec;
use std::{fmt, io, iter, vec};

use polonius_the_crab::{WithLifetime, polonius};

use super::cursor::{Cursor, Entry, Indentable, TokenSource};
use super::indentation::{Indented, Layout, Offside};
use super::lexer::{Lexer, Streamable};
use super::stream::{Lexed, Loan, Located, Locator, Next, Stream, Taken};
use crate::base::{Span, Unit};
use crate::driver::Halt;
use crate::error::{Error, ErrorKind, Repair, StreamError, StreamErrorKind, repair};
use crate::input::Excerpt;

/// How much is asked of the input at once. With the buffer, it stays within a processor's cache.
const BLOCK_SIZE: usize = 64 << 10;

/// A lexer over an [`io::Read`], made by [`Lexer::reader`](crate::Lexer::reader).
///
/// It derefs to its [`Stream`], which has `span`, `slice`, `position`, `extras`, the modes and `set_token_limit`.
/// It buffers for itself, so the input needs no `BufReader`.
///
/// ```
/// # use lexgen::{Lexer, Unit};
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip r"\s+")]
/// enum Token<'s> {
///     #[regex("[a-z]+")]
///     Word(&'s str),
/// }
///
/// let mut reader = Token::reader("one\n  two".as_bytes());
/// assert_eq!(reader.next_token()?, Some(Ok(Token::Word("one"))));
/// let (token, span, position) = reader.next_located(Unit::Char)?.unwrap();
/// assert_eq!((token, span, position.line), (Ok(Token::Word("two")), 6..9, 2));
/// # Ok::<(), std::io::Error>(())
/// ```
pub struct Reader<T: Streamable, R> {
    stream: Stream<T>,
    input: R,
    /// Room for one read.
    block: Box<[u8]>,
}

/// The type of a token and its span, for any lifetime of the buffer.
struct Lent<T>(PhantomData<T>);

impl<'b, T: Streamable> WithLifetime<'b> for Lent<T> {
    type T = (Lexed<'b, T>, Span);
}

impl<T: Streamable, R: io::Read> Reader<T, R> {
    pub(super) fn new(input: R, stream: Stream<T>) -> Self {
        Self { stream, input, block: vec![0; BLOCK_SIZE].into() }
    }

    /// The next token, or `Ok(None)` at the end. It may borrow from the buffer.
    ///
    /// The input is read only while the token is undecided.
    ///
    /// # Errors
    /// `Interrupted` is retried. Any other error of the input is passed on and loses nothing, so the
    /// call can be repeated. A [`StreamError`](crate::StreamError) comes as `InvalidData`.
    #[inline(always)]
    pub fn next_token(&mut self) -> io::Result<Option<Lexed<'_, T>>> {
        Ok(self.next_spanned()?.map(|(token, _)| token))
    }

    /// The next token and its span, since `span` is out of reach while a token borrows.
    #[inline(always)]
    pub fn next_spanned(&mut self) -> io::Result<Next<'_, T>> {
        self.take(
            #[inline(always)]
            |loan| loan.next(),
        )
    }

    /// The next token, its span, and the line and column where it starts, in `unit`.
    ///
    /// It is for tokens that borrow, since `position` is out of reach while they live.
    pub fn next_located(&mut self, unit: Unit) -> io::Result<Located<'_, T>> {
        let mut locator = Locator::new(unit);
        Ok(self.take(|loan| locator.note(loan.next(), loan))?.map(|taken| locator.add_to(taken)))
    }

    /// Lends the stream to `take`, and reads more for as long as that halts for want of input.
    #[inline(always)]
    pub(super) fn take(
        &mut self,
        mut take: impl for<'b> FnMut(&mut Loan<'b, T>) -> Taken<'b, T>,
    ) -> io::Result<Next<'_, T>> {
        let mut reader = self;
        loop {
            // A token borrows the reader for good, but a halt does not. The borrow checker cannot yet
            // tell these apart, and `polonius` can.
            let halt;
            (reader, halt) = match polonius::<Lent<T>, _, _, _>(
                reader,
                #[inline(always)]
                |it| take(&mut it.stream.lend()),
            ) {
                Ok(taken) => return Ok(Some(taken)),
                Err(unborrowed) => unborrowed,
            };
            if !reader.can_go_on(halt)? {
                return Ok(None);
            }
        }
    }

    #[inline(never)]
    fn can_go_on(&mut self, halt: Halt) -> io::Result<bool> {
        self.stream.lend().check(halt)?;
        if halt == Halt::Done { Ok(false) } else { self.refill().map(|()| true) }
    }

    fn refill(&mut self) -> io::Result<()> {
        match self.input.read(&mut self.block) {
            Ok(0) => self.stream.finish(),
            Ok(len) => self.stream.feed(&self.block[..len]),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
        Ok(())
    }

    /// Adds the indent, dedent and newline tokens of the token's [`Layout`].
    pub fn indented(self) -> Indented<Self>
    where
        T: for<'b> Streamable<Token<'b>: Layout>,
    {
        Indented::new(self.table(), self.span(), self)
    }

    /// An iterator of the tokens and their spans, for tokens that do not borrow from the input.
    ///
    /// It ends after the first `io::Error`.
    pub fn spanned<E>(mut self) -> impl Iterator<Item = io::Result<(Result<T, E>, Span)>>
    where
        T: for<'b> Streamable<Token<'b> = T> + for<'b> Lexer<'b, Error = E>,
    {
        until_failure(move || self.next_spanned())
    }

    /// The [repairs](Error::repairs) for the error just returned. It may read to the end of the line.
    ///
    /// # Errors
    /// An error of the input, as for [`next_token`](Self::next_token).
    pub fn repairs(&mut self, error: &Error) -> io::Result<Vec<Repair>> {
        let mut unseen = repair::look_ahead(error, self.buffer.input());
        while !unseen.is_empty() && self.buffer.is_open() {
            let input = self.buffer.input();
            let fresh = &input.bytes[unseen.start.saturating_sub(input.base)..];
            if fresh.iter().any(|byte| matches!(byte, b'\n' | b'\r')) {
                break;
            }
            unseen.start = input.end();
            self.refill()?;
        }
        Ok(self.stream.repairs(error))
    }
}

/// The items of `next`, up to and including its first error, which may well repeat for ever.
pub(super) fn until_failure<I>(
    mut next: impl FnMut() -> io::Result<Option<I>>,
) -> impl Iterator<Item = io::Result<I>> {
    let mut failed = false;
    iter::from_fn(move || {
        let item = if failed { None } else { next().transpose() }?;
        failed = item.is_err();
        Some(item)
    })
}

impl<T: Streamable, R> Reader<T, R> {
    /// A cursor for a hand-written parser, which goes on from here. The token may not borrow.
    ///
    /// If the input fails, the cursor gives an error and then ends: see [`Cursor::take_io_error`].
    pub fn cursor(self) -> Cursor<Self>
    where
        Self: TokenSource,
    {
        Cursor::new(self)
    }

    /// Puts `bytes` into the middle of the input, at whatever place has been read up to.
    #[deprecated = "a reader feeds itself, so this corrupts its input; use `stream()`, or chain the bytes to the input"]
    #[track_caller]
    pub fn feed(&mut self, bytes: &[u8]) {
        self.stream.feed(bytes);
    }

    /// Ends the input at whatever place has been read up to.
    #[deprecated = "a reader finishes by itself, so this drops the rest of its input; to stop early, use `Read::take`"]
    pub fn finish(&mut self) {
        self.stream.finish();
    }

    /// The input.
    pub fn get_ref(&self) -> &R {
        &self.input
    }

    /// The input, to change. What is read from it here is not lexed.
    pub fn get_mut(&mut self) -> &mut R {
        &mut self.input
    }

    /// The input, and the stream with its extras and with whatever was read but not yet lexed.
    pub fn into_parts(self) -> (R, Stream<T>) {
        (self.input, self.stream)
    }
}

impl<T, E, R> TokenSource for Reader<T, R>
where
    T: for<'b> Streamable<Token<'b> = T> + for<'b> Lexer<'b, Error = E>,
    E: From<Error>,
    R: io::Read,
{
    type Token = T;
    type Error = E;
    type Extras = T::State;
    type Source = T::Input;
    type Slice<'a>
        = &'a T::Input
    where
        Self: 'a;
    type Failure = io::Error;

    #[inline(always)]
    fn pull(&mut self, keep_from: usize) -> io::Result<Option<Entry<Self>>> {
        self.stream.buffer.hold_tokens(keep_from..self.stream.span().end);
        self.next_spanned()
    }

    /// Bytes that cannot be taken come after all that is buffered, and any other failure after all that is lexed.
    fn explain(&self, failure: &io::Error) -> Error {
        let fault = failure.get_ref().and_then(|inner| inner.downcast_ref::<StreamError>());
        let kind = fault.map(|fault| *fault.kind());
        let at = match kind {
            Some(StreamErrorKind::Encoding(_) | StreamErrorKind::InputTooLong) => {
                self.buffer.input().end()
            }
            _ => self.span().end,
        };
        Error::new(kind.map_or(ErrorKind::Io(failure.kind()), ErrorKind::Stream), at..at)
    }

    fn describe(token: &T) -> &'static str {
        token.describe()
    }

    fn last_span(&self) -> Span {
        self.span()
    }

    #[inline]
    fn text(&self, span: Span) -> &T::Input {
        self.excerpt(span.start).text(span)
    }

    #[inline]
    fn excerpt(&self, offset: usize) -> Excerpt<'_, T::Input> {
        self.buffer.excerpt(offset)
    }

    fn shared(&self) -> &T::State {
        self.extras()
    }

    fn shared_mut(&mut self) -> &mut T::State {
        self.extras_mut()
    }

    fn set_held(&mut self, is_held: bool) {
        self.stream.buffer.set_hold(is_held.then(|| self.stream.span()));
    }
}

impl<T, E, R> Indentable for Reader<T, R>
where
    T: for<'b> Streamable<Token<'b> = T> + for<'b> Lexer<'b, Error = E> + Layout,
    E: From<Error>,
    R: io::Read,
{
    fn pull_indented(
        &mut self,
        offside: &mut Offside,
        tokens: Span,
    ) -> io::Result<Option<Entry<Self>>> {
        self.stream.buffer.hold_tokens(tokens);
        self.take(|loan| offside.next(loan))
    }
}

impl<T: Streamable, R> Deref for Reader<T, R> {
    type Target = Stream<T>;

    #[inline]
    fn deref(&self) -> &Stream<T> {
        &self.stream
    }
}

impl<T: Streamable, R> DerefMut for Reader<T, R> {
    fn deref_mut(&mut self) -> &mut Stream<T> {
        &mut self.stream
    }
}

impl<T: Streamable, R> fmt::Debug for Reader<T, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Reader").field(&self.stream).finish()
    }
}
