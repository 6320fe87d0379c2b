//! Indentation over input that is all in memory.

use core::iter::{FusedIterator, from_fn};

use super::{Indented, Layout, Offside};
use crate::engine::{Input, Machine};
use crate::source::Sealed;
use crate::{Lexer, Position, Scanner, Span, Unit};

impl<'s, T: Lexer<'s> + Layout> Scanner<'s, T> {
    /// Adds the indent, dedent and newline tokens of the token's [`Layout`].
    pub fn indented(self) -> Indented<Self> {
        Indented { offside: Offside::new(self.engine.machine.table(), self.span()), lexer: self }
    }
}

impl<'s, T: Lexer<'s> + Layout> Indented<Scanner<'s, T>> {
    /// The text of the current token.
    pub fn slice(&self) -> &'s T::Source {
        let ((base, source), span) = (self.lexer.buffered(), self.span());
        source.part(span.start - base..span.end - base)
    }

    /// The line and column where the current token starts, in characters.
    pub fn position(&mut self) -> Position {
        self.position_in(Unit::Char)
    }

    /// The line and column where the current token starts, in `unit`.
    pub fn position_in(&mut self, unit: Unit) -> Position {
        self.lexer.position_ahead(self.offside.span.start, unit)
    }

    /// The line and column just after the current token, in `unit`.
    pub fn end_position_in(&mut self, unit: Unit) -> Position {
        self.lexer.position_ahead(self.offside.span.end, unit)
    }

    /// Pairs each token with its span.
    pub fn spanned(mut self) -> impl Iterator<Item = (Result<T, T::Error>, Span)> {
        from_fn(move || Some((self.next()?, self.span())))
    }
}

impl<'s, T: Lexer<'s> + Layout> Iterator for Indented<Scanner<'s, T>> {
    type Item = Result<T, T::Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let Self { lexer, offside } = self;
        let (base, source) = lexer.buffered();
        let (bytes, complete) = (source.raw(), lexer.is_complete());
        let input = Input { bytes, base, complete, limit: usize::MAX };
        loop {
            if !offside.measure(input, T::COMMENTS) {
                // This is a callback's scanner on a stream, and must ask for more.
                return lexer.read_ahead(|_| None);
            }
            let due = offside.take_due();
            if due.is_some() || offside.has_ended() {
                return due;
            }
            let Some(lexed) = lexer.next() else {
                offside.end(base + bytes.len());
                continue;
            };
            if let Some(admitted) = offside.admit(lexed, lexer.span()) {
                return Some(admitted);
            }
        }
    }
}

impl<'s, T: Lexer<'s> + Layout> FusedIterator for Indented<Scanner<'s, T>> {}
