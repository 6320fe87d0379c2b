//! The line and column of a stream's token, after it or together with it.

use polonius_the_crab::polonius;

use super::next::{Decided, Made, Next, Supply};
use super::{Buffer, Lexed, Stream, StreamError};
use crate::engine::Machine;
use crate::position::LineCounter;
use crate::source::Sealed;
use crate::{Lexer, Position, Span, Streamable, Unit};

/// A token or lexical error with its span and the position of its start, if one is decided.
pub(super) type Located<'b, T> = Option<(Lexed<'b, T>, Span, Position)>;

impl<T: Streamable> Stream<T> {
    /// The next token, its span, and the line and column where it starts, in `unit`.
    ///
    /// It is for tokens that borrow, since [`position`](Self::position) is out of reach while they live.
    pub fn next_located(&mut self, unit: Unit) -> Result<Located<'_, T>, StreamError> {
        Locator::around(unit, |locator| locator.next(self, &mut ()))
    }

    /// The line and column where the current token starts, in characters.
    pub fn position(&self) -> Position {
        self.position_in(Unit::Char)
    }

    /// The line and column where the current token starts, in `unit`.
    pub fn position_in(&self, unit: Unit) -> Position {
        self.count_lines_to(self.engine.place.start).position(unit)
    }

    /// The line and column just after the current token, in `unit`.
    pub fn end_position_in(&self, unit: Unit) -> Position {
        self.position_ahead(self.engine.place.end, unit)
    }

    pub(super) fn count_lines_to(&self, offset: usize) -> LineCounter {
        let mut lines = self.lines.get();
        let counted = lines.seek(self.buffer.source().raw(), self.window.base, offset);
        self.lines.set(lines);
        counted
    }

    /// The position of an offset in the buffer at or after the start of the current token.
    pub(super) fn position_ahead(&self, offset: usize, unit: Unit) -> Position {
        let lines = self.count_lines_to(self.engine.place.start);
        lines.at(self.buffer.source().raw(), self.window.base, offset).position(unit)
    }
}

/// Takes tokens from a stream, and may note where they start before they borrow it.
pub(super) trait Locate {
    /// Notes a token that starts at `offset` in the buffer.
    fn note<T: Streamable>(&mut self, stream: &Stream<T>, offset: usize);

    fn next<'b, T: Streamable, S: Supply>(
        &mut self,
        stream: &'b mut Stream<T>,
        supply: &mut S,
    ) -> Result<Next<'b, T>, S::Error>;
}

/// Notes nothing.
impl Locate for () {
    fn note<T: Streamable>(&mut self, _: &Stream<T>, _: usize) {}

    #[inline(always)]
    fn next<'b, T: Streamable, S: Supply>(
        &mut self,
        stream: &'b mut Stream<T>,
        supply: &mut S,
    ) -> Result<Next<'b, T>, S::Error> {
        stream.next_with(supply)
    }
}

/// Holds the position last noted.
pub(super) struct Locator {
    unit: Unit,
    position: Position,
}

impl Locator {
    /// What `next` gives, with the position that it noted.
    pub(super) fn around<I, E>(
        unit: Unit,
        next: impl FnOnce(&mut Self) -> Result<Option<(I, Span)>, E>,
    ) -> Result<Option<(I, Span, Position)>, E> {
        let mut locator = Self { unit, position: Position { line: 1, column: 1 } };
        Ok(next(&mut locator)?.map(|(token, span)| (token, span, locator.position)))
    }
}

impl Locate for Locator {
    fn note<T: Streamable>(&mut self, stream: &Stream<T>, offset: usize) {
        self.position = stream.position_ahead(offset, self.unit);
    }

    /// The steps of `Stream::next_with`, which stays free of this so that others pay nothing for it.
    fn next<'b, T: Streamable, S: Supply>(
        &mut self,
        mut stream: &'b mut Stream<T>,
        supply: &mut S,
    ) -> Result<Next<'b, T>, S::Error> {
        loop {
            let decided = match stream.scan() {
                action if action.0 < stream.engine.machine.direct() => Decided::Token(action),
                action => stream.decide(action, supply)?,
            };
            let action = match decided {
                Decided::NotYet => continue,
                Decided::Nothing => return Ok(None),
                Decided::Token(action) => Ok(action),
                Decided::Error(error) => Err(error),
            };
            self.position = stream.position_in(self.unit);
            let action = match action {
                Ok(action) if action.0 >= T::Automaton::UNITS => action,
                plain => {
                    let token = plain.map(T::Token::unit_token).map_err(Into::into);
                    return Ok(Some((token, stream.span())));
                }
            };
            // A callback that lexes on moves the start of its token.
            let made = polonius::<Made<T>, _, _, _>(stream, |stream| {
                let token = stream.make_token_and(action, |scanner| {
                    self.position = scanner.position_in(self.unit);
                });
                token.ok_or(())
            });
            match made {
                Ok(token) => return Ok(Some(token)),
                Err((unborrowed, ())) => stream = unborrowed,
            }
        }
    }
}
