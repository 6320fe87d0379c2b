//! The two kinds of input, text and bytes, and the part of an input that is in memory.

#[cfg(feature = "alloc")]
use alloc::{string::String, vec::Vec};
use core::fmt::Debug;
use core::ops::Range;

/// A range of bytes, counted from the start of the input.
pub type Span = Range<usize>;

/// What a lexer reads: `str`, or `[u8]` under `#[lexer(utf8 = false)]`. No other type can implement it.
pub trait Source: Sealed + AsRef<[u8]> + Debug + Eq + Send + Sync {}

impl Source for str {}
impl Source for [u8] {}

/// Outside the crate this has no name, so no other type can be a `Source`.
pub trait Sealed: 'static {
    /// What a stream keeps such input in.
    #[cfg(feature = "alloc")]
    type Owned: core::ops::Deref<Target = Self> + for<'a> From<&'a Self> + Send;
    const EMPTY: &'static Self;

    fn raw(&self) -> &[u8];
    fn part(&self, range: Range<usize>) -> &Self;
    /// The same bytes as text, if they are UTF-8.
    fn as_text(&self) -> Option<&str>;
    /// Whether a token may end at `offset`.
    fn can_split_at(&self, offset: usize) -> bool;
    #[cfg(feature = "alloc")]
    fn storage(owned: &mut Self::Owned) -> Storage<'_>;

    /// The last offset up to `offset` where a token may end.
    fn floor_boundary(&self, offset: usize) -> usize {
        (1..=offset.min(self.raw().len())).rfind(|&at| self.can_split_at(at)).unwrap_or(0)
    }
}

/// Owned input of either kind.
#[cfg(feature = "alloc")]
pub enum Storage<'a> {
    Text(&'a mut String),
    Bytes(&'a mut Vec<u8>),
}

impl Sealed for str {
    #[cfg(feature = "alloc")]
    type Owned = String;
    const EMPTY: &Self = "";

    #[inline(always)]
    fn raw(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline(always)]
    fn part(&self, range: Range<usize>) -> &Self {
        &self[range]
    }

    #[inline(always)]
    fn as_text(&self) -> Option<&str> {
        Some(self)
    }

    #[inline]
    fn can_split_at(&self, offset: usize) -> bool {
        self.is_char_boundary(offset)
    }

    #[cfg(feature = "alloc")]
    fn storage(owned: &mut String) -> Storage<'_> {
        Storage::Text(owned)
    }
}

impl Sealed for [u8] {
    #[cfg(feature = "alloc")]
    type Owned = Vec<u8>;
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
    fn as_text(&self) -> Option<&str> {
        str::from_utf8(self).ok()
    }

    #[inline]
    fn can_split_at(&self, offset: usize) -> bool {
        offset <= self.len()
    }

    #[cfg(feature = "alloc")]
    fn storage(owned: &mut Vec<u8>) -> Storage<'_> {
        Storage::Bytes(owned)
    }
}

/// The part of an input that is in memory.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub(crate) bytes: &'a [u8],
    /// How many bytes came before these.
    pub(crate) base: usize,
    /// Whether no bytes come after these.
    pub(crate) complete: bool,
    /// How many bytes deciding one token may take.
    pub(crate) limit: usize,
}

impl<'a> Input<'a> {
    /// An input that is all in memory.
    #[inline(always)]
    pub(crate) fn whole(bytes: &'a [u8]) -> Self {
        Self { bytes, base: 0, complete: true, limit: usize::MAX }
    }

    /// The offset after the last byte, counted from the start of the input.
    #[inline]
    pub(crate) fn end(&self) -> usize {
        self.base + self.bytes.len()
    }
}
