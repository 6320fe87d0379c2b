//! Which rules can tie: those whose accepting states meet in one set of the subset construction.

use std::collections::BTreeMap;

use super::ShortestTexts;
use crate::{Determinized, Nfa, RuleId, StartId};

/// Two rules that match the same text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Overlap {
    /// The rules, the one that beats the other first.
    pub rules: [RuleId; 2],
    /// A shortest text that both match.
    pub text: Vec<u8>,
    /// The best rule that matches `text`, which may be a third.
    pub winner: RuleId,
}

/// Every pair of the rules of `start` that overlap, if their guards hold. `subsets` is made from `nfa`.
pub fn overlaps(nfa: &Nfa, subsets: &Determinized, start: StartId) -> Vec<Overlap> {
    let shortest = ShortestTexts::new(&subsets.dfa, [subsets.dfa.start(start)]);
    let mut found: BTreeMap<[RuleId; 2], Overlap> = BTreeMap::new();
    for &state in shortest.states() {
        let matched: Vec<RuleId> = nfa.accepted(&subsets.sets[state.index()]).collect();
        for (place, &better) in matched.iter().enumerate() {
            for &worse in &matched[place + 1..] {
                found.entry([better, worse]).or_insert_with_key(|&rules| Overlap {
                    rules,
                    text: shortest.text(state),
                    winner: matched[0],
                });
            }
        }
    }
    found.into_values().collect()
}
