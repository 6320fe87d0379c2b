//! Finds a hash that gives each keyword a slot of its own.
//!
//! For a hundred keywords, trying multipliers is enough. More are dealt into buckets, and each
//! bucket is moved to where it fits (the method known as "hash and displace").

use std::cmp::Reverse;

use lexgen_automata::Letter;
use lexgen_automata::sorted::{SortedSet, sort_by_key};
use lexgen_format::{Action, Key, KeywordHash};

const MOST_UNDISPLACED_SLOTS: usize = 1024;
const ATTEMPTS: usize = 4000;

pub(crate) struct KeywordTable {
    pub(crate) hash: KeywordHash,
    pub(crate) displacements: Vec<u16>,
    pub(crate) words: Vec<Word>,
}

/// A [`Keyword`](lexgen_format::Keyword) that owns its text.
pub(crate) struct Word {
    pub(crate) text: Vec<u8>,
    pub(crate) any_case: bool,
    pub(crate) action: Action,
}

impl Word {
    /// A word without an action is confirmed on the DFA, as is one in which only some letters ignore case.
    pub(super) fn new(letters: &[Letter], action: Option<Action>) -> Self {
        let any_case = letters.iter().any(|letter| letter.any_case);
        let is_even =
            |letter: &Letter| letter.any_case == any_case || !letter.byte.is_ascii_alphabetic();
        let action = action.filter(|_| letters.iter().all(is_even)).unwrap_or(Action::CONFIRM);
        Self { text: letters.iter().map(|letter| letter.byte).collect(), any_case, action }
    }
}

impl KeywordTable {
    /// The table for `words`, unless there are none or no hash is found.
    pub(super) fn new(mut words: Vec<Word>) -> Option<Self> {
        let any_case = words.iter().any(|word| word.any_case);
        let mut hash = KeywordHash { multiplier: 0, any_case, slots: 0, buckets: 0 };
        let keys: SortedSet<Key> =
            words.iter().map(|word| hash.fold(Key::of(&word.text))).collect();
        let count = Some(keys.len()).filter(|&count| count > 0)?;

        // With n²/10 slots, one multiplier in about 150 has no collision.
        hash.slots = (count * count / 10).max(2 * count).next_power_of_two();
        if hash.slots > MOST_UNDISPLACED_SLOTS {
            hash.slots = (2 * count).next_power_of_two().min(1 << 16);
            hash.buckets = (count / 2).next_power_of_two();
        }
        let (hash, displacements) = multipliers().take(ATTEMPTS).find_map(|multiplier| {
            let hash = KeywordHash { multiplier, ..hash };
            Some((hash, displacements(hash, &keys)?))
        })?;
        sort_by_key(&mut words, |word| hash.fold(Key::of(&word.text)));
        Some(Self { hash, displacements, words })
    }
}

/// The displacement of each bucket under which no two of `keys` collide, if there are such.
fn displacements(hash: KeywordHash, keys: &SortedSet<Key>) -> Option<Vec<u16>> {
    let mut is_taken = vec![false; hash.slots];
    if hash.buckets == 0 {
        let is_free = |&key: &Key| !std::mem::replace(&mut is_taken[hash.place(key).1], true);
        return keys.iter().all(is_free).then(Vec::new);
    }

    let mut buckets: Vec<SortedSet<usize>> = vec![SortedSet::new(); hash.buckets];
    for (bucket, slot) in keys.iter().map(|&key| hash.place(key)) {
        buckets[bucket].insert(slot).then_some(())?;
    }
    // The fullest buckets are placed first, while there is most room.
    let mut order: Vec<usize> = (0..buckets.len()).collect();
    sort_by_key(&mut order, |&bucket| Reverse(buckets[bucket].len()));
    let mut displacements: Vec<u16> = vec![0; hash.buckets];
    for bucket in order {
        let moved = |by: u16| buckets[bucket].iter().map(move |&slot| hash.displace(slot, by));
        let by =
            (0..=u16::MAX).take(hash.slots).find(|&by| moved(by).all(|slot| !is_taken[slot]))?;
        moved(by).for_each(|slot| is_taken[slot] = true);
        displacements[bucket] = by;
    }
    Some(displacements)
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
