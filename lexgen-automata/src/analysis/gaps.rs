//! The inputs that no rule takes: those that fail before they have passed an accepting state.

use super::{ShortestTexts, Unit};
use crate::{CharSet, Dfa, DfaStateId, StartId};

/// A place where a scan can fail with no match to fall back on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Gap {
    /// The state in which it fails.
    pub state: DfaStateId,
    /// A shortest text that leads there. Unless it is empty, it is an error at the end of input.
    pub text: Vec<u8>,
    /// What no rule can read after `text`.
    pub then: CharSet,
}

/// The gaps of a minimal DFA, shortest first. A rule with a guard counts as matching.
pub fn gaps(dfa: &Dfa, start: StartId, unit: Unit) -> Vec<Gap> {
    let nothing = CharSet::new([], unit == Unit::Byte);
    let start = dfa.start(start);
    if start.is_dead() {
        return vec![Gap { state: start, text: Vec::new(), then: nothing.complement() }];
    }
    let unmatched = ShortestTexts::through(dfa, [start], |state| dfa.candidates(state).is_empty());
    let gap_in = |&state: &DfaStateId| {
        let steps = dfa.steps(state, unit);
        let readable = steps.iter().fold(nothing.clone(), |all, step| all.union(&step.on));
        let gap = Gap { state, text: unmatched.text(state), then: readable.complement() };
        let inside_character = steps.is_empty();
        let takes_everything = gap.text.is_empty() && gap.then.is_empty();
        (!inside_character && !takes_everything).then_some(gap)
    };
    unmatched.states().iter().filter_map(gap_in).collect()
}
