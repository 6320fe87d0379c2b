//! What the generated machine answers, and the steps that all machines share.

use lexgen_format::Action;

use super::filter::Block;

/// The bounds of the current token within the bytes in memory.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct Bounds {
    /// The offset of the first byte.
    pub start: usize,
    /// This stands between the offsets so that they are never loaded as one vector. That load
    /// would stall, since they have just been stored as two words.
    pub(crate) block: Block,
    /// The offset after the last byte, where lexing goes on.
    pub end: usize,
}

/// What the machine of a mode has matched.
#[derive(Clone, Copy)]
pub struct Found {
    /// What to do.
    pub action: Action,
    /// The offset of the first byte.
    pub start: usize,
    /// The offset after the last byte.
    pub end: usize,
}

impl Bounds {
    /// Makes `found` the current token.
    #[inline(always)]
    pub fn take(&mut self, found: Found) -> Action {
        (self.start, self.end) = (found.start, found.end);
        found.action
    }

    /// Moves the end of the token. What the block filter knows of the bytes after it holds if that is forward.
    #[inline(always)]
    pub(crate) fn move_end(&mut self, end: usize) {
        if end > self.end {
            self.block.keep_from(end);
        } else if end < self.end {
            self.block.forget();
        }
        self.end = end;
    }

    /// Moves the token, which outdates what the block filter knows of the bytes after it.
    #[inline]
    pub(crate) fn set(&mut self, start: usize, end: usize) {
        (self.start, self.end) = (start, end);
        self.block.forget();
    }
}

/// Passes over the byte at `at` and its repeats, four at a time, and may leave the last few.
///
/// A vector would find the end in fewer instructions, but the next token would have to wait for it.
/// Indentation is regular, so the processor predicts these branches and nothing waits.
#[inline(always)]
pub fn pass_repeats(bytes: &[u8], mut at: usize) -> usize {
    let four = u32::from(bytes[at]) * 0x0101_0101;
    while let Some(&[a, b, c, d]) = bytes.get(at..at.wrapping_add(4))
        && u32::from_ne_bytes([a, b, c, d]) == four
    {
        at += 4;
    }
    at
}
