//! Finds a hash that gives each keyword its own slot. The runtime's `Keywords::probe` computes the same.
//!
//! For a hundred keywords, trying multipliers is enough. More are dealt into buckets, and each
//! bucket is moved to where it fits (the method known as "hash and displace").

use std::cmp::Reverse;
use std::collections::BTreeMap;

use lexgen_automata::Letter;
use lexgen_grammar::table::ActionId;

const KEY_LEN: usize = 8;
const CASE_BITS: u64 = u64::from_le_bytes([0x20; KEY_LEN]);
const MOST_UNDISPLACED_SLOTS: usize = 1024;
const ATTEMPTS: usize = 4000;

pub(crate) struct KeywordTable {
    pub(crate) multiplier: u64,
    pub(crate) any_case: bool,
    pub(crate) displacements: Vec<u16>,
    pub(crate) slots: Vec<Option<Keyword>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Keyword {
    pub(crate) key: u64,
    pub(crate) ignored: u64,
    /// `None` where the key does not settle which word it is.
    pub(crate) action: Option<ActionId>,
}

impl Keyword {
    fn new(action: Option<ActionId>, word: &[Letter]) -> Self {
        let (mut key, mut ignored) = ([0xFF; KEY_LEN], [0; KEY_LEN]);
        let is_long = word.len() > KEY_LEN;
        for (index, letter) in word.iter().enumerate().take(KEY_LEN).skip(is_long.into()) {
            (key[index], ignored[index]) = (letter.byte, if letter.any_case { 0x20 } else { 0 });
        }
        Self {
            key: u64::from_le_bytes(key),
            ignored: u64::from_le_bytes(ignored),
            action: action.filter(|_| !is_long),
        }
    }
}

impl KeywordTable {
    /// The table for `words`. One without an action is confirmed on the DFA whenever its key is met.
    pub(super) fn new(words: &[(Option<ActionId>, &[Letter])]) -> Option<Self> {
        let any_case = words.iter().flat_map(|(_, word)| *word).any(|letter| letter.any_case);
        let mut by_key: BTreeMap<u64, Keyword> = BTreeMap::new();
        for &(action, word) in words {
            let keyword = Keyword::new(action, word);
            let share = |known: &mut Keyword| {
                known.ignored |= keyword.ignored | known.key ^ keyword.key;
                known.action = None;
            };
            by_key
                .entry(if any_case { keyword.key | CASE_BITS } else { keyword.key })
                .and_modify(share)
                .or_insert(keyword);
        }
        let count = by_key.len();
        if count == 0 {
            return None;
        }

        // With n²/10 slots, one multiplier in about 150 has no collision.
        let sparse = (count * count / 10).max(2 * count).next_power_of_two();
        let (slots, buckets) = match sparse {
            ..=MOST_UNDISPLACED_SLOTS => (sparse, 0),
            _ => ((2 * count).next_power_of_two().min(1 << 16), (count / 2).next_power_of_two()),
        };
        let mut table =
            Self { multiplier: 0, any_case, displacements: vec![0; buckets], slots: Vec::new() };
        let found = multipliers().take(ATTEMPTS).any(|multiplier| {
            (table.multiplier, table.slots) = (multiplier, vec![None; slots]);
            if buckets == 0 { table.place(&by_key) } else { table.displace(&by_key) }
        });
        found.then_some(table)
    }

    fn slot(&self, hash: u64) -> usize {
        (hash >> (64 - self.slots.len().ilog2())) as usize
    }

    fn place(&mut self, keywords: &BTreeMap<u64, Keyword>) -> bool {
        keywords.iter().all(|(key, &keyword)| {
            let slot = self.slot(key.wrapping_mul(self.multiplier));
            self.slots[slot].replace(keyword).is_none()
        })
    }

    /// Places the fullest buckets first, while there is most room.
    fn displace(&mut self, keywords: &BTreeMap<u64, Keyword>) -> bool {
        let mut buckets: Vec<BTreeMap<usize, Keyword>> =
            vec![BTreeMap::new(); self.displacements.len()];
        for (key, &keyword) in keywords {
            let hash = key.wrapping_mul(self.multiplier);
            let hash = (hash ^ hash >> 32).wrapping_mul(self.multiplier);
            let bucket = (hash >> 32) as usize % buckets.len();
            if buckets[bucket].insert(self.slot(hash), keyword).is_some() {
                return false;
            }
        }
        let mut order: Vec<usize> = (0..buckets.len()).collect();
        order.sort_by_key(|&bucket| Reverse(buckets[bucket].len()));
        order.into_iter().all(|bucket| {
            let fits =
                |&by: &usize| buckets[bucket].keys().all(|slot| self.slots[slot ^ by].is_none());
            let Some(by) = (0..self.slots.len()).find(fits) else { return false };
            self.displacements[bucket] = by as u16;
            buckets[bucket]
                .iter()
                .for_each(|(slot, &keyword)| self.slots[slot ^ by] = Some(keyword));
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
