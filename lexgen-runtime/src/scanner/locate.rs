//! The line and column of the current token.

use crate::source::Sealed;
use crate::{Lexer, Position, Scanner, Unit};

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// The line and column where the current token starts, in characters.
    ///
    /// Lines are counted only on request, from the last request on.
    pub fn position(&mut self) -> Position {
        self.position_in(Unit::Char)
    }

    /// The line and column where the current token starts, in `unit`.
    pub fn position_in(&mut self, unit: Unit) -> Position {
        self.lines.seek(self.source.raw(), self.base, self.engine.place.start).position(unit)
    }

    /// The line and column just after the current token, in `unit`.
    pub fn end_position_in(&mut self, unit: Unit) -> Position {
        self.position_ahead(self.span().end, unit)
    }

    /// The position of an offset at or after the start of the current token.
    pub(crate) fn position_ahead(&mut self, offset: usize, unit: Unit) -> Position {
        let (bytes, start) = (self.source.raw(), self.engine.place.start);
        self.lines
            .seek(bytes, self.base, start)
            .at(bytes, self.base, offset - self.base)
            .position(unit)
    }
}
