//! The block filter: finds the bounds of the next tokens in 64 bytes at once, with no branch per byte.
//!
//! A block falls into blanks and pieces. A piece is a run of word bytes, or any other single byte.
//! Its first byte and the byte after it say whether it is a whole token; if not, the machine takes it.

use super::{Block, BlockBytes, BlockHolder, Vector};
use crate::engine::{Found, Place};
use crate::table::Action;

const BLOCK: usize = 64;
/// After a token of this many bytes, the machine takes the next one too.
const LONG_TOKEN: usize = 32;

/// What a byte means at either end of a piece.
#[derive(Clone, Copy)]
#[repr(align(8))]
pub struct ByteRole {
    /// The action of a piece that begins with it, if that is a whole token.
    action: u32,
    /// One bit, which such a piece shares with those that the same bytes extend.
    group: u16,
    /// The groups whose pieces are not whole when this byte follows.
    extends: u16,
}

impl ByteRole {
    /// Reads the three fields of each byte's role, as little-endian `u16`s.
    pub const fn unpack(packed: &[u8; 256 * 6]) -> [Self; 256] {
        let mut roles = [Self { action: 0, group: 0, extends: 0 }; 256];
        let (records, mut byte) = (packed.as_chunks().0, 0);
        while byte < 256 {
            let [a, b, c, d, e, f] = records[byte];
            let (group, extends) = (u16::from_le_bytes([c, d]), u16::from_le_bytes([e, f]));
            roles[byte] = Self { action: u32::from_le_bytes([a, b, 0, 0]), group, extends };
            byte += 1;
        }
        roles
    }
}

/// What the derive has worked out for one mode.
pub trait BlockFilter {
    /// A bit for each word byte.
    fn word(bytes: Vector) -> u16;
    /// A bit for each skipped byte.
    fn blank(bytes: Vector) -> u16;
    /// The role of each byte.
    fn roles() -> &'static [ByteRole; 256];
    /// The action of the keyword of `len` bytes that `head` begins with, or else `action`.
    fn keyword(head: u64, len: usize, action: Action) -> Action;
    /// The mode's machine.
    fn machine(bytes: &[u8], at: usize) -> Found;
}

/// Matches one token, as `Machine::scan` does.
#[inline(always)]
pub fn scan_filtered<'b, F: BlockFilter>(
    bytes: &'b [u8],
    place: &mut Place,
    holder: &mut impl BlockHolder<'b>,
) -> Action {
    let block = &mut place.block;
    if block.firsts == 0 {
        // A long token, such as a comment, is mostly followed by another.
        let after_short_token = place.end.wrapping_sub(place.start) < LONG_TOKEN;
        let ahead = bytes.get(place.end..).and_then(<[u8]>::first_chunk);
        if let Some(ahead) = ahead.filter(|_| after_short_token) {
            block.base = place.end;
            holder.hold(ahead);
            (block.firsts, block.lasts) = find_pieces::<F>(ahead);
        }
        if block.firsts == 0 {
            return place.take(F::machine(bytes, place.end));
        }
    }

    let held = holder.held();
    let first = block.firsts.trailing_zeros() as usize;
    let last = block.lasts.trailing_zeros() as usize;
    let role = &F::roles()[usize::from(held[first])];
    if role.group & F::roles()[usize::from(held[last + 1])].extends != 0 {
        let found = F::machine(bytes, block.base + first);
        keep_pieces_from(block, found.end);
        return place.take(found);
    }
    block.firsts &= block.firsts - 1;
    block.lasts &= block.lasts.wrapping_sub(1);
    (place.start, place.end) = (block.base + first, block.base + last + 1);
    let head = held[first..].first_chunk().map_or(0, |head| u64::from_le_bytes(*head));
    F::keyword(head, last.wrapping_sub(first) % BLOCK + 1, Action(role.action))
}

/// A bit for the first byte of each piece in a block, and one for the last.
#[inline(never)]
fn find_pieces<F: BlockFilter>(window: &BlockBytes) -> (u64, u64) {
    let (mut word, mut blank): (u64, u64) = (0, 0);
    for (index, chunk) in window[..BLOCK].as_chunks().0.iter().enumerate() {
        let vector = Vector::load(chunk);
        word |= u64::from(F::word(vector)) << (16 * index);
        blank |= u64::from(F::blank(vector)) << (16 * index);
    }
    let single = !(word | blank);
    // A word that touches the end of the block may go on, so it is left to the next block.
    let whole_words = word & u64::MAX.unbounded_shr(word.leading_ones());
    (single | whole_words & !(word << 1), single | whole_words & !(word >> 1))
}

#[inline(always)]
fn keep_pieces_from(block: &mut Block, offset: usize) {
    let taken = offset.wrapping_sub(block.base);
    let rest = if taken < BLOCK { u64::MAX << taken } else { 0 };
    block.firsts &= rest;
    block.lasts &= rest;
    // If a token ended inside a word, that word's last byte is left below every first byte.
    if block.lasts & block.firsts.wrapping_sub(1) & !block.firsts != 0 {
        block.forget();
    }
}
