//! The ε-closure: every state that can be reached without reading a byte.

use super::{Nfa, NfaState};
use crate::{NfaStateId, RuleId};

/// Computes closures, reusing its memory from one to the next.
#[derive(Clone, Debug)]
pub(crate) struct Closure<'a> {
    nfa: &'a Nfa,
    /// The number of the closure that last reached each state, so that nothing needs clearing.
    reached_in: Vec<usize>,
    round: usize,
    stack: Vec<NfaStateId>,
    /// How many states all closures have visited.
    pub(crate) steps: usize,
}

impl<'a> Closure<'a> {
    pub(crate) fn new(nfa: &'a Nfa) -> Self {
        Self { nfa, reached_in: vec![0; nfa.state_count()], round: 0, stack: Vec::new(), steps: 0 }
    }

    /// The states that read or accept in the closure of `seeds`.
    ///
    /// They are grouped by rule. A lazy rule's states keep their order of preference; the others are
    /// sorted, so that equal sets are equal lists.
    pub(crate) fn of(&mut self, seeds: &[NfaStateId]) -> Vec<NfaStateId> {
        let nfa = self.nfa;
        let mut set: Vec<NfaStateId> = Vec::new();
        let mut pruned: Option<RuleId> = None;
        let mut is_committed = false;
        self.round += 1;
        self.stack.extend(seeds.iter().rev());
        while let Some(state) = self.stack.pop() {
            self.steps += 1;
            let seen =
                std::mem::replace(&mut self.reached_in[state.index()], self.round) == self.round;
            if seen || pruned.is_some_and(|rule| rule == nfa.owner(state)) {
                continue;
            }
            match nfa.state(state) {
                NfaState::Split(targets) => self.stack.extend(targets.iter().rev()),
                NfaState::Prune => pruned = Some(nfa.owner(state)),
                NfaState::Commit => is_committed = true,
                NfaState::Bytes(_) | NfaState::Accept => set.push(state),
            }
        }
        if is_committed {
            set.retain(|&state| nfa.openers[nfa.owner(state).index()]);
        }
        set.sort_by_cached_key(|&state| {
            let rule = nfa.owner(state).index();
            let place = if nfa.lazy[rule] { 0 } else { state.index() };
            (rule as u64) << 32 | place as u64
        });
        set
    }
}
