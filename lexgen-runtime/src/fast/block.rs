//! What the block filter knows of the bytes ahead.

/// How many bytes the filter looks at in one go.
pub(super) const BLOCK: usize = 64;
/// A block, and room to load eight bytes at any piece of it.
pub(super) const WINDOW: usize = BLOCK + 16;

/// The pieces not yet lexed in the block at `base`: a bit for the first byte of each, and one for the last.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "simd"), expect(dead_code, reason = "only the filter reads them"))]
pub(crate) struct Block {
    pub(super) base: usize,
    pub(super) firsts: u64,
    pub(super) lasts: u64,
    /// A copy of the input from `base` on. Its length is known, so reading it needs no checks.
    pub(super) window: [u8; WINDOW],
}

impl Block {
    #[inline(always)]
    pub(crate) fn forget(&mut self) {
        self.firsts = 0;
    }
}

impl Default for Block {
    #[inline]
    fn default() -> Self {
        Self { base: 0, firsts: 0, lasts: 0, window: [0; WINDOW] }
    }
}
