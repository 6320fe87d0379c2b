//! What the block filter knows of the bytes ahead.

/// The 64 bytes of a block, and room to load eight bytes at any of them.
pub type BlockBytes = [u8; 72];

/// Stands in while there is no block.
pub(crate) const NO_BLOCK: &BlockBytes = &[0; 72];

/// The pieces not yet lexed in the 64 bytes from `base`: a bit for the first byte of each, and one for the last.
#[derive(Clone, Copy, Debug, Default)]
#[cfg_attr(not(feature = "simd"), expect(dead_code, reason = "only the filter reads them"))]
pub(crate) struct Block {
    pub(super) base: usize,
    pub(super) firsts: u64,
    pub(super) lasts: u64,
}

impl Block {
    /// The block's bytes, if `input` has that many from `base` on.
    #[inline(always)]
    pub(crate) fn bytes_at(input: &[u8], base: usize) -> Option<&BlockBytes> {
        input.get(base..)?.first_chunk()
    }

    /// The bytes of this block.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn bytes<'b>(&self, input: &'b [u8]) -> &'b BlockBytes {
        Self::bytes_at(input, self.base).unwrap_or(NO_BLOCK)
    }

    #[inline(always)]
    pub(crate) fn forget(&mut self) {
        self.firsts = 0;
    }
}
