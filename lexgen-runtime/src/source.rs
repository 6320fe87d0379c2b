//! The two kinds of input: text and bytes.

use core::fmt::Debug;
use core::ops::Range;

/// What a lexer reads: `str`, or `[u8]` under `#[lexer(utf8 = false)]`.
pub trait Source: sealed::Sealed + Debug + PartialEq + Eq + Send + Sync + 'static {}

impl Source for str {}
impl Source for [u8] {}

pub(crate) mod sealed {
    use super::Range;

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
}
