//! A DFA's edges, backwards.

use std::collections::VecDeque;

use crate::sorted::sort_by_key;
use crate::{ClassId, Dfa, DfaStateId, RuleId};

/// The edges into each state. Those into the dead state are left out.
#[derive(Clone, Debug)]
pub struct Predecessors {
    edges: Vec<Vec<(ClassId, DfaStateId)>>,
    sources: Vec<Vec<DfaStateId>>,
}

impl Predecessors {
    /// Turns the edges of `dfa` round.
    pub fn of(dfa: &Dfa) -> Self {
        let mut reversed =
            Self { edges: dfa.per_state(Vec::new()), sources: dfa.per_state(Vec::new()) };
        let mut latest_source: Vec<usize> = dfa.per_state(0);
        let latest_source = latest_source.as_mut_slice();
        for source in dfa.states() {
            for (class, target) in dfa.edges(source) {
                reversed.edges[target.index()].push((class, source));
                if latest_source[target.index()] != source.index() {
                    latest_source[target.index()] = source.index();
                    reversed.sources[target.index()].push(source);
                }
            }
        }
        reversed
    }

    /// Each class and state that lead to `state`.
    pub fn edges_into(&self, state: DfaStateId) -> &[(ClassId, DfaStateId)] {
        &self.edges[state.index()]
    }

    /// Each state with an edge to `state`, once.
    pub fn sources(&self, state: DfaStateId) -> &[DfaStateId] {
        &self.sources[state.index()]
    }

    /// For each state, whether it is one of `goals` or leads to one through states that are `allowed`.
    pub fn reaching(
        &self,
        goals: impl IntoIterator<Item = DfaStateId>,
        allowed: impl Fn(DfaStateId) -> bool,
    ) -> Vec<bool> {
        let mut reaches = vec![false; self.edges.len()];
        let mut pending: Vec<DfaStateId> = goals.into_iter().collect();
        pending.iter().for_each(|goal| reaches[goal.index()] = true);
        while let Some(state) = pending.pop() {
            for &source in self.sources(state) {
                if !reaches[source.index()] && allowed(source) {
                    reaches[source.index()] = true;
                    pending.push(source);
                }
            }
        }
        reaches
    }

    /// For each state, the rule that is under way: the one that the fewest bytes would complete.
    pub fn nearest_rules(&self, dfa: &Dfa) -> Vec<Option<RuleId>> {
        let mut nearest: Vec<Option<RuleId>> = dfa.per_state(None);
        dfa.states()
            .for_each(|state| nearest[state.index()] = dfa.candidates(state).first().copied());
        let mut accepting: Vec<DfaStateId> =
            dfa.states().filter(|state| nearest[state.index()].is_some()).collect();
        // Breadth first from the best rule on, so that it takes the states where several are as near.
        sort_by_key(&mut accepting, |state| nearest[state.index()]);
        let mut pending: VecDeque<DfaStateId> = accepting.into();
        while let Some(state) = pending.pop_front() {
            for &source in self.sources(state) {
                if nearest[source.index()].is_none() {
                    nearest[source.index()] = nearest[state.index()];
                    pending.push_back(source);
                }
            }
        }
        nearest
    }
}
