//! Keywords by perfect hash: one probe with no branch, once a word's end is known.
//!
//! A word's key is its first eight bytes, padded with 0xFF, a byte that UTF-8 never has. In a longer
//! word the padding replaces the first byte instead, so that no short word has the same key.

use core::hint::select_unpredictable;

use crate::table::Action;

const KEY_LEN: usize = 8;
/// The longest word that the block filter finds, and so the longest that needs no clamping.
const LONGEST: usize = 64;
const CASE_BITS: u64 = u64::from_le_bytes([0x20; KEY_LEN]);

/// A slot of the hash table.
#[derive(Clone, Copy)]
pub struct Keyword {
    /// The key, with `ignored` set.
    pub key: u64,
    /// The bits in which a word may differ: those of case.
    pub ignored: u64,
    /// The keyword's action, or [`Action::CONFIRM`] if the key does not settle it.
    pub action: Action,
}

/// The keywords of a mode, in slots that `lexgen_macros` has found for them.
pub struct Keywords<const SLOTS: usize, const BUCKETS: usize> {
    /// For each length from 1 on, the bytes of the key that are padding.
    padding: [u64; LONGEST],
    /// With many keywords, what moves each bucket of hashes to free slots.
    displacements: [u16; BUCKETS],
    keys: [u64; SLOTS],
    ignored: [u64; SLOTS],
    actions: [u16; SLOTS],
}

/// How a mode's keys are hashed.
#[derive(Clone, Copy)]
pub struct KeywordHash {
    /// Mixes a key into a hash.
    pub multiplier: u64,
    /// Whether some keyword ignores case, so that both cases must hash alike.
    pub any_case: bool,
}

impl<const SLOTS: usize, const BUCKETS: usize> Keywords<SLOTS, BUCKETS> {
    /// The table with each of `keywords` in its slot.
    pub const fn new(displacements: [u16; BUCKETS], mut keywords: &[(usize, Keyword)]) -> Self {
        // No word has the key of an empty slot, which is all padding.
        let (keys, ignored, actions) =
            ([u64::MAX; SLOTS], [0; SLOTS], [Action::CONFIRM.0 as u16; SLOTS]);
        let mut table = Self { padding: [0xFF; LONGEST], displacements, keys, ignored, actions };
        let mut len = 1;
        while len <= KEY_LEN {
            table.padding[len - 1] = u64::MAX.unbounded_shl(8 * len as u32);
            len += 1;
        }
        while let [(slot, keyword), rest @ ..] = keywords {
            table.keys[*slot] = keyword.key;
            table.ignored[*slot] = keyword.ignored;
            table.actions[*slot] = keyword.action.0 as u16;
            keywords = rest;
        }
        table
    }

    /// The action of the keyword `bytes[start..end]`, or else `otherwise`.
    #[inline(always)]
    pub fn find(
        &self,
        hash: KeywordHash,
        bytes: &[u8],
        start: usize,
        end: usize,
        otherwise: Action,
    ) -> Action {
        let head = match bytes.split_at(start).1 {
            &[a, b, c, d, e, f, g, h, ..] => u64::from_le_bytes([a, b, c, d, e, f, g, h]),
            _ => head_near_end(bytes, start),
        };
        let len = end - start;
        self.probe(hash, head, if len < LONGEST { len } else { LONGEST }, otherwise)
    }

    /// The same for a word of 1 to 64 bytes, given the eight bytes from its start on.
    #[inline(always)]
    pub fn probe(&self, hash: KeywordHash, head: u64, len: usize, otherwise: Action) -> Action {
        let mut key = head | self.padding[len.wrapping_sub(1) % LONGEST];
        let mut mixed =
            (if hash.any_case { key | CASE_BITS } else { key }).wrapping_mul(hash.multiplier);
        let mut displacement = 0;
        if BUCKETS > 0 {
            mixed = (mixed ^ mixed >> 32).wrapping_mul(hash.multiplier);
            displacement = self.displacements[(mixed >> 32) as usize % BUCKETS] as usize;
        }
        let slot = ((mixed >> const { 64 - SLOTS.ilog2() }) as usize ^ displacement) % SLOTS;
        if hash.any_case {
            key |= self.ignored[slot];
        }
        Action(select_unpredictable(key == self.keys[slot], self.actions[slot] as u32, otherwise.0))
    }
}

/// The fewer than eight bytes from `start` on.
#[inline]
fn head_near_end(bytes: &[u8], start: usize) -> u64 {
    match bytes.last_chunk::<KEY_LEN>() {
        Some(last) => {
            u64::from_le_bytes(*last).unbounded_shr(8 * (start + KEY_LEN - bytes.len()) as u32)
        }
        None => bytes[start..].iter().rfold(0, |head, &byte| head << 8 | u64::from(byte)),
    }
}
