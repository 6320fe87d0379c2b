//! Finds a hash that gives each keyword its own slot. The runtime's `Keywords::probe` computes the same.
//!
//! A word is hashed by its first eight bytes and its length. For a few hundred keywords, trying
//! multipliers is enough. More are dealt into buckets, and each bucket is moved to where it fits
//! (Belazzougui, Botelho and Dietzfelbinger's "hash and displace").

use std::cmp::Reverse;
use std::collections::BTreeMap;

use lexgen_automata::{Letter, RuleId};
use lexgen_grammar::table::ActionId;

const HEAD_LEN: usize = 8;
const CASE_BITS: u64 = u64::from_le_bytes([0x20; 8]);
const MOST_UNDISPLACED_SLOTS: usize = 4096;
const ATTEMPTS: usize = 4000;

pub(crate) struct KeywordTable {
    pub(crate) multiplier: u64,
    pub(crate) fold: u64,
    pub(crate) displacements: Vec<u16>,
    /// For each slot, one more than the index of its keyword, or zero.
    pub(crate) slots: Vec<u16>,
    pub(crate) keywords: Vec<Keyword>,
}

#[derive(Clone, Copy)]
pub(crate) struct Keyword {
    pub(crate) head: u64,
    pub(crate) care: u64,
    pub(crate) len: usize,
    /// `None` where the head and the length do not settle which word it is.
    pub(crate) action: Option<ActionId>,
}

impl Keyword {
    fn new(action: Option<ActionId>, word: &[Letter]) -> Self {
        let (mut head, mut care): (u64, u64) = (0, u64::MAX);
        for (index, letter) in word.iter().take(HEAD_LEN).enumerate() {
            head |= u64::from(letter.byte) << (8 * index);
            care &= !(u64::from(letter.any_case) << (8 * index + 5));
        }
        Self { head, care, len: word.len(), action: action.filter(|_| word.len() <= HEAD_LEN) }
    }

    fn key(&self, fold: u64) -> u64 {
        let in_word = !u64::MAX.unbounded_shl(8 * self.len.min(HEAD_LEN) as u32);
        ((self.head | fold) & in_word).wrapping_add(self.len as u64)
    }
}

/// Drops each word whose key is that of a word of another length, and returns the bits to fold.
pub(super) fn keep_hashable(words: &mut BTreeMap<RuleId, Vec<Letter>>) -> u64 {
    let fold = if words.values().flatten().any(|letter| letter.any_case) { CASE_BITS } else { 0 };
    let mut len_of_key: BTreeMap<u64, usize> = BTreeMap::new();
    words.retain(|_, word| {
        *len_of_key.entry(Keyword::new(None, word).key(fold)).or_insert(word.len()) == word.len()
    });
    fold
}

impl KeywordTable {
    pub(super) fn new(words: &[(ActionId, &[Letter])], fold: u64) -> Option<Self> {
        let mut by_key: BTreeMap<u64, Keyword> = BTreeMap::new();
        for &(action, word) in words {
            let keyword = Keyword::new(Some(action), word);
            let share = |known: &mut Keyword| {
                known.care &= keyword.care & !(known.head ^ keyword.head);
                known.action = None;
            };
            by_key.entry(keyword.key(fold)).and_modify(share).or_insert(keyword);
        }
        let (keys, keywords): (Vec<u64>, Vec<Keyword>) = by_key.into_iter().unzip();
        let count = keys.len();
        if count == 0 {
            return None;
        }

        // With n²/10 slots, one multiplier in about 150 has no collision.
        let sparse = (count * count / 10).max(2 * count).next_power_of_two();
        let (slots, buckets) = match sparse {
            ..=MOST_UNDISPLACED_SLOTS => (sparse, 0),
            _ => ((2 * count).next_power_of_two().min(1 << 16), (count / 2).next_power_of_two()),
        };
        let mut table = Self {
            multiplier: 0,
            fold,
            displacements: vec![0; buckets],
            slots: vec![0; slots],
            keywords,
        };
        let found = multipliers().take(ATTEMPTS).any(|multiplier| {
            table.multiplier = multiplier;
            table.slots = vec![0; slots];
            if buckets == 0 { table.place(&keys) } else { table.displace(&keys) }
        });
        found.then_some(table)
    }

    fn slot(&self, hash: u64) -> usize {
        (hash >> (64 - self.slots.len().ilog2())) as usize
    }

    fn place(&mut self, keys: &[u64]) -> bool {
        (1..).zip(keys).all(|(number, key)| {
            let slot = self.slot(key.wrapping_mul(self.multiplier));
            std::mem::replace(&mut self.slots[slot], number) == 0
        })
    }

    /// Places the fullest buckets first, while there is most room.
    fn displace(&mut self, keys: &[u64]) -> bool {
        let mut buckets: Vec<BTreeMap<usize, u16>> =
            vec![BTreeMap::new(); self.displacements.len()];
        for (number, key) in (1..).zip(keys) {
            let hash = key.wrapping_mul(self.multiplier);
            let hash = (hash ^ hash >> 32).wrapping_mul(self.multiplier);
            let bucket = (hash >> 32) as usize % buckets.len();
            if buckets[bucket].insert(self.slot(hash), number).is_some() {
                return false;
            }
        }
        let mut order: Vec<usize> = (0..buckets.len()).collect();
        order.sort_by_key(|&bucket| Reverse(buckets[bucket].len()));
        order.into_iter().all(|bucket| {
            let fits = |&by: &usize| buckets[bucket].keys().all(|slot| self.slots[slot ^ by] == 0);
            let Some(by) = (0..self.slots.len()).find(fits) else { return false };
            self.displacements[bucket] = by as u16;
            buckets[bucket].iter().for_each(|(slot, &number)| self.slots[slot ^ by] = number);
            true
        })
    }
}

/// Odd numbers from a fixed xorshift sequence, so that the generated code is the same in every build.
fn multipliers() -> impl Iterator<Item = u64> {
    let next = |&state: &u64| {
        let state = state ^ state << 13;
        let state = state ^ state >> 7;
        Some(state ^ state << 17)
    };
    std::iter::successors(Some(0x9E37_79B9_7F4A_7C15), next).map(|state| state | 1)
}
