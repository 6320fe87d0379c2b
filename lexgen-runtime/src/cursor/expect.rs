//! Taking the token that a grammar asks for, or saying what stands in its place.

use core::borrow::Borrow;

use super::{Cursor, TokenSource};
use crate::{Error, ErrorKind, Span};

const END_OF_INPUT: &str = "end of input";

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

impl<S: TokenSource> Cursor<S> {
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
}
