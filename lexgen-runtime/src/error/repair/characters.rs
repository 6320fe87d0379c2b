//! The DFA reads bytes, but an edit puts in a whole character. This finds one for each way forward.

use alloc::collections::BTreeMap;
use alloc::rc::Rc;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use arrayvec::ArrayVec;

use lexgen_format::{StateId, Table};

use crate::base::text::{MAX_CHAR_LEN, char_len};

/// The bytes of a character, or of its end.
pub(super) type Character = ArrayVec<u8, MAX_CHAR_LEN>;

/// For each state that can be reached, one character that leads there.
type Ways = Rc<[(StateId, Character)]>;

/// Every byte, with those first that read best in a suggestion.
const BY_LEGIBILITY: [RangeInclusive<u8>; 10] = [
    b'a'..=b'z',
    b'0'..=b'9',
    b'A'..=b'Z',
    b'!'..=b'/',
    b':'..=b'@',
    b'['..=b'`',
    b'{'..=b'~',
    b' '..=b' ',
    0x7F..=0xFF,
    0x00..=0x1F,
];
const CONTINUATIONS: RangeInclusive<u8> = 0x80..=0xBF;

/// What is found is kept, since many states share the hundreds that lie behind a Unicode class.
pub(super) struct Characters {
    table: &'static Table,
    whole: BTreeMap<StateId, Ways>,
    endings: BTreeMap<(StateId, usize), Ways>,
}

impl Characters {
    #[inline]
    pub(super) fn new(table: &'static Table) -> Self {
        Self { table, whole: BTreeMap::new(), endings: BTreeMap::new() }
    }

    /// The ways from `state` by one character, or for byte input by one byte.
    #[inline]
    pub(super) fn ways_from(&mut self, state: StateId) -> Ways {
        if let Some(ways) = self.whole.get(&state) {
            return ways.clone();
        }
        let is_text = self.table.settings.is_text;
        let left = |lead: u8| if is_text { char_len(lead) - 1 } else { 0 };
        let ways = self.ways(state, BY_LEGIBILITY.into_iter().flatten(), left);
        self.whole.entry(state).or_insert(ways).clone()
    }

    /// The ways from `state` by the last `len` bytes of a character.
    #[inline]
    fn endings(&mut self, state: StateId, len: usize) -> Ways {
        if let Some(ways) = self.endings.get(&(state, len)) {
            return ways.clone();
        }
        let ways = match len {
            0 => Rc::from([(state, Character::new())]),
            _ => self.ways(state, CONTINUATIONS, |_| len - 1),
        };
        self.endings.entry((state, len)).or_insert(ways).clone()
    }

    /// The ways from `state` by one of `bytes`, and then by as many as are `left` after it.
    #[inline]
    fn ways(
        &mut self,
        state: StateId,
        bytes: impl Iterator<Item = u8>,
        left: impl Fn(u8) -> usize,
    ) -> Ways {
        let mut ways: Vec<(StateId, Character)> = Vec::new();
        let mut previous = StateId::DEAD;
        for byte in bytes {
            let next = self.table.next(state, byte);
            if core::mem::replace(&mut previous, next) == next || next == StateId::DEAD {
                continue;
            }
            for (end, ending) in self.endings(next, left(byte)).iter() {
                if ways.iter().all(|(known, _)| known != end) {
                    ways.push((*end, [byte].into_iter().chain(ending.clone()).collect()));
                }
            }
        }
        ways.into()
    }
}
