//! Guards: `$`, `\b` and `not_followed_by`, tested on the characters around the end of a match.

use super::{Action, NONE, Table, Word, record};
use crate::source::text::{at_line_end, first_char, last_char};

/// The rules that may win in some state, best first, each with its guard.
#[derive(Clone, Copy, Debug)]
pub struct GuardListId(pub u32);

const NO_SET: u32 = u32::MAX;

impl Table {
    /// The first rule of `list` whose guard holds at `at`, or [`Action::STUCK`].
    pub fn first_allowed(&self, list: GuardListId, bytes: &[u8], at: usize) -> Action {
        let (before, after) = bytes.split_at(at);
        let mut index = list.0 as usize;
        loop {
            let [action, line_end, word, forbidden] = record(self.guards, index);
            if action == NONE.into() {
                return Action::STUCK;
            }
            if (line_end == 0 || at_line_end(bytes, at))
                && self.set(word).is_none_or(|word| word.ends(before) != word.begins(after))
                && self.set(forbidden).is_none_or(|forbidden| !forbidden.begins(after))
            {
                return Action(action);
            }
            index += 1;
        }
    }

    #[inline]
    fn set(&self, offset: u32) -> Option<CharSet> {
        (offset != NO_SET).then(|| CharSet(&self.sets[offset as usize..]))
    }
}

/// Four words of ASCII members, whether members are bytes, a count, and that many ranges.
struct CharSet(&'static [Word]);

impl CharSet {
    fn begins(&self, bytes: &[u8]) -> bool {
        bytes.first().is_some_and(|&byte| self.contains(byte, || first_char(bytes)))
    }

    fn ends(&self, bytes: &[u8]) -> bool {
        bytes.last().is_some_and(|&byte| self.contains(byte, || last_char(bytes)))
    }

    /// Tests `byte`, or the `character` that it is part of.
    #[inline]
    fn contains(&self, byte: u8, character: impl FnOnce() -> Option<char>) -> bool {
        let word = |index: usize| u32::from_le_bytes(self.0[index]);
        if byte.is_ascii() {
            return word(usize::from(byte / 32)) >> (byte % 32) & 1 != 0;
        }
        let code = if word(4) != 0 { Some(u32::from(byte)) } else { character().map(u32::from) };
        let ranges = &self.0[6..].as_chunks::<2>().0[..word(5) as usize];
        code.is_some_and(|code| {
            let index = ranges.partition_point(|&[_, last]| u32::from_le_bytes(last) < code);
            ranges.get(index).is_some_and(|&[first, _]| u32::from_le_bytes(first) <= code)
        })
    }
}
