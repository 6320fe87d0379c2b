//! Iterating a list of tokens, by reference and by value.

use alloc::vec;
use core::iter::{Chain, FusedIterator, Once, once};
use core::{fmt, slice};

use super::Tokens;
use super::page::{Base, Entry, Page};
use crate::base::Span;

const AN_ERROR_FOR_EACH_GAP: &str = "each entry without a token has an error";

/// An iterator over borrowed [`Tokens`].
pub struct TokensIter<'a, T, E> {
    base: Base,
    entries: slice::Iter<'a, Entry<T>>,
    pages: Chain<slice::Iter<'a, Page<T>>, Once<&'a Page<T>>>,
    errors: slice::Iter<'a, (usize, E)>,
    left: usize,
}

impl<'a, T, E> IntoIterator for &'a Tokens<T, E> {
    type Item = (Result<&'a T, &'a E>, Span);
    type IntoIter = TokensIter<'a, T, E>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        TokensIter {
            base: Base::default(),
            entries: [].iter(),
            pages: self.earlier.iter().chain(once(&self.last)),
            errors: self.errors.iter(),
            left: self.len(),
        }
    }
}

impl<'a, T, E> Iterator for TokensIter<'a, T, E> {
    type Item = (Result<&'a T, &'a E>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        while self.entries.len() == 0 {
            let page = self.pages.next()?;
            (self.base, self.entries) = (page.base, page.entries.iter());
        }
        let entry = self.entries.next()?;
        self.left -= 1;
        let error = || &self.errors.next().expect(AN_ERROR_FOR_EACH_GAP).1;
        Some((entry.token.as_ref().ok_or_else(error), self.base.span(entry.offsets)))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl<T, E> ExactSizeIterator for TokensIter<'_, T, E> {}
impl<T, E> FusedIterator for TokensIter<'_, T, E> {}

impl<T, E> Clone for TokensIter<'_, T, E> {
    fn clone(&self) -> Self {
        let (entries, pages) = (self.entries.clone(), self.pages.clone());
        Self { entries, pages, errors: self.errors.clone(), ..*self }
    }
}

impl<T, E> fmt::Debug for TokensIter<'_, T, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TokensIter").field("len", &self.left).finish_non_exhaustive()
    }
}

/// An iterator that moves out of [`Tokens`].
#[derive(Clone)]
pub struct TokensIntoIter<T, E> {
    base: Base,
    entries: vec::IntoIter<Entry<T>>,
    pages: Chain<vec::IntoIter<Page<T>>, Once<Page<T>>>,
    errors: vec::IntoIter<(usize, E)>,
    left: usize,
}

impl<T, E> IntoIterator for Tokens<T, E> {
    type Item = (Result<T, E>, Span);
    type IntoIter = TokensIntoIter<T, E>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        TokensIntoIter {
            left: self.len(),
            base: Base::default(),
            entries: vec::IntoIter::default(),
            pages: self.earlier.into_iter().chain(once(self.last)),
            errors: self.errors.into_iter(),
        }
    }
}

impl<T, E> Iterator for TokensIntoIter<T, E> {
    type Item = (Result<T, E>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        while self.entries.len() == 0 {
            let page = self.pages.next()?;
            (self.base, self.entries) = (page.base, page.entries.into_iter());
        }
        let entry = self.entries.next()?;
        let span = self.base.span(entry.offsets);
        self.left -= 1;
        Some((entry.token.ok_or_else(|| self.errors.next().expect(AN_ERROR_FOR_EACH_GAP).1), span))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl<T, E> ExactSizeIterator for TokensIntoIter<T, E> {}
impl<T, E> FusedIterator for TokensIntoIter<T, E> {}

impl<T, E> fmt::Debug for TokensIntoIter<T, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TokensIntoIter").field("len", &self.left).finish_non_exhaustive()
    }
}
