//! Iterating the tokens of a document.

use core::iter::FusedIterator;
use core::ops::Range;
use core::{fmt, slice};

use super::chunk::{Chunk, Failure};
use super::{Document, Editable};
use crate::api::tokens::TokensIter;
use crate::base::Span;

/// An iterator over the tokens of a [`Document`].
pub struct DocumentIter<'a, T: Editable> {
    /// The offset that the spans of `tokens` count from.
    start: usize,
    tokens: TokensIter<'a, T, Failure<T::Failure>>,
    chunks: slice::Iter<'a, Chunk<T>>,
    left: usize,
}

impl<'a, T: Editable> DocumentIter<'a, T> {
    /// The tokens at `indices`, of which the first is in the first of `chunks`.
    pub(super) fn new(chunks: &'a [Chunk<T>], indices: Range<usize>) -> Self {
        let (chunk, mut tokens) = (&chunks[0], chunks[0].tokens.iter());
        tokens.by_ref().take(indices.start - chunk.first).for_each(drop);
        Self { start: chunk.start, tokens, chunks: chunks[1..].iter(), left: indices.len() }
    }
}

impl<'a, T: Editable> IntoIterator for &'a Document<T> {
    type Item = (Result<&'a T, &'a T::Failure>, Span);
    type IntoIter = DocumentIter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, T: Editable> Iterator for DocumentIter<'a, T> {
    type Item = (Result<&'a T, &'a T::Failure>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.left = self.left.checked_sub(1)?;
        while self.tokens.len() == 0 {
            let chunk = self.chunks.next()?;
            (self.start, self.tokens) = (chunk.start, chunk.tokens.iter());
        }
        let (token, span) = self.tokens.next()?;
        Some((token.map_err(|it| &it.error), self.start + span.start..self.start + span.end))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl<T: Editable> ExactSizeIterator for DocumentIter<'_, T> {}
impl<T: Editable> FusedIterator for DocumentIter<'_, T> {}

impl<T: Editable> Clone for DocumentIter<'_, T> {
    fn clone(&self) -> Self {
        Self { tokens: self.tokens.clone(), chunks: self.chunks.clone(), ..*self }
    }
}

impl<T: Editable> fmt::Debug for DocumentIter<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("DocumentIter").field("len", &self.left).finish_non_exhaustive()
    }
}
