//! Looking ahead and going back, for parsers that are written by hand.

mod history;
mod lines;
mod on_scanner;
mod source;

use alloc::collections::VecDeque;
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::fmt;
#[cfg(feature = "std")]
use std::io;

pub use history::Checkpoint;
pub use source::{Indentable, TokenSource};

use self::history::History;
use self::lines::Lines;
use super::indentation::{Indented, Layout};
use super::lexer::Lexer;
use super::scanner::Scanner;
#[cfg(feature = "std")]
use super::{lexer::Streamable, reader::Reader};
use crate::base::work::Work;
use crate::base::{Position, Span, Unit};
use crate::error::{Error, ErrorKind, Repair};

const END_OF_INPUT: &str = "end of input";

/// A token or a lexical error, and its span.
pub(super) type Entry<S> = (Result<<S as TokenSource>::Token, <S as TokenSource>::Error>, Span);

/// Tokens for a parser that peeks, expects and backtracks. Made by `cursor()` on a scanner or a reader.
///
/// Each token is lexed once, when it is first needed, so each callback runs once however much is
/// peeked or rewound. Only the tokens that are peeked, or that a [`Checkpoint`] can return to, are kept.
///
/// The *current* token is the one last taken. Peeking does not change it.
///
/// ```
/// # use lexgen::Lexer;
/// #[derive(Lexer, Clone, Debug, PartialEq)]
/// #[lexer(skip r"\s+")]
/// enum Token<'s> {
///     #[regex("[a-z]+")]
///     Word(&'s str),
/// }
///
/// let mut tokens = Token::lexer("let x").cursor();
/// let start = tokens.checkpoint();
/// assert!(tokens.eat(Token::Word("let")));
/// assert_eq!(tokens.peek(), Some(Ok(&Token::Word("x"))));
/// tokens.rewind(start);
/// assert_eq!(tokens.expect(Token::Word("let")), Ok(0..3));
/// ```
pub struct Cursor<S: TokenSource> {
    source: S,
    current: Span,
    /// The next token, unless it is an error or is still in `queue`. Most tokens pass only through here.
    front: Option<S::Token>,
    /// The span of `front`. A `Span` would be copied as one vector just after it is written as two words, which stalls.
    front_start: usize,
    front_len: usize,
    /// The tokens that a checkpoint can return to, and from `ahead` on those that are lexed after `front`.
    queue: VecDeque<Entry<S>>,
    ahead: usize,
    /// `None` unless there may be a checkpoint. Without it `ahead` is 0, and with it `front` is a copy.
    history: Option<History<Entry<S>>>,
    lines: Lines,
    /// Why the input ended early.
    failure: Option<S::Failure>,
}

impl<S: TokenSource> Cursor<S> {
    pub(super) fn new(mut source: S) -> Self {
        source.set_held(true);
        Self {
            current: source.last_span(),
            front: None,
            front_start: 0,
            front_len: 0,
            queue: VecDeque::new(),
            ahead: 0,
            history: None,
            lines: Lines::new(source.excerpt(source.last_span().start).lines),
            failure: None,
            source,
        }
    }

    /// The next token or error, which is not taken.
    #[inline]
    pub fn peek(&mut self) -> Option<Result<&S::Token, &S::Error>> {
        self.fill();
        self.lexed(0)
    }

    /// The token or error `n` places after the next: `peek_nth(0)` is `peek()`.
    pub fn peek_nth(&mut self, n: usize) -> Option<Result<&S::Token, &S::Error>> {
        while self.lexed(n).is_none() && self.lex() {}
        self.lexed(n)
    }

    /// The span of the next token or error. At the end of input, it is empty there.
    #[inline]
    pub fn peek_span(&mut self) -> Span {
        self.fill();
        match (&self.front, self.queue.get(self.ahead)) {
            (Some(_), _) => self.front_span(),
            (None, Some((_, span))) => span.clone(),
            (None, None) => self.source.last_span(),
        }
    }

    /// Takes the next token if it passes `test`. An error is never taken.
    #[inline]
    pub fn next_if(&mut self, test: impl FnOnce(&S::Token) -> bool) -> Option<S::Token> {
        self.fill();
        if !test(self.front.as_ref()?) {
            return None;
        }
        self.take_front()
    }

    /// Takes the next token, of which `pick` must make something: for tokens that have a field.
    ///
    /// # Errors
    /// As [`unexpected`](Self::unexpected).
    #[inline]
    pub fn expect_map<R>(
        &mut self,
        expected: &'static str,
        pick: impl FnOnce(&S::Token) -> Option<R>,
    ) -> Result<R, S::Error> {
        self.fill();
        let picked = self.front.as_ref().and_then(pick).ok_or_else(|| self.unexpected(expected))?;
        self.take_front();
        Ok(picked)
    }

    /// Checks that nothing is left. An `#[end]` token counts as something.
    ///
    /// # Errors
    /// As [`unexpected`](Self::unexpected).
    pub fn expect_end(&mut self) -> Result<(), S::Error> {
        if self.peek().is_none() { Ok(()) } else { Err(self.unexpected(END_OF_INPUT)) }
    }

    /// The error for finding the next token where `expected`, such as "an expression", should be.
    ///
    /// The token is not taken. But if a lexical error is next, that is taken and returned.
    #[cold]
    pub fn unexpected(&mut self, expected: &'static str) -> S::Error {
        let span = self.peek_span();
        let found = match &self.front {
            Some(token) => S::describe(token),
            None => match self.take_ahead() {
                Some(Err(error)) => return error,
                _ => END_OF_INPUT,
            },
        };
        Error::new(ErrorKind::Expected { expected, found }, span).into()
    }

    /// The bytes that the current token covers, counted from the start of the input.
    #[inline]
    pub fn span(&self) -> Span {
        self.current.clone()
    }

    /// The text of the current token: a `&str` or a `&[u8]`, which from a scanner outlives the cursor.
    #[inline]
    pub fn slice(&self) -> S::Slice<'_> {
        self.source.text(self.span())
    }

    /// The line and column where the current token starts, in characters.
    pub fn position(&mut self) -> Position {
        self.position_in(Unit::Char)
    }

    /// The line and column where the current token starts, in `unit`.
    pub fn position_in(&mut self, unit: Unit) -> Position {
        self.position_of(self.current.start, unit).expect("the current token is in memory")
    }

    /// The line and column just after the current token, in `unit`.
    pub fn end_position_in(&mut self, unit: Unit) -> Position {
        self.position_of(self.current.end, unit).expect("the current token is in memory")
    }

    /// The line and column of `offset`, such as the start of an error, in `unit`.
    ///
    /// It is `None` outside the input that is in memory. A reader's cursor holds the input from the
    /// current token, or the oldest checkpoint, to the last token peeked, but for any
    /// skipped text that is longer than the token limit.
    pub fn position_of(&mut self, offset: usize, unit: Unit) -> Option<Position> {
        // The counts of lines last no longer than the text that they are in.
        self.lines.forget_before(self.source.excerpt(0).base);
        self.lines.position(&self.source.excerpt(offset), offset, unit)
    }

    /// Marks this place for [`rewind`](Self::rewind). To go on without rewinding, drop the checkpoint.
    pub fn checkpoint(&mut self) -> Checkpoint
    where
        S::Token: Clone,
        S::Error: Clone,
    {
        if self.history.is_none() {
            self.history = Some(History::new(self.current.start, Clone::clone));
            if let Some(token) = self.front.clone() {
                self.queue.push_front((Ok(token), self.front_span()));
                self.ahead = 1;
            }
        }
        let (index, current) = (self.taken(), self.span());
        let checkpoint = self.history.as_mut().expect("it was just made").mark(index, current);
        self.prune();
        checkpoint
    }

    /// Returns to `checkpoint`, which may lie behind or ahead, and can be used again.
    ///
    /// The same tokens then come again. No callback runs twice, and extras and modes are not changed.
    ///
    /// # Panics
    /// If another cursor made the checkpoint.
    #[track_caller]
    pub fn rewind(&mut self, checkpoint: impl Borrow<Checkpoint>) {
        let known = self.history.as_ref().and_then(|history| history.recall(checkpoint.borrow()));
        (self.ahead, self.current) =
            known.expect("cannot rewind to a checkpoint of another cursor");
        self.front = None;
    }

    /// The state that callbacks share, as those of all tokens lexed so far have left it.
    ///
    /// That includes the peeked tokens, and a rewind does not change it.
    pub fn extras(&self) -> &S::Extras {
        self.source.shared()
    }

    /// The state that callbacks share, to change for the tokens that are not yet lexed.
    pub fn extras_mut(&mut self) -> &mut S::Extras {
        self.source.shared_mut()
    }

    /// The scanner or reader. It stands after the last token lexed, which may be a peeked one.
    pub fn get_ref(&self) -> &S {
        &self.source
    }

    /// The scanner or reader, as for a change of mode. Tokens that are already lexed stay as they are.
    pub fn get_mut(&mut self) -> &mut S {
        // The caller may lex on, and the token last lexed must outlast that.
        self.source.set_held(true);
        &mut self.source
    }

    /// Ends the cursor, and drops any tokens that were lexed but not taken.
    pub fn into_inner(mut self) -> S {
        self.source.set_held(false);
        if self.lines.was_asked() {
            self.source.count_lines();
        }
        self.source
    }

    /// Makes the next token `front`, if there is one and it is no error.
    #[inline(always)]
    fn fill(&mut self) {
        if self.front.is_none() {
            if self.queue.is_empty() { _ = self.lex() } else { self.promote() }
        }
    }

    /// Lexes one more token, if there is one. The machine is compiled into this alone.
    #[inline(never)]
    fn lex(&mut self) -> bool {
        if self.failure.is_some() {
            return false;
        }
        let keep_from = self.history.as_ref().map_or(self.current.start, |it| it.keep_from);
        match self.source.pull(keep_from) {
            Ok(Some((Ok(token), span)))
                if self.front.is_none() && self.queue.is_empty() && self.history.is_none() =>
            {
                self.set_front(token, span);
            }
            Ok(Some(entry)) => self.enqueue(entry),
            Ok(None) => return false,
            Err(failure) => {
                let error = self.source.explain(&failure);
                let span = error.span();
                self.enqueue((Err(error.into()), span));
                self.failure = Some(failure);
            }
        }
        true
    }

    #[inline(never)]
    fn enqueue(&mut self, entry: Entry<S>) {
        self.queue.push_back(entry);
        self.prune();
        if self.front.is_none() {
            self.promote();
        }
    }

    /// Fills `front` from the queue, or from the lexer if the queue has only tokens that are taken.
    #[inline(never)]
    fn promote(&mut self) {
        match self.queue.get(self.ahead) {
            None => _ = self.lex(),
            Some((Err(_), _)) => {}
            Some((Ok(_), _)) => {
                if let Some((Ok(token), span)) = self.dequeue() {
                    self.set_front(token, span);
                }
            }
        }
    }

    /// The first entry ahead. It stays in the queue if a checkpoint may need it.
    fn dequeue(&mut self) -> Option<Entry<S>> {
        Work::Bookkeeping.add(1);
        let Some(history) = &self.history else { return self.queue.pop_front() };
        let entry = (history.copy)(self.queue.get(self.ahead)?);
        self.ahead += 1;
        Some(entry)
    }

    /// How many entries of the queue are taken, while there is a history.
    fn taken(&self) -> usize {
        self.ahead - usize::from(self.front.is_some())
    }

    /// Now and then drops the tokens that no checkpoint can return to.
    fn prune(&mut self) {
        let Some(taken) = self.history.is_some().then(|| self.taken()) else { return };
        let dropped = self.history.as_mut().and_then(|history| history.prune(taken, &self.current));
        self.history.take_if(|_| dropped.is_none());
        let dropped = dropped.unwrap_or(self.ahead);
        self.queue.drain(..dropped);
        self.ahead -= dropped;
    }

    #[inline(always)]
    fn set_front(&mut self, token: S::Token, span: Span) {
        self.front = Some(token);
        (self.front_start, self.front_len) = (span.start, span.end - span.start);
    }

    #[inline(always)]
    fn front_span(&self) -> Span {
        self.front_start..self.front_start + self.front_len
    }

    #[inline(always)]
    fn lexed(&self, n: usize) -> Option<Result<&S::Token, &S::Error>> {
        let index = match &self.front {
            Some(token) if n == 0 => return Some(Ok(token)),
            Some(_) => n - 1,
            None => n,
        };
        self.queue.get(self.ahead.saturating_add(index)).map(|(token, _)| token.as_ref())
    }

    #[inline(always)]
    fn take_front(&mut self) -> Option<S::Token> {
        self.current = self.front_span();
        self.front.take()
    }

    #[cold]
    fn take_ahead(&mut self) -> Option<Result<S::Token, S::Error>> {
        let item;
        (item, self.current) = self.dequeue()?;
        Some(item)
    }
}

impl<S: TokenSource<Token: PartialEq>> Cursor<S> {
    /// Whether the next token equals `token`.
    #[inline]
    pub fn at(&mut self, token: impl Borrow<S::Token>) -> bool {
        self.fill();
        self.front.as_ref() == Some(token.borrow())
    }

    /// Takes the next token if it equals `token`, and says whether it did.
    #[inline]
    pub fn eat(&mut self, token: impl Borrow<S::Token>) -> bool {
        self.next_if(|next| next == token.borrow()).is_some()
    }

    /// Takes the next token, which must equal `token`, and returns its span.
    ///
    /// # Errors
    /// As [`unexpected`](Self::unexpected): "expected \`;\`, found identifier".
    #[inline]
    pub fn expect(&mut self, token: impl Borrow<S::Token>) -> Result<Span, S::Error> {
        let token: &S::Token = token.borrow();
        if self.eat(token) { Ok(self.span()) } else { Err(self.unexpected(S::describe(token))) }
    }
}

#[cfg(feature = "std")]
impl<S: TokenSource<Failure = io::Error>> Cursor<S> {
    /// The error that stopped the input, if one did. Taking it lets the cursor try the input again.
    ///
    /// A parser sees it as one [`ErrorKind::Io`] or [`ErrorKind::Stream`], and then the end of input.
    pub fn take_io_error(&mut self) -> Option<io::Error> {
        self.failure.take()
    }
}

impl<'s, T: Lexer<'s>> Cursor<Scanner<'s, T>> {
    /// The [repairs](Error::repairs) for an error of this cursor.
    pub fn repairs(&self, error: &Error) -> Vec<Repair> {
        self.source.repairs(error)
    }
}

impl<'s, T: Lexer<'s> + Layout> Cursor<Indented<Scanner<'s, T>>> {
    /// The [repairs](Error::repairs) for an error of this cursor.
    pub fn repairs(&self, error: &Error) -> Vec<Repair> {
        self.source.repairs(error)
    }
}

#[cfg(feature = "std")]
impl<T: Streamable, R: io::Read> Cursor<Reader<T, R>>
where
    Reader<T, R>: TokenSource,
{
    /// The [repairs](Error::repairs) for the error last taken or peeked, as [`Reader::repairs`] gives them.
    pub fn repairs(&mut self, error: &Error) -> io::Result<Vec<Repair>> {
        self.source.repairs(error)
    }
}

#[cfg(feature = "std")]
impl<T: Streamable, R: io::Read> Cursor<Indented<Reader<T, R>>>
where
    Indented<Reader<T, R>>: TokenSource,
{
    /// The [repairs](Error::repairs) for the error last taken or peeked, as [`Reader::repairs`] gives them.
    pub fn repairs(&mut self, error: &Error) -> io::Result<Vec<Repair>> {
        self.source.repairs(error)
    }
}

impl<S: TokenSource> Iterator for Cursor<S> {
    type Item = Result<S::Token, S::Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.fill();
        if self.front.is_some() { self.take_front().map(Ok) } else { self.take_ahead() }
    }
}

impl<S: TokenSource> fmt::Debug for Cursor<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cursor")
            .field("span", &self.current)
            .field("slice", &&*self.slice())
            .finish_non_exhaustive()
    }
}
