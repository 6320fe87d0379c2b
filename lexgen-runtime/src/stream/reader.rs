//! A stream that feeds itself from an `io::Read`.

use std::boxed::Box;
use std::ops::{Deref, DerefMut};
use std::vec::Vec;
use std::{fmt, io, iter, vec};

use super::locate::{Locate, Located, Locator};
use super::next::{Next, Supply};
use super::{Buffer, Lexed, Stream};
use crate::source::Sealed;
use crate::{Error, Lexer, Repair, Span, Streamable, Unit};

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
    pub(super) stream: Stream<T>,
    pub(super) blocks: Blocks<R>,
}

/// The input, and room for one block of it.
pub(super) struct Blocks<R> {
    input: R,
    block: Box<[u8]>,
}

impl<R: io::Read> Supply for Blocks<R> {
    type Error = io::Error;

    fn refill<T: Streamable>(&mut self, stream: &mut Stream<T>) -> io::Result<bool> {
        match self.input.read(&mut self.block) {
            Ok(0) => stream.finish(),
            Ok(len) => stream.feed(&self.block[..len]),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
        Ok(true)
    }
}

impl<T: Streamable, R: io::Read> Reader<T, R> {
    pub(crate) fn new(input: R, stream: Stream<T>) -> Self {
        Self { stream, blocks: Blocks { input, block: vec![0; BLOCK_SIZE].into() } }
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
        self.stream.next_with(&mut self.blocks)
    }

    /// The next token, its span, and the line and column where it starts, in `unit`.
    ///
    /// It is for tokens that borrow, since `position` is out of reach while they live.
    pub fn next_located(&mut self, unit: Unit) -> io::Result<Located<'_, T>> {
        let Self { stream, blocks } = self;
        Locator::around(unit, |locator| locator.next(stream, blocks))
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
        let Self { stream, blocks } = self;
        let mut unseen = error.repairs_look_ahead(stream.window.base, stream.buffer.source().raw());
        while !unseen.is_empty() && !stream.finished && stream.buffer.fault().is_none() {
            let (base, buffered) = stream.buffered();
            let fresh = &buffered.raw()[unseen.start.saturating_sub(base)..];
            if fresh.iter().any(|byte| matches!(byte, b'\n' | b'\r')) {
                break;
            }
            unseen.start = base + buffered.raw().len();
            blocks.refill(stream)?;
        }
        Ok(stream.repairs(error))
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
    /// The input.
    pub fn get_ref(&self) -> &R {
        &self.blocks.input
    }

    /// The input, to change. What is read from it here is not lexed.
    pub fn get_mut(&mut self) -> &mut R {
        &mut self.blocks.input
    }

    /// The input, and the stream with its extras and with whatever was read but not yet lexed.
    pub fn into_parts(self) -> (R, Stream<T>) {
        (self.blocks.input, self.stream)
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
