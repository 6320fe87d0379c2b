//! Looking ahead and going back, for parsers that are written by hand.

mod expect;
mod history;
mod in_memory;
mod locate;
#[cfg(feature = "std")]
mod reader;
mod source;

use alloc::collections::VecDeque;
use core::fmt;

pub use history::Checkpoint;
pub use source::TokenSource;

use self::history::History;
use crate::Span;
use crate::position::LineCounter;

/// A token or a lexical error, and its span.
type Entry<S> = (Result<<S as TokenSource>::Token, <S as TokenSource>::Error>, Span);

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
    /// The next token, unless it is an error or is still in `ahead`. Most tokens pass only through here.
    front: Option<S::Token>,
    /// Not a `Span`: that would be copied as one vector just after it is written as two words, which stalls.
    front_start: usize,
    front_len: usize,
    /// What is lexed after `front`.
    ahead: VecDeque<Entry<S>>,
    /// Only while there may be a checkpoint.
    history: Option<History<Entry<S>>>,
    /// Never past the current token.
    lines: LineCounter,
    counts_lines: bool,
    /// Why the input ended early.
    failure: Option<S::Failure>,
}

impl<S: TokenSource> Cursor<S> {
    fn new(mut source: S) -> Self {
        source.hold();
        Self {
            current: source.last_span(),
            front: None,
            front_start: 0,
            front_len: 0,
            ahead: VecDeque::new(),
            history: None,
            lines: source.first_lines().0,
            counts_lines: false,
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
        match (&self.front, self.ahead.front()) {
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
        &mut self.source
    }

    /// Ends the cursor, and drops any tokens that were lexed but not taken.
    pub fn into_inner(mut self) -> S {
        self.source.release();
        self.source
    }

    /// Makes the next token `front`, if there is one and it is no error.
    #[inline(always)]
    fn fill(&mut self) {
        if self.front.is_none() {
            if self.ahead.is_empty() {
                self.lex();
            } else {
                self.promote();
            }
        }
    }

    /// Lexes one more token, if there is one. The machine is compiled into this alone.
    #[inline(never)]
    fn lex(&mut self) -> bool {
        if self.failure.is_some() {
            return false;
        }
        let keep_from = self.history.as_ref().map_or(self.current.start, History::keep_from);
        match self.source.pull(keep_from) {
            Ok(Some((Ok(token), span))) if self.front.is_none() && self.ahead.is_empty() => {
                self.set_front(token, span);
            }
            Ok(Some(entry)) => self.ahead.push_back(entry),
            Ok(None) => return false,
            Err(failure) => {
                let error = self.source.explain(&failure);
                let span = error.span();
                self.ahead.push_back((Err(error.into()), span));
                self.failure = Some(failure);
            }
        }
        true
    }

    #[inline(never)]
    fn promote(&mut self) {
        if let Some((Ok(_), _)) = self.ahead.front()
            && let Some((Ok(token), span)) = self.ahead.pop_front()
        {
            self.set_front(token, span);
        }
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
        self.ahead.get(index).map(|(token, _)| token.as_ref())
    }

    #[inline(always)]
    fn take_front(&mut self) -> Option<S::Token> {
        if self.history.is_some() {
            let token = self.front.take()?;
            return self.record((Ok(token), self.front_span())).ok();
        }
        self.current = self.front_span();
        self.front.take()
    }

    #[cold]
    fn take_ahead(&mut self) -> Option<Result<S::Token, S::Error>> {
        let entry = self.ahead.pop_front()?;
        Some(self.record(entry))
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
