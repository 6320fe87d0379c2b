//! Indentation over a stream or a reader.

use polonius_the_crab::polonius;

use super::locate::{Locate, Located, Locator};
use super::next::{Made, Next, Supply};
use super::{Buffer, Lexed, Stream, StreamError, StreamErrorKind, input};
use crate::engine::{Input, Machine};
use crate::indentation::Offside;
use crate::source::Sealed;
use crate::{Indented, Layout, Position, Streamable, Unit};

impl<T: for<'b> Streamable<Token<'b>: Layout>> Stream<T> {
    /// Adds the indent, dedent and newline tokens of the token's [`Layout`].
    pub fn indented(self) -> Indented<Self> {
        Indented { offside: self.offside(), lexer: self }
    }

    fn offside(&self) -> Offside {
        Offside::new(self.engine.machine.table(), self.span())
    }

    /// The next token under `offside`, with more input from `supply` if need be.
    fn next_indented<S: Supply>(
        &mut self,
        offside: &mut Offside,
        supply: &mut S,
        locate: &mut impl Locate,
    ) -> Result<Next<'_, T>, S::Error> {
        let mut stream = self;
        loop {
            while !offside.measure(stream.input(), T::Token::COMMENTS) {
                stream.check_margin()?;
                if !supply.refill(stream)? {
                    return Ok(None);
                }
            }
            let due = offside.take_due();
            if due.is_some() || offside.has_ended() {
                locate.note(stream, offside.span.start - stream.window.base);
                return Ok(due.map(|due| (due, offside.span.clone())));
            }
            let admitted = polonius::<Made<T>, _, _, _>(stream, |stream| {
                let lexed = locate.next(stream, supply).map_err(NoToken::Failed)?;
                let (token, span) = lexed.ok_or(NoToken::OutOfInput)?;
                Ok((offside.admit(token, span.clone()).ok_or(NoToken::Dropped)?, span))
            });
            let reason;
            (stream, reason) = match admitted {
                Ok(token) => return Ok(Some(token)),
                Err(unborrowed) => unborrowed,
            };
            // The text of the token before may have left the buffer.
            offside.span = stream.span();
            match reason {
                NoToken::Dropped => {}
                NoToken::OutOfInput if stream.finished => offside.end(stream.span().end),
                NoToken::OutOfInput => return Ok(None),
                NoToken::Failed(error) => return Err(error),
            }
        }
    }

    fn input(&self) -> Input<'_> {
        input(&self.buffer, &self.window, self.limit)
    }

    /// Whether it makes sense to wait for the rest of a margin.
    fn check_margin(&self) -> Result<(), StreamError> {
        if self.input().bytes.len() - self.engine.place.end > self.limit {
            return Err(self.error(StreamErrorKind::TokenTooLong { limit: self.limit }));
        }
        self.check_encoding()
    }
}

/// Why a turn of the lexer gave no token.
enum NoToken<E> {
    Dropped,
    OutOfInput,
    Failed(E),
}

/// The methods that an indented stream and an indented reader share, as both deref to the stream.
macro_rules! current_token {
    () => {
        /// The text of the current token.
        pub fn slice(&self) -> &T::Input {
            let (span, base) = (self.span(), self.window.base);
            self.buffer.source().part(span.start - base..span.end - base)
        }

        /// The line and column where the current token starts, in characters.
        pub fn position(&self) -> Position {
            self.position_in(Unit::Char)
        }

        /// The line and column where the current token starts, in `unit`.
        pub fn position_in(&self, unit: Unit) -> Position {
            self.position_ahead(self.span().start - self.window.base, unit)
        }

        /// The line and column just after the current token, in `unit`.
        pub fn end_position_in(&self, unit: Unit) -> Position {
            self.position_ahead(self.span().end - self.window.base, unit)
        }
    };
}

impl<T: for<'b> Streamable<Token<'b>: Layout>> Indented<Stream<T>> {
    /// The next token, as [`Stream::next_token`] gives it.
    pub fn next_token(&mut self) -> Result<Option<Lexed<'_, T>>, StreamError> {
        Ok(self.next_spanned()?.map(|(token, _)| token))
    }

    /// The next token and its span, since `span` is out of reach while a token borrows.
    pub fn next_spanned(&mut self) -> Result<Next<'_, T>, StreamError> {
        self.lexer.next_indented(&mut self.offside, &mut (), &mut ())
    }

    /// The next token, its span and its position, as [`Stream::next_located`] gives them.
    pub fn next_located(&mut self, unit: Unit) -> Result<Located<'_, T>, StreamError> {
        let Self { lexer, offside } = self;
        Locator::around(unit, |locator| lexer.next_indented(offside, &mut (), locator))
    }

    current_token!();
}

#[cfg(feature = "std")]
impl<T: for<'b> Streamable<Token<'b>: Layout>, R: std::io::Read> super::Reader<T, R> {
    /// Adds the indent, dedent and newline tokens of the token's [`Layout`].
    pub fn indented(self) -> Indented<Self> {
        Indented { offside: self.offside(), lexer: self }
    }
}

#[cfg(feature = "std")]
impl<T: for<'b> Streamable<Token<'b>: Layout>, R: std::io::Read> Indented<super::Reader<T, R>> {
    /// The next token, as [`Reader::next_token`](crate::Reader::next_token) gives it.
    pub fn next_token(&mut self) -> std::io::Result<Option<Lexed<'_, T>>> {
        Ok(self.next_spanned()?.map(|(token, _)| token))
    }

    /// The next token and its span, since `span` is out of reach while a token borrows.
    pub fn next_spanned(&mut self) -> std::io::Result<Next<'_, T>> {
        self.lexer.stream.next_indented(&mut self.offside, &mut self.lexer.blocks, &mut ())
    }

    /// The next token, its span and its position, as [`Stream::next_located`] gives them.
    pub fn next_located(&mut self, unit: Unit) -> std::io::Result<Located<'_, T>> {
        let Self { lexer: super::Reader { stream, blocks }, offside } = self;
        Locator::around(unit, |locator| stream.next_indented(offside, blocks, locator))
    }

    /// An iterator of the tokens and their spans, as [`Reader::spanned`](crate::Reader::spanned) is.
    pub fn spanned<E>(
        mut self,
    ) -> impl Iterator<Item = std::io::Result<(Result<T, E>, crate::Span)>>
    where
        T: for<'b> Streamable<Token<'b> = T> + for<'b> crate::Lexer<'b, Error = E>,
    {
        super::reader::until_failure(move || self.next_spanned())
    }

    current_token!();
}
