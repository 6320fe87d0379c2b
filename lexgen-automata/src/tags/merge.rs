//! Joins the states that a text which matches never needs told apart.
//!
//! In `(?<key>\w+)=.*`, some 300 states check that each character is a word character. The lexer has
//! checked that already, and all that is left to do is to find the `=`. One state can do that.
//!
//! Two states can be one if they do the same to the registers wherever both have a transition, and
//! the states that they then go to can be one too. Finding the fewest states in this way is NP-hard
//! (Pfleeger, 1973), so the search is greedy: each state tries to absorb its successors.

use std::collections::VecDeque;

use super::{OperationsId, State, TaggedStateId, Transition};
use crate::sorted::SortedSet;

/// How many pairs of states are compared at most. Stopping early only leaves more states.
const MOST_COMPARISONS: usize = 50_000;

/// States that carry out the same operations as `states` on every text that matches.
pub(super) fn merge(states: Vec<State>) -> Vec<State> {
    let ids = (0..states.len()).map(TaggedStateId::new);
    let mut merger = Merger { joined_to: ids.clone().collect(), states, comparisons: 0 };
    ids.for_each(|state| merger.absorb_successors(state));
    merger.finish()
}

/// A union-find of states. The lowest state of each set has the transitions of them all.
struct Merger {
    states: Vec<State>,
    joined_to: Vec<TaggedStateId>,
    comparisons: usize,
}

impl Merger {
    fn find(&self, mut state: TaggedStateId) -> TaggedStateId {
        while self.joined_to[state.index()] != state {
            state = self.joined_to[state.index()];
        }
        state
    }

    /// The distinct transitions of `state`.
    fn transitions(&self, state: TaggedStateId) -> SortedSet<Transition> {
        let row = self.states[state.index()].row.iter().flatten();
        row.map(|&transition| Transition { to: self.find(transition.to), ..transition }).collect()
    }

    fn absorb_successors(&mut self, state: TaggedStateId) {
        let mut tried: SortedSet<TaggedStateId> = SortedSet::of(state);
        while self.find(state) == state && self.comparisons < MOST_COMPARISONS {
            let transitions = self.transitions(state);
            // A state with no choice to make passes its byte unread, which no search can beat.
            if transitions.len() == 1 {
                return;
            }
            let mut has_grown = false;
            for Transition { operations, to } in transitions {
                if operations == OperationsId::NONE && tried.insert(to) {
                    has_grown |= self.try_join(state, to);
                }
            }
            if !has_grown {
                return;
            }
        }
    }

    /// Joins two states, and every pair that this entails. At a conflict, all of it is undone.
    fn try_join(&mut self, first: TaggedStateId, second: TaggedStateId) -> bool {
        let mut pending: VecDeque<[TaggedStateId; 2]> = VecDeque::from([[first, second]]);
        let mut done: Vec<(TaggedStateId, State, TaggedStateId)> = Vec::new();
        while let Some(pair) = pending.pop_front() {
            let [one, other] = pair.map(|state| self.find(state));
            let (kept, absorbed) = (one.min(other), one.max(other));
            if kept == absorbed {
                continue;
            }
            self.comparisons += 1;
            let both =
                union(&self.states[kept.index()], &self.states[absorbed.index()], &mut pending);
            let Some(both) = both.filter(|_| self.comparisons <= MOST_COMPARISONS) else {
                for (kept, before, absorbed) in done.into_iter().rev() {
                    self.states[kept.index()] = before;
                    self.joined_to[absorbed.index()] = absorbed;
                }
                return false;
            };
            done.push((kept, std::mem::replace(&mut self.states[kept.index()], both), absorbed));
            self.joined_to[absorbed.index()] = kept;
        }
        true
    }

    /// The states that are left, numbered afresh.
    fn finish(self) -> Vec<State> {
        let ids = (0..self.states.len()).map(TaggedStateId::new);
        let kept: Vec<TaggedStateId> = ids.filter(|&state| self.find(state) == state).collect();
        let renumber = |transition: Transition| {
            let to = self.find(transition.to);
            Transition { to: TaggedStateId::new(kept.partition_point(|&it| it < to)), ..transition }
        };
        let states = kept.iter().map(|state| &self.states[state.index()]).map(|state| State {
            row: state.row.iter().map(|transition| transition.map(renumber)).collect(),
            at_end: state.at_end,
        });
        states.collect()
    }
}

/// A state that does all that `one` and `other` do, unless their operations conflict.
///
/// Where both have a transition, its two targets must be joined as well, and are added to `entailed`.
fn union(one: &State, other: &State, entailed: &mut VecDeque<[TaggedStateId; 2]>) -> Option<State> {
    if one.at_end.zip(other.at_end).is_some_and(|(one, other)| one != other) {
        return None;
    }
    let mut both = State { row: one.row.clone(), at_end: one.at_end.or(other.at_end) };
    for (own, &other) in both.row.iter_mut().zip(&other.row) {
        match (*own, other) {
            (Some(own), Some(other)) if own.operations != other.operations => return None,
            (Some(own), Some(other)) if entailed.back() != Some(&[own.to, other.to]) => {
                entailed.push_back([own.to, other.to]);
            }
            (None, _) => *own = other,
            _ => {}
        }
    }
    Some(both)
}
