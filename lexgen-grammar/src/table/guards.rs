//! Packs the lists of guarded candidates, and the character sets that they test.

use std::collections::BTreeMap;

use lexgen_automata::{CharSet, Dfa, RuleId};

use super::{Actions, NONE};

const NO_SET: u32 = u32::MAX;
const WORDS_PER_GUARD: usize = 4;

/// A list of guards, by the number of its first record.
#[derive(Clone, Copy, Debug)]
pub struct GuardListId(pub u32);

#[derive(Default)]
pub(super) struct Guards<'a> {
    /// The place of each list in `starts`. It fits in 16 bits, as there is at most one for each state.
    pub(super) places: BTreeMap<Vec<RuleId>, u16>,
    pub(super) starts: Vec<GuardListId>,
    pub(super) records: Vec<u32>,
    pub(super) sets: Vec<u32>,
    known_sets: Vec<(&'a CharSet, u32)>,
}

impl<'a> Guards<'a> {
    pub(super) fn of(dfa: &'a Dfa, actions: &Actions) -> Self {
        let mut guards = Self::default();
        for state in dfa.states().filter(|&state| dfa.winner(state).is_none()) {
            let candidates = dfa.candidates(state);
            if candidates.is_empty() || guards.places.contains_key(candidates) {
                continue;
            }
            guards.places.insert(candidates.to_vec(), guards.starts.len() as u16);
            guards.starts.push(GuardListId((guards.records.len() / WORDS_PER_GUARD) as u32));
            for &rule in candidates {
                let guard = dfa.guard(rule);
                let sets = [&guard.word_boundary, &guard.not_before]
                    .map(|set| guards.add_set(set.as_ref()));
                guards.records.extend([
                    actions.of_rule(rule).0,
                    guard.line_end.into(),
                    sets[0],
                    sets[1],
                ]);
            }
            guards.records.extend([NONE.into(), 0, NO_SET, NO_SET]);
        }
        guards
    }

    pub(super) fn into_lists(self) -> BTreeMap<Vec<RuleId>, GuardListId> {
        let start =
            |(candidates, place): (Vec<RuleId>, u16)| (candidates, self.starts[usize::from(place)]);
        self.places.into_iter().map(start).collect()
    }

    fn add_set(&mut self, set: Option<&'a CharSet>) -> u32 {
        let Some(set) = set else { return NO_SET };
        if let Some(&(_, offset)) = self.known_sets.iter().find(|(known, _)| *known == set) {
            return offset;
        }
        let offset = self.sets.len() as u32;
        self.known_sets.push((set, offset));

        let mut ascii: [u32; 4] = [0; 4];
        for code in set.ranges.iter().flat_map(|&(first, last)| first..=last.min(0x7F)) {
            ascii[code as usize / 32] |= 1 << (code % 32);
        }
        self.sets.extend(ascii);
        self.sets.extend([set.of_bytes.into(), set.ranges.len() as u32]);
        self.sets.extend(set.ranges.iter().flat_map(|&(first, last)| [first, last]));
        offset
    }
}
