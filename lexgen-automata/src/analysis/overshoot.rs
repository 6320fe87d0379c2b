//! Finds where a scan can run on without bound and still fail.

use super::Predecessors;
use crate::{Dfa, DfaStateId};

/// For each state, whether some endless text passes from it through no state that surely accepts.
///
/// From any other state a scan soon accepts or dies, so only these can make lexing quadratic.
pub fn unbounded_overshoot(dfa: &Dfa, predecessors: &Predecessors) -> Vec<bool> {
    let mut unbounded: Vec<bool> = dfa.per_state(false);
    let mut ways_on: Vec<usize> = dfa.per_state(0);
    for state in dfa.states().filter(|&state| !dfa.always_accepts(state)) {
        unbounded[state.index()] = true;
        predecessors.sources(state).iter().for_each(|source| ways_on[source.index()] += 1);
    }

    // Peel off the states with no way on. What stays lies on a cycle, or leads to one.
    let mut stuck: Vec<DfaStateId> = dfa
        .states()
        .filter(|state| unbounded[state.index()] && ways_on[state.index()] == 0)
        .collect();
    while let Some(state) = stuck.pop() {
        unbounded[state.index()] = false;
        for &source in predecessors.sources(state) {
            ways_on[source.index()] -= 1;
            if ways_on[source.index()] == 0 && unbounded[source.index()] {
                stuck.push(source);
            }
        }
    }
    unbounded
}
