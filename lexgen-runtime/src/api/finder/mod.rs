//! Every occurrence of a set of words, overlaps included.

#[cfg(feature = "simd")]
mod anchors;
mod batch;
mod search;
mod table;

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;

pub use search::WordSearch;
pub use table::{WordId, WordTable};

use crate::base::Span;

/// An enum of words to look for in a text. Derive it; do not implement it.
///
/// ```
/// use lexgen::Finder;
///
/// #[derive(Finder, Debug, PartialEq)]
/// enum Word {
///     #[token("bit")]
///     Bit,
///     #[token("item")]
///     Item,
/// }
///
/// assert_eq!(Vec::from_iter(Word::find_all("bitem")), [(Word::Bit, 0..3), (Word::Item, 1..5)]);
/// ```
pub trait Finder: Sized {
    /// Every occurrence of every word in `text`, which may be a string or bytes.
    ///
    /// They come in the order of their ends; of those that end together, the longest first; and of
    /// equals, the one written first. The search is lazy and linear, and allocates nothing.
    #[inline]
    fn find_all<S: AsRef<[u8]> + ?Sized>(text: &S) -> FindAll<'_, Self> {
        FindAll { search: WordSearch::new(Self::WORDS), text: text.as_ref(), found: PhantomData }
    }

    #[doc(hidden)]
    const WORDS: &'static WordTable<'static>;

    #[doc(hidden)]
    fn variant_of(word: WordId) -> Self;
}

/// An iterator of words and the bytes that they cover, made by [`Finder::find_all`].
#[must_use = "the search is lazy"]
pub struct FindAll<'s, T> {
    search: WordSearch<'static>,
    text: &'s [u8],
    found: PhantomData<fn() -> T>,
}

impl<T: Finder> Iterator for FindAll<'_, T> {
    type Item = (T, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let Some((word, span)) = self.search.next_in(self.text) else {
            self.text = &[];
            return None;
        };
        Some((T::variant_of(word), span))
    }
}

impl<T: Finder> FusedIterator for FindAll<'_, T> {}

impl<T> Clone for FindAll<'_, T> {
    fn clone(&self) -> Self {
        Self { search: self.search.clone(), ..*self }
    }
}

impl<T> fmt::Debug for FindAll<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FindAll").finish_non_exhaustive()
    }
}
