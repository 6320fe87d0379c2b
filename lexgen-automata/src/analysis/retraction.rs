//! Where a scan reads on past a match in the hope of a longer one, and may have to come back.

use std::collections::BTreeMap;

use super::{Predecessors, ShortestTexts, Unit, unbounded_overshoot};
use crate::{Dfa, RuleId, StartId};

/// One rule that makes a scan overshoot the match of another, or its own.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Retraction {
    /// The rule that has matched, and wins if the longer match fails.
    pub matched: RuleId,
    /// The rule for which the scan reads on.
    pub attempted: RuleId,
    /// A shortest text that `matched` takes, and after which this happens.
    pub kept: Vec<u8>,
    /// A character after `kept` that is read, and given back if the input ends there.
    pub given_back: Vec<u8>,
    /// Whether there is no bound on how much may be given back.
    pub unbounded: bool,
}

/// The retractions of a minimal DFA, one for each pair of rules.
///
/// Nearly every match ends with a look at a character that no rule can read. That does not count.
pub fn retractions(dfa: &Dfa, start: StartId, unit: Unit) -> Vec<Retraction> {
    let predecessors = Predecessors::of(dfa);
    let under_way = predecessors.nearest_rules(dfa);
    let unbounded = unbounded_overshoot(dfa, &predecessors);
    let shortest = ShortestTexts::new(dfa, [dfa.start(start)]);
    let mut found: BTreeMap<(RuleId, RuleId), Retraction> = BTreeMap::new();
    for &state in shortest.states() {
        let Some(&matched) = dfa.candidates(state).last() else { continue };
        for step in dfa.steps(state, unit).iter().filter(|step| !dfa.always_accepts(step.to)) {
            let Some(attempted) = under_way[step.to.index()] else { continue };
            let retraction = found.entry((attempted, matched)).or_insert_with(|| Retraction {
                matched,
                attempted,
                kept: shortest.text(state),
                given_back: step.on.sample(),
                unbounded: false,
            });
            retraction.unbounded |= unbounded[step.to.index()];
        }
    }
    found.into_values().collect()
}
