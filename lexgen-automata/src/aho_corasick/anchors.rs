//! A few bytes that are likely rare, and of which every word has one. A search may skip text without them.

use super::Word;
use crate::sorted::sort_by_key;

/// How many bytes the search can look for at once.
pub(super) const ANCHORS: usize = 3;

/// The bytes that prose and code are full of, in tiers from the commonest down. Other lower-case
/// letters, capitals, digits and signs are taken to be rare. A wrong guess only costs speed.
const COMMON: [&[u8]; 4] =
    [b" etaoinsr", b"lcdhupm\n\t_,.\"()0", b"fgbyw\r;:=*/-1ETSIA", b"vkx{}>2RNLOCP"];

#[derive(Clone, Copy, Debug)]
pub(super) struct Anchors {
    /// If fewer are needed, they begin again.
    pub(super) bytes: [u8; ANCHORS],
    /// No word begins further than this before its first anchor.
    pub(super) reach: usize,
}

impl Anchors {
    /// The anchors from the rarest tiers that have any.
    pub(super) fn choose(words: &[Word<'_>]) -> Option<Self> {
        let chosen = (0..=COMMON.len()).rev().find_map(|tiers| cover(words, &COMMON[..tiers]))?;
        let first_anchor = |word: &Word<'_>| first_of(&chosen, word);
        Some(Self {
            reach: words.iter().filter_map(first_anchor).max()?,
            bytes: std::array::from_fn(|index| chosen[index % chosen.len()]),
        })
    }
}

/// A greedy set cover of the words by bytes that are not `banned`.
fn cover(words: &[Word<'_>], banned: &[&[u8]]) -> Option<Vec<u8>> {
    let mut allowed = [true; 256];
    banned.concat().into_iter().for_each(|byte| allowed[byte as usize] = false);
    // Text in another script is full of the few bytes that begin its characters.
    allowed[0xC0..].fill(false);

    let (mut uncovered, mut chosen) = (words.to_vec(), Vec::new());
    while !uncovered.is_empty() {
        let best = most_shared(&uncovered, &allowed)?;
        chosen.push(best);
        if uncovered.iter().any(|word| word.ignore_case && first_of(&chosen, word).is_none()) {
            chosen.extend(other_case(best));
        }
        if chosen.len() > ANCHORS {
            return None;
        }
        uncovered.retain(|word| first_of(&chosen, word).is_none());
    }
    Some(chosen)
}

/// The allowed byte that is in the most words, unless some word has none.
fn most_shared(words: &[Word<'_>], allowed: &[bool; 256]) -> Option<u8> {
    let mut counts = [0_usize; 256];
    for word in words {
        let is_allowed = |byte: u8| spellings(word, byte).iter().all(|&b| allowed[b as usize]);
        let mut bytes: Vec<u8> = word.text.iter().copied().filter(|&b| is_allowed(b)).collect();
        if bytes.is_empty() {
            return None;
        }
        sort_by_key(&mut bytes, |&it| it);
        bytes.dedup();
        bytes.into_iter().for_each(|byte| counts[byte as usize] += 1);
    }
    (0..=u8::MAX).max_by_key(|&byte| counts[byte as usize])
}

/// The first place in `word` where every spelling has one of `anchors`.
fn first_of(anchors: &[u8], word: &Word<'_>) -> Option<usize> {
    word.text.iter().position(|&byte| spellings(word, byte).iter().all(|b| anchors.contains(b)))
}

fn spellings(word: &Word<'_>, byte: u8) -> [u8; 2] {
    [byte, other_case(byte).filter(|_| word.ignore_case).unwrap_or(byte)]
}

fn other_case(byte: u8) -> Option<u8> {
    byte.is_ascii_alphabetic().then_some(byte ^ 0x20)
}
