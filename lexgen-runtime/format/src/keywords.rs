//! Keywords by perfect hash: one probe with no branch, once the end of a word is known.
//!
//! The generator searches for a [`KeywordHash`] that gives each [`Key`] a slot of its own, and the
//! compiler then fills the [`Keywords`] of the program with that same hash.

use core::hint::select_unpredictable;

use crate::Action;

const KEY_LEN: usize = 8;
/// The longest word that the block filter finds. Any longer word has the padding of this one.
const LONGEST: usize = 64;
/// The bit by which the two cases of a letter differ, for each byte of a key.
const CASE_BITS: u64 = u64::from_le_bytes([0x20; KEY_LEN]);

/// A word that is told from an identifier by its hash.
#[derive(Clone, Copy, Debug)]
pub struct Keyword<'t> {
    /// Its text, in ASCII.
    pub text: &'t [u8],
    /// Whether its letters match in either case.
    pub any_case: bool,
    /// Its rule, or [`Action::CONFIRM`] if only the DFA can tell whether a word is this keyword.
    pub action: Action,
}

/// The first eight bytes of a word, padded with 0xFF, a byte that UTF-8 never has.
///
/// In a longer word the padding replaces the first byte instead, so that no short word has its key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Key(u64);

impl Key {
    /// How many bytes of a word a key holds.
    pub const LEN: usize = KEY_LEN;

    /// The key of a word.
    #[inline]
    pub const fn of(text: &[u8]) -> Self {
        Self(head(text, text) | padding(text.len()))
    }

    /// The bits of case of the letters in this key.
    const fn letters(self) -> u64 {
        let (bytes, mut letters, mut index) = (self.0.to_le_bytes(), 0, 0);
        while index < KEY_LEN {
            if bytes[index].is_ascii_alphabetic() {
                letters |= 0xFF << (8 * index);
            }
            index += 1;
        }
        letters & CASE_BITS
    }
}

/// The bits that are set in the key of any word of `len` bytes.
#[inline]
const fn padding(len: usize) -> u64 {
    if len > KEY_LEN { 0xFF } else { u64::MAX.unbounded_shl(8 * len as u32) }
}

/// The first eight bytes of `rest`, which ends `bytes`, with zeros past the end.
#[inline(always)]
const fn head(bytes: &[u8], rest: &[u8]) -> u64 {
    match *rest {
        [a, b, c, d, e, f, g, h, ..] => u64::from_le_bytes([a, b, c, d, e, f, g, h]),
        _ => head_near_end(bytes, bytes.len() - rest.len()),
    }
}

#[inline]
const fn head_near_end(bytes: &[u8], start: usize) -> u64 {
    if let Some(last) = bytes.last_chunk() {
        return u64::from_le_bytes(*last).unbounded_shr(8 * (start + KEY_LEN - bytes.len()) as u32);
    }
    let (mut head, mut at) = (0, bytes.len());
    while at > start {
        at -= 1;
        head = head << 8 | bytes[at] as u64;
    }
    head
}

/// How the keys of a mode are hashed.
#[derive(Clone, Copy, Debug)]
pub struct KeywordHash {
    /// Mixes a key into a hash.
    pub multiplier: u64,
    /// Whether some keyword ignores case, so that both cases must hash alike.
    pub any_case: bool,
    /// How many slots there are: a power of two.
    pub slots: usize,
    /// How many buckets there are, each with a displacement of its slots. Few keywords need none.
    pub buckets: usize,
}

impl KeywordHash {
    /// What is hashed of `key`. Keywords for which this is equal share a slot.
    #[inline(always)]
    pub const fn fold(self, key: Key) -> Key {
        if self.any_case { Key(key.0 | CASE_BITS) } else { key }
    }

    /// The bucket of `key`, and its slot before any displacement.
    #[inline(always)]
    pub const fn place(self, key: Key) -> (usize, usize) {
        let (mut mixed, mut bucket) = (self.fold(key).0.wrapping_mul(self.multiplier), 0);
        if self.buckets > 0 {
            mixed = (mixed ^ mixed >> 32).wrapping_mul(self.multiplier);
            bucket = (mixed >> 32) as usize % self.buckets;
        }
        (bucket, (mixed >> (u64::BITS - self.slots.trailing_zeros())) as usize)
    }

    /// Where a displacement moves `slot`.
    #[inline(always)]
    pub const fn displace(self, slot: usize, displacement: u16) -> usize {
        (slot ^ displacement as usize) % self.slots
    }

    #[inline(always)]
    const fn slot(self, key: Key, displacements: &[u16]) -> usize {
        let (bucket, slot) = self.place(key);
        if self.buckets > 0 { self.displace(slot, displacements[bucket]) } else { slot }
    }
}

/// The hash table of a mode's keywords.
pub struct Keywords<const SLOTS: usize, const BUCKETS: usize> {
    /// The padding for each length from 1 on.
    padding: [u64; LONGEST],
    displacements: [u16; BUCKETS],
    /// The key in each slot, with the bits of `ignored` set.
    keys: [u64; SLOTS],
    /// The bits in which a word may differ from the key: those of case.
    ignored: [u64; SLOTS],
    actions: [u16; SLOTS],
    /// The keywords that are longer than a key, and for each slot the first of them that has it.
    long: &'static [Keyword<'static>],
    first_long: [u16; SLOTS],
}

impl<const SLOTS: usize, const BUCKETS: usize> Keywords<SLOTS, BUCKETS> {
    /// No word has the key of an empty slot, which is all padding.
    const EMPTY: u64 = u64::MAX;

    /// The table with each keyword in the slot that `hash` gives it.
    ///
    /// Those that are longer than a key are in `long`, where any that share a slot must be neighbours.
    pub const fn new(
        hash: KeywordHash,
        displacements: [u16; BUCKETS],
        mut short: &[Keyword<'_>],
        long: &'static [Keyword<'static>],
    ) -> Self {
        let mut table = Self {
            padding: [padding(LONGEST); LONGEST],
            displacements,
            keys: [Self::EMPTY; SLOTS],
            ignored: [0; SLOTS],
            actions: [Action::CONFIRM.0 as u16; SLOTS],
            long,
            first_long: [u16::MAX; SLOTS],
        };
        let mut len = 1;
        while len <= KEY_LEN {
            table.padding[len - 1] = padding(len);
            len += 1;
        }
        while let [keyword, rest @ ..] = short {
            table.insert(hash, keyword);
            short = rest;
        }
        let mut index = long.len();
        while index > 0 {
            index -= 1;
            table.first_long[table.insert(hash, &long[index])] = index as u16;
        }
        table
    }

    const fn insert(&mut self, hash: KeywordHash, keyword: &Keyword<'_>) -> usize {
        let key = Key::of(keyword.text);
        let slot = hash.slot(key, &self.displacements);
        let is_shared = self.keys[slot] != Self::EMPTY;
        if is_shared {
            self.ignored[slot] |= self.keys[slot] ^ key.0;
        }
        if keyword.any_case {
            self.ignored[slot] |= key.letters();
        }
        self.keys[slot] = key.0 | self.ignored[slot];
        let is_decided = !is_shared && keyword.text.len() <= KEY_LEN;
        self.actions[slot] = if is_decided { keyword.action } else { Action::CONFIRM }.0 as u16;
        slot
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
        let len = end - start;
        self.probe(
            hash,
            head(bytes, &bytes[start..]),
            if len < LONGEST { len } else { LONGEST },
            otherwise,
        )
    }

    /// The action of the long keyword `word`, or else [`Action::CONFIRM`].
    #[inline]
    pub fn find_long(&self, hash: KeywordHash, word: &[u8]) -> Action {
        let key = hash.fold(Key::of(word));
        let first = usize::from(self.first_long[hash.slot(key, &self.displacements)]);
        let mut rivals =
            self.long.iter().skip(first).take_while(|it| hash.fold(Key::of(it.text)) == key);
        let is_word = |it: &&Keyword<'_>| {
            if hash.any_case && it.any_case {
                it.text.eq_ignore_ascii_case(word)
            } else {
                it.text == word
            }
        };
        rivals.find(is_word).map_or(Action::CONFIRM, |keyword| keyword.action)
    }

    /// The action of a keyword of 1 to 64 bytes that begins with the bytes of `head`, or else `otherwise`.
    #[inline(always)]
    pub fn probe(&self, hash: KeywordHash, head: u64, len: usize, otherwise: Action) -> Action {
        let mut key = head | self.padding[len.wrapping_sub(1) % LONGEST];
        let slot = hash.slot(Key(key), &self.displacements);
        if hash.any_case {
            key |= self.ignored[slot];
        }
        Action(select_unpredictable(key == self.keys[slot], self.actions[slot] as u32, otherwise.0))
    }
}
