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
    #[inline(always)]
    pub(crate) fn forget(&mut self) {
        self.firsts = 0;
    }
}

/// Holds the bytes of a block from one token to the next. Their length is known, so reads need no checks.
pub trait BlockHolder<'b> {
    /// Holds `bytes` from now on.
    fn hold(&mut self, bytes: &'b BlockBytes);
    /// The bytes.
    fn held(&self) -> &BlockBytes;
}

/// A scanner borrows them.
impl<'b> BlockHolder<'b> for &'b BlockBytes {
    #[inline(always)]
    fn hold(&mut self, bytes: &'b BlockBytes) {
        *self = bytes;
    }

    #[inline(always)]
    fn held(&self) -> &BlockBytes {
        self
    }
}

/// A stream cannot borrow from its own buffer, so it copies them.
impl BlockHolder<'_> for BlockBytes {
    #[inline(always)]
    fn hold(&mut self, bytes: &BlockBytes) {
        *self = *bytes;
    }

    #[inline(always)]
    fn held(&self) -> &BlockBytes {
        self
    }
}
