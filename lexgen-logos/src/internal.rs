//! The part of the hidden module of logos that published lexers use in their callbacks.

use crate::source::Chunk;
use crate::{Lexer, Logos, Source};

/// Moves the current token freely. Offsets count from the start of the source.
pub trait LexerInternal<'source> {
    /// The lexer's token.
    type Token: Logos<'source>;

    /// Where the current token starts.
    fn offset(&self) -> usize;
    /// The bytes at `offset`, if there are enough.
    fn read<C: Chunk<'source>>(&self, offset: usize) -> Option<C>;
    /// Makes the current token empty at its end.
    fn trivia(&mut self);
    /// Ends the current token at `offset`.
    fn end(&mut self, offset: usize);
    /// Ends the current token at `offset`, or after the character that `offset` is inside.
    fn end_to_boundary(&mut self, offset: usize);
    /// Whether this is a partial lexer.
    fn is_prefix(&self) -> bool;
}

impl<'source, Token: Logos<'source>> LexerInternal<'source> for Lexer<'source, Token> {
    type Token = Token;

    fn offset(&self) -> usize {
        self.span().start
    }

    fn read<C: Chunk<'source>>(&self, offset: usize) -> Option<C> {
        self.source().read(offset)
    }

    fn trivia(&mut self) {
        self.matcher.start_at_end();
    }

    fn end(&mut self, offset: usize) {
        self.matcher.move_end(offset);
    }

    fn end_to_boundary(&mut self, offset: usize) {
        self.end(self.source().find_boundary(offset));
    }

    fn is_prefix(&self) -> bool {
        self.matcher.is_prefix()
    }
}
