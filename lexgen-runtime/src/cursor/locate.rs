//! Where the current token is. The lexer cannot say, since it may stand further on.

use super::{Cursor, TokenSource};
use crate::source::Sealed;
use crate::{Position, Span, Unit};

impl<S: TokenSource> Cursor<S> {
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
        self.count_lines();
        self.lines.position(unit)
    }

    /// The line and column just after the current token, in `unit`.
    pub fn end_position_in(&mut self, unit: Unit) -> Position {
        self.position_of(self.current.end, unit).expect("the current token is in memory")
    }

    /// The line and column of `offset`, such as the start of an error, in `unit`.
    ///
    /// It is `None` outside the input that is in memory. A reader's cursor holds the input from the
    /// current token, or the oldest checkpoint, to the last token peeked.
    pub fn position_of(&mut self, offset: usize, unit: Unit) -> Option<Position> {
        self.count_lines();
        let (first_lines, in_memory) = self.source.first_lines();
        let from = [self.lines, first_lines].into_iter().find(|lines| lines.offset <= offset)?;
        let (base, text) = (in_memory.start, self.source.text(in_memory.clone()));
        (offset <= in_memory.end).then(|| from.at(text.raw(), base, offset - base).position(unit))
    }

    /// Brings the count of lines up to the current token.
    pub(super) fn count_lines(&mut self) {
        self.counts_lines = true;
        let (first_lines, in_memory) = self.source.first_lines();
        let (base, text) = (in_memory.start, self.source.text(in_memory));
        if self.lines.offset < base {
            self.lines = first_lines;
        }
        self.lines = self.lines.at(text.raw(), base, self.current.start - base);
    }
}
