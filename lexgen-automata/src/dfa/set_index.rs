//! Finds the DFA state that stands for a set of NFA states.

use std::collections::BTreeMap;

use crate::{DfaStateId, NfaStateId};

/// The sets met so far, by DFA state. It hashes a set itself, since `HashMap` is slow unoptimised.
pub(super) struct SetIndex {
    pub(super) sets: Vec<Vec<NfaStateId>>,
    /// The latest state with each hash.
    latest: BTreeMap<u64, DfaStateId>,
    /// For each state, the one before it with the same hash.
    earlier: Vec<Option<DfaStateId>>,
}

impl SetIndex {
    /// An index that holds the empty set, as the dead state.
    pub(super) fn new() -> Self {
        let mut index = Self { sets: Vec::new(), latest: BTreeMap::new(), earlier: Vec::new() };
        index.insert(Vec::new());
        index
    }

    pub(super) fn get(&self, set: &[NfaStateId]) -> Option<DfaStateId> {
        let latest = self.latest.get(&hash(set)).copied();
        std::iter::successors(latest, |state| self.earlier[state.index()])
            .find(|state| self.sets[state.index()] == set)
    }

    /// Gives `set` the next state.
    pub(super) fn insert(&mut self, set: Vec<NfaStateId>) {
        let state = DfaStateId::new(self.sets.len());
        self.earlier.push(self.latest.insert(hash(&set), state));
        self.sets.push(set);
    }
}

fn hash(set: &[NfaStateId]) -> u64 {
    const ODD_MIXER: u64 = 0x9E37_79B9_7F4A_7C15;
    set.iter().fold(1, |hash, state| (hash ^ state.index() as u64).wrapping_mul(ODD_MIXER))
}
