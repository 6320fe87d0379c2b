//! What the block filter knows of the bytes ahead.

/// The pieces not yet lexed in the 64 bytes from `base`: a bit for the first byte of each, and one for the last.
#[derive(Clone, Copy, Debug, Default)]
#[cfg_attr(not(feature = "simd"), expect(dead_code, reason = "only the filter reads them"))]
pub(crate) struct Block {
    pub(super) base: usize,
    pub(super) firsts: u64,
    pub(super) lasts: u64,
}

impl Block {
    #[inline(always)]
    pub(crate) fn forget(&mut self) {
        self.firsts = 0;
    }
}
