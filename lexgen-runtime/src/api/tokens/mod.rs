//! All the tokens of an input, in a compact list.

mod iter;
mod page;

use alloc::vec::Vec;
use core::ops::Index;
use core::{fmt, mem};

pub use iter::{TokensIntoIter, TokensIter};

use self::page::{Base, Entry, Offsets, Page};
use super::lexer::Lexer;
use crate::base::{Sealed, Span, rare};
use crate::driver::{FrontEnd, step};
use crate::error::Error;

/// The tokens and errors of an input with their spans, made by [`Lexer::tokenize`].
///
/// A token takes the size of an `Option<T>` and eight bytes. Errors are kept beside the tokens, so
/// their size costs nothing where there are none. To tokenize with extras of your own, `collect`
/// the items of [`Scanner::spanned`](crate::Scanner::spanned).
#[derive(Clone)]
pub struct Tokens<T, E = Error> {
    earlier: Vec<Page<T>>,
    /// The last page is mostly the only one, and then indexing needs no search.
    last: Page<T>,
    /// Each error with its index.
    errors: Vec<(usize, E)>,
}

impl<T, E> Tokens<T, E> {
    /// The number of tokens and errors together.
    #[inline]
    pub fn len(&self) -> usize {
        self.last.first + self.last.entries.len()
    }

    /// Whether there is neither a token nor an error.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The token or error at `index` with its span, or `None` past the end.
    #[inline]
    pub fn get(&self, index: usize) -> Option<(Result<&T, &E>, Span)> {
        let (token, span) = self.find(index)?;
        let error = || &self.errors[self.errors.partition_point(|&(at, _)| at < index)].1;
        Some((token.as_ref().ok_or_else(error), span))
    }

    /// The bytes that the token or error at `index` covers.
    ///
    /// # Panics
    /// If `index` is past the end.
    #[inline]
    #[track_caller]
    pub fn span(&self, index: usize) -> Span {
        self.expect(index).1
    }

    /// The tokens and errors in order, with their spans.
    #[inline]
    pub fn iter(&self) -> TokensIter<'_, T, E> {
        self.into_iter()
    }

    /// The errors alone, each with its index.
    pub fn errors(&self) -> impl ExactSizeIterator<Item = (usize, &E)> + Clone {
        self.errors.iter().map(|(index, error)| (*index, error))
    }

    pub(super) fn errors_mut(&mut self) -> impl Iterator<Item = &mut E> {
        self.errors.iter_mut().map(|(_, error)| error)
    }

    #[inline]
    fn find(&self, index: usize) -> Option<(&Option<T>, Span)> {
        let page = if index >= self.last.first {
            &self.last
        } else {
            &self.earlier[self.earlier.partition_point(|page| page.first <= index) - 1]
        };
        let entry = page.entries.get(index - page.first)?;
        Some((&entry.token, page.base.span(entry.offsets)))
    }

    #[inline]
    #[track_caller]
    fn expect(&self, index: usize) -> (&Option<T>, Span) {
        match self.find(index) {
            Some(found) => found,
            None => panic!("there is no token {index}: the list has {}", self.len()),
        }
    }
}

impl<T, E> Tokens<T, E> {
    #[inline]
    pub(super) fn with_capacity(capacity: usize) -> Self {
        Self { earlier: Vec::new(), last: Page::with_capacity(capacity), errors: Vec::new() }
    }

    /// An empty list, with room for the first tokens of an input of `len` bytes.
    #[inline]
    pub(super) fn for_input(len: usize) -> Self {
        const BYTES_PER_TOKEN: usize = 4;
        const SAMPLE: usize = 4096;
        Self::with_capacity(len.div_ceil(BYTES_PER_TOKEN).min(SAMPLE))
    }

    pub(super) fn of<'s>(source: &'s T::Source) -> Self
    where
        T: Lexer<'s, Error = E, Extras: Default>,
    {
        let (len, mut scanner) = (source.raw().len(), T::lexer(source));
        let mut tokens = Self::for_input(len);
        while tokens.push_next(&mut scanner, len) {}
        tokens.trim();
        tokens
    }

    /// Adds the next item of `front` if there is one. The list is expected to end near the offset `end`.
    #[inline(always)]
    pub(super) fn push_next(
        &mut self,
        front: &mut impl FrontEnd<Item = Result<T, E>>,
        end: usize,
    ) -> bool {
        step(
            front,
            #[inline(always)]
            |front, next| {
                let (Ok(item), span) = (next, front.parts().0.span(0)) else { return false };
                if self.last.entries.len() == self.last.entries.capacity() {
                    self.grow(span.end, end);
                }
                self.push(item, span);
                true
            },
        )
    }

    /// Makes room for the tokens from the offset `at` to `end`, if they are as dense as those so far.
    ///
    /// A list that doubles is copied more often. It must also shrink at the end, and the allocator
    /// then cannot reuse its memory for the next list, which costs a page fault for each 4 KiB.
    #[cold]
    fn grow(&mut self, at: usize, end: usize) {
        /// How far a dense start can mislead.
        const MOST_GROWTH: usize = 64;
        let (len, rest) = (self.last.entries.len(), end.saturating_sub(at));
        let expected = (self.len() as u128 * rest as u128 / at.max(1) as u128) as usize;
        let more = expected.min(len.saturating_mul(MOST_GROWTH));
        self.last.entries.reserve_exact(more + len / 8 + 16);
    }

    #[inline(always)]
    pub(super) fn push(&mut self, item: Result<T, E>, span: Span) {
        let token = match item {
            Ok(token) => Some(token),
            Err(error) => {
                rare();
                self.errors.push((self.len(), error));
                None
            }
        };
        let offsets = match self.last.base.offsets(&span) {
            Some(offsets) => offsets,
            None => self.begin_page(span.start, span.end),
        };
        self.last.entries.push(Entry { token, offsets });
    }

    /// Begins a page at a span that the last one cannot reach, and gives that span's offsets.
    #[cold]
    fn begin_page(&mut self, start: usize, end: usize) -> Offsets {
        self.link(Page { first: 0, base: Base::at(start..end), entries: Vec::new() });
        Offsets::default()
    }

    /// Puts the tokens of `other` after these. All but a short list stay where they are in memory.
    #[cfg(feature = "rayon")]
    pub(super) fn append(&mut self, other: Self) {
        /// Fewer tokens than this are not worth a page's header.
        const SHORT: usize = 200;
        if other.len() < SHORT {
            return other.into_iter().for_each(|(item, span)| self.push(item, span));
        }
        let first = self.len();
        self.errors.extend(other.errors.into_iter().map(|(index, error)| (first + index, error)));
        other.earlier.into_iter().chain([other.last]).for_each(|page| self.link(page));
    }

    fn link(&mut self, page: Page<T>) {
        let first = self.len();
        let mut before = mem::replace(&mut self.last, Page { first, ..page });
        if !before.entries.is_empty() {
            before.trim();
            self.earlier.push(before);
        }
    }

    /// Frees the spare room, unless there is little.
    pub(super) fn trim(&mut self) {
        self.earlier.shrink_to_fit();
        self.last.trim();
        self.errors.shrink_to_fit();
    }
}

/// The token at an index, or `None` where an error stands. It panics past the end.
impl<T, E> Index<usize> for Tokens<T, E> {
    type Output = Option<T>;

    #[inline]
    #[track_caller]
    fn index(&self, index: usize) -> &Option<T> {
        self.expect(index).0
    }
}

impl<T, E> FromIterator<(Result<T, E>, Span)> for Tokens<T, E> {
    fn from_iter<I: IntoIterator<Item = (Result<T, E>, Span)>>(items: I) -> Self {
        let mut tokens = Self::default();
        items.into_iter().for_each(|(item, span)| tokens.push(item, span));
        tokens.trim();
        tokens
    }
}

impl<T, E> Default for Tokens<T, E> {
    fn default() -> Self {
        Self::with_capacity(0)
    }
}

impl<T: PartialEq, E: PartialEq> PartialEq for Tokens<T, E> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().eq(other)
    }
}

impl<T: Eq, E: Eq> Eq for Tokens<T, E> {}

impl<T: fmt::Debug, E: fmt::Debug> fmt::Debug for Tokens<T, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}
