//! Collects the lists of rules that look-ahead assertions decide between, and the sets that they test.

use lexgen_automata::sorted::SortedMap;
use lexgen_automata::{self as automata, RuleId};
use lexgen_format::{Candidate, CandidatesId, CharSet, CharSetId, Forbidden};

use super::Actions;
use crate::{Automata, sides};

/// The look-ahead assertions of a grammar.
#[derive(Clone, Debug, Default)]
pub struct Assertions {
    /// The lists of candidates.
    pub lists: Vec<Vec<Candidate>>,
    /// The sets that they test.
    pub sets: Vec<CharSet<Vec<u8>>>,
    /// The id of each list, by its rules.
    pub ids: SortedMap<Vec<RuleId>, CandidatesId>,
    set_ids: Vec<automata::CharSet>,
}

impl Assertions {
    pub(super) fn of(automata: &Automata, actions: &Actions) -> Self {
        let dfa = &automata.minimal.dfa;
        let mut assertions = Self::default();
        for state in dfa.states().filter(|&state| dfa.winner(state).is_none()) {
            let rules = dfa.candidates(state);
            if rules.is_empty() || assertions.ids.contains_key(rules) {
                continue;
            }
            assertions.ids.insert(rules.to_vec(), CandidatesId(assertions.lists.len() as u16));
            let list = rules.iter().map(|&rule| {
                let guard = dfa.guard(rule);
                let [word_boundary, not_before] = [&guard.word_boundary, &guard.not_before]
                    .map(|set| set.as_ref().map(|set| assertions.add_set(set)));
                let (action, line_end) = (actions.of_rule(rule), guard.line_end);
                Candidate {
                    action,
                    line_end,
                    word_boundary,
                    not_before,
                    forbidden: guard.forbidden.as_ref().map(|it| Forbidden {
                        table: automata.side_id(&sides::of_forbidden(it)),
                        back: it.back,
                    }),
                    not_at_end: guard.not_at_end,
                }
            });
            let list: Vec<Candidate> = list.collect();
            assertions.lists.push(list);
        }
        assertions
    }

    pub(super) fn add_set(&mut self, set: &automata::CharSet) -> CharSetId {
        let known = self.set_ids.iter().position(|known| known == set);
        if known.is_none() {
            let ascii = set.ranges.iter().flat_map(|&(first, last)| first..=last.min(0x7F));
            let ranges =
                set.ranges.iter().flat_map(|&(first, last)| CharSet::encode_range(first, last));
            let ascii = ascii.fold(0, |bits, code| bits | 1 << code);
            self.sets.push(CharSet { ascii, of_bytes: set.of_bytes, ranges: ranges.collect() });
            self.set_ids.push(set.clone());
        }
        CharSetId(known.unwrap_or(self.sets.len() - 1) as u32)
    }
}
