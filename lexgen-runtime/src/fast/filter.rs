//! The block filter: finds the bounds of the next tokens in 64 bytes at once, with no branch per byte.
//!
//! A block falls into blanks and pieces. A piece is a run of word bytes, or any other single byte.
//! Its first byte and the byte after it say whether it is a whole token; if not, the machine takes it.

use super::{Block, Vector};
use crate::engine::Place;
use crate::table::Action;

const BLOCK: usize = 64;
/// A block, and room to load eight bytes at any piece of it.
const WINDOW: usize = BLOCK + 16;

/// What a piece is, going by its first byte.
#[derive(Clone, Copy)]
pub struct Piece {
    /// Its action, if it is a whole token.
    pub action: u16,
    /// One bit, which it shares with the pieces that the same bytes extend.
    pub group: u16,
}

/// What the derive has worked out for one mode.
pub trait BlockFilter {
    /// A bit for each word byte.
    fn word(bytes: Vector) -> u16;
    /// A bit for each skipped byte.
    fn blank(bytes: Vector) -> u16;
    /// The piece that begins with `first`.
    fn piece(first: u8) -> Piece;
    /// The groups whose pieces are not whole when `after` follows.
    fn extends(after: u8) -> u16;
    /// The action of the keyword of `len` bytes that `head` begins with, or else `action`.
    fn keyword(head: u64, len: usize, action: Action) -> Action;
    /// The mode's machine.
    fn machine(bytes: &[u8], place: &mut Place) -> Action;
}

/// Matches one token, as `Machine::scan` does.
#[inline(always)]
pub fn scan_filtered<F: BlockFilter>(bytes: &[u8], place: &mut Place) -> Action {
    if place.block.firsts == 0 {
        if place.end + WINDOW > bytes.len() {
            return F::machine(bytes, place);
        }
        classify::<F>(bytes, place);
    }
    let Block { base, firsts, lasts } = place.block;
    let (Some(window), true) = (window(bytes, base), firsts != 0) else {
        return F::machine(bytes, place);
    };
    let first = firsts.trailing_zeros() as usize;
    let after = (lasts | 1 << 63).trailing_zeros() as usize + 1;
    let piece = F::piece(window[first]);
    if piece.group & F::extends(window[after]) != 0 {
        return hand_over::<F>(bytes, place, base + first);
    }
    place.block.firsts = firsts & (firsts - 1);
    place.block.lasts = lasts & lasts.wrapping_sub(1);
    (place.start, place.end) = (base + first, base + after);
    let head = window[first..].first_chunk().map_or(0, |head| u64::from_le_bytes(*head));
    F::keyword(head, after.wrapping_sub(first), Action(piece.action.into()))
}

#[inline(always)]
fn window(bytes: &[u8], base: usize) -> Option<&[u8; WINDOW]> {
    bytes.get(base..base.wrapping_add(WINDOW))?.first_chunk()
}

/// Finds the pieces in the block after the current token.
#[inline(never)]
fn classify<F: BlockFilter>(bytes: &[u8], place: &mut Place) {
    let Some(window) = window(bytes, place.end) else { return };
    let (mut word, mut blank): (u64, u64) = (0, 0);
    for (index, chunk) in window[..BLOCK].as_chunks().0.iter().enumerate() {
        let vector = Vector::load(chunk);
        word |= u64::from(F::word(vector)) << (16 * index);
        blank |= u64::from(F::blank(vector)) << (16 * index);
    }
    let single = !(word | blank);
    // A word that touches the end of the block may go on, so it is left to the next block.
    let whole_words = word & u64::MAX.unbounded_shr(word.leading_ones());
    place.block = Block {
        base: place.end,
        firsts: single | whole_words & !(word << 1),
        lasts: single | whole_words & !(word >> 1),
    };
}

/// Lets the machine take the token at `start`, and keeps the pieces that lie after it.
#[inline(never)]
fn hand_over<F: BlockFilter>(bytes: &[u8], place: &mut Place, start: usize) -> Action {
    place.end = start;
    let action = F::machine(bytes, place);
    let block = &mut place.block;
    let rest = u64::MAX.unbounded_shl((place.end - block.base).min(BLOCK) as u32);
    block.firsts &= rest;
    block.lasts &= rest;
    // If the token ended inside a word, that word's last byte is left without a first.
    if block.lasts.trailing_zeros() < block.firsts.trailing_zeros() {
        block.forget();
    }
    action
}
