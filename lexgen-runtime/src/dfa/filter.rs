//! The block filter: finds the bounds of the next tokens in 64 bytes at once, with no branch per byte.
//!
//! A block falls into blanks and pieces. A piece is a run of word bytes, a run of spaces, or any other single byte.
//! Its first byte and the byte after it say whether it is a whole token; if not, the machine takes it.

use lexgen_format::{Action, ByteRole, Previous};

use super::{Bounds, Found, Vector};
use crate::base::work::Work;

const BLOCK: usize = 64;
/// After a token of this many bytes, the machine takes the next one too.
const LONG_TOKEN: usize = 32;

/// The 64 bytes of a block, and room to load eight bytes at any of them.
pub type BlockBytes = [u8; 72];

/// Stands in while there is no block.
pub const NO_BLOCK: &BlockBytes = &[0; 72];

/// The pieces not yet lexed in the 64 bytes from `base`: a bit for the first byte of each, and one for the last.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Block {
    base: usize,
    firsts: u64,
    lasts: u64,
}

impl Block {
    #[inline(always)]
    pub(crate) fn forget(&mut self) {
        (self.firsts, self.lasts) = (0, 0);
    }

    /// Drops the bytes before `offset`, which something else has lexed. The rest of a run is still a piece.
    #[inline(always)]
    pub(crate) fn keep_from(&mut self, offset: usize) {
        let taken = offset.wrapping_sub(self.base);
        let rest = if taken < BLOCK { u64::MAX << taken } else { 0 };
        self.firsts &= rest;
        self.lasts &= rest;
        // If a token ended inside a run, that run's last byte is left below every first byte.
        let is_inside_run = self.lasts & self.firsts.wrapping_sub(1) & !self.firsts != 0;
        self.firsts |= u64::from(is_inside_run).wrapping_shl(taken as u32);
    }
}

/// Holds the bytes of a block from one token to the next. Their length is known, so reads need no checks.
pub trait BlockHolder<'b> {
    /// Holds `bytes` from now on.
    fn hold(&mut self, bytes: &'b BlockBytes);
    /// The bytes.
    fn held(&self) -> &BlockBytes;
}

/// A scanner borrows the bytes from its source.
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

/// A stream cannot borrow from its own buffer, so it copies the bytes.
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

/// What the derive has worked out for one mode.
pub trait BlockFilter {
    /// A bit for each word byte.
    fn word(bytes: Vector) -> u16;
    /// A bit for each byte of white space that is a token.
    fn space(bytes: Vector) -> u16;
    /// A bit for each skipped byte.
    fn blank(bytes: Vector) -> u16;
    /// The role of each byte.
    fn roles() -> &'static [ByteRole; 256];
    /// The action of the keyword of `len` bytes that `head` begins with, or else `action`.
    fn keyword(head: u64, len: usize, action: Action) -> Action;
    /// The mode's machine.
    fn machine(bytes: &[u8], at: usize, previous: Previous) -> Found;
}

/// Matches one token, as `Machine::scan` does.
#[inline(always)]
pub fn scan_filtered<'b, F: BlockFilter>(
    previous: Previous,
    bytes: &'b [u8],
    bounds: &mut Bounds,
    holder: &mut impl BlockHolder<'b>,
) -> Action {
    let block = &mut bounds.block;
    if block.firsts == 0 {
        // A long token, such as a comment, is mostly followed by another.
        let after_short_token = bounds.end.wrapping_sub(bounds.start) < LONG_TOKEN;
        let ahead = bytes.get(bounds.end..).and_then(<[u8]>::first_chunk);
        if let Some(ahead) = ahead.filter(|_| after_short_token) {
            block.base = bounds.end;
            holder.hold(ahead);
            (block.firsts, block.lasts) = find_pieces::<F>(ahead);
        }
        if block.firsts == 0 {
            return bounds.take(F::machine(bytes, bounds.end, previous));
        }
    }

    let held = holder.held();
    let first = block.firsts.trailing_zeros() as usize;
    let last = block.lasts.trailing_zeros() as usize;
    let role = &F::roles()[usize::from(held[first])];
    if role.group & F::roles()[usize::from(held[last + 1])].extends != 0 {
        let found = F::machine(bytes, block.base + first, previous);
        block.keep_from(found.end);
        return bounds.take(found);
    }
    block.firsts &= block.firsts - 1;
    block.lasts &= block.lasts.wrapping_sub(1);
    (bounds.start, bounds.end) = (block.base + first, block.base + last + 1);
    let head = held[first..].first_chunk().map_or(0, |head| u64::from_le_bytes(*head));
    F::keyword(head, last.wrapping_sub(first) % BLOCK + 1, role.action)
}

/// A bit for the first byte of each piece in a block, and one for the last.
#[inline(never)]
fn find_pieces<F: BlockFilter>(window: &BlockBytes) -> (u64, u64) {
    let [mut word, mut space, mut blank]: [u64; 3] = [0; 3];
    for (index, chunk) in window[..BLOCK].as_chunks().0.iter().enumerate() {
        let vector = Vector::load(chunk);
        word |= u64::from(F::word(vector)) << (16 * index);
        space |= u64::from(F::space(vector)) << (16 * index);
        blank |= u64::from(F::blank(vector)) << (16 * index);
    }
    Work::Machine.add(BLOCK);
    let (single, words, spaces) = (!(word | space | blank), runs(word), runs(space));
    (single | words.0 | spaces.0, single | words.1 | spaces.1)
}

/// The first and the last bit of each run. One that touches the end of the block may go on, so it is left to the next.
#[inline(always)]
fn runs(bits: u64) -> (u64, u64) {
    let whole = bits & u64::MAX.unbounded_shr(bits.leading_ones());
    (whole & !(bits << 1), whole & !(bits >> 1))
}
