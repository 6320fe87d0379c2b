//! The two kinds of input: text and bytes.

pub(crate) mod text;

use core::fmt::Debug;
use core::ops::Range;

/// What a lexer reads: `str`, or `[u8]` under `#[lexer(utf8 = false)]`. No other type can implement it.
pub trait Source: Sealed + AsRef<[u8]> + Debug + Eq + Send + Sync {}

impl Source for str {}
impl Source for [u8] {}

/// Outside the crate this has no name, so no other type can be a `Source`.
pub trait Sealed: 'static {
    #[cfg(feature = "alloc")]
    type Buffer: crate::stream::Buffer<Source = Self>;
    const EMPTY: &'static Self;

    fn raw(&self) -> &[u8];
    fn part(&self, range: Range<usize>) -> &Self;
    /// Whether a token may end at `offset`.
    fn can_split_at(&self, offset: usize) -> bool;
}

impl Sealed for str {
    #[cfg(feature = "alloc")]
    type Buffer = crate::stream::TextBuffer;
    const EMPTY: &Self = "";

    #[inline(always)]
    fn raw(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline(always)]
    fn part(&self, range: Range<usize>) -> &Self {
        &self[range]
    }

    #[inline]
    fn can_split_at(&self, offset: usize) -> bool {
        self.is_char_boundary(offset)
    }
}

impl Sealed for [u8] {
    #[cfg(feature = "alloc")]
    type Buffer = alloc::vec::Vec<u8>;
    const EMPTY: &Self = &[];

    #[inline(always)]
    fn raw(&self) -> &[u8] {
        self
    }

    #[inline(always)]
    fn part(&self, range: Range<usize>) -> &Self {
        &self[range]
    }

    #[inline]
    fn can_split_at(&self, offset: usize) -> bool {
        offset <= self.len()
    }
}
