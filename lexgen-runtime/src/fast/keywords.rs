//! Keywords by perfect hash: one probe with no branch, once a word's end is known.

use core::hint::select_unpredictable;

use crate::table::Action;

/// A slot of the hash table. An empty one has length 0.
#[derive(Clone, Copy)]
pub struct Keyword {
    /// The first eight bytes, padded with zeros.
    pub head: u64,
    /// The bits of `head` that a word must share, if case can differ.
    pub care: u64,
    /// The length in bytes.
    pub len: u32,
    /// The keyword's action, or [`Action::CONFIRM`] if the head does not settle it.
    pub action: Action,
}

/// The keywords of a mode. `lexgen_macros` finds a hash that gives each its own slot.
pub struct Keywords<const SLOTS: usize, const BUCKETS: usize> {
    /// Mixes a word into a hash.
    pub multiplier: u64,
    /// The bits that are set before hashing, so that both cases hash alike. Zero if case matters to all.
    pub fold: u64,
    /// With many keywords, what moves each bucket of hashes to free slots.
    pub displacements: &'static [u16; BUCKETS],
    /// For each slot, its place in `keywords`. Slots are many, so they are kept small.
    pub slots: &'static [u16; SLOTS],
    /// The keywords, after one empty entry.
    pub keywords: &'static [Keyword],
}

/// For each length up to eight, the bits of that many bytes.
static FIRST_BYTES: [u64; 9] = {
    let mut masks = [u64::MAX; 9];
    let mut len = 0;
    while len < 8 {
        masks[len] = (1 << (8 * len)) - 1;
        len += 1;
    }
    masks
};

impl<const SLOTS: usize, const BUCKETS: usize> Keywords<SLOTS, BUCKETS> {
    /// The action of the keyword `bytes[start..end]`, or else `otherwise`.
    #[inline(always)]
    pub fn find(self, bytes: &[u8], start: usize, end: usize, otherwise: Action) -> Action {
        let head = match bytes.get(start..start.wrapping_add(8)) {
            Some(&[a, b, c, d, e, f, g, h]) => u64::from_le_bytes([a, b, c, d, e, f, g, h]),
            _ => head_near_end(bytes, start),
        };
        self.probe(head, end - start, otherwise)
    }

    /// The same for a word of `len` bytes, given the eight bytes from its start on.
    #[inline(always)]
    pub fn probe(self, head: u64, len: usize, otherwise: Action) -> Action {
        let in_word = FIRST_BYTES[if len < 8 { len } else { 8 }];
        let (folded, head) = ((head | self.fold) & in_word, head & in_word);
        let mut hash = folded.wrapping_add(len as u64).wrapping_mul(self.multiplier);
        let mut displacement = 0;
        if BUCKETS > 0 {
            hash = (hash ^ hash >> 32).wrapping_mul(self.multiplier);
            displacement = self.displacements[(hash >> 32) as usize % BUCKETS] as usize;
        }
        let slot = ((hash >> const { 64 - SLOTS.ilog2() }) as usize ^ displacement) % SLOTS;
        let keyword = &self.keywords[self.slots[slot] as usize];
        let care = if self.fold == 0 { u64::MAX } else { keyword.care };
        let difference = (head ^ keyword.head) & care | (len as u64 ^ keyword.len as u64);
        Action(select_unpredictable(difference == 0, keyword.action.0, otherwise.0))
    }
}

/// The fewer than eight bytes from `start` on, padded with zeros.
#[inline]
fn head_near_end(bytes: &[u8], start: usize) -> u64 {
    match bytes.last_chunk::<8>() {
        Some(last) => u64::from_le_bytes(*last).unbounded_shr(8 * (start + 8 - bytes.len()) as u32),
        None => bytes[start..].iter().rfold(0, |head, &byte| head << 8 | u64::from(byte)),
    }
}
