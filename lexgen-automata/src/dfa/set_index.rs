//! Finds the DFA state that stands for a set of NFA states.

use crate::{DfaStateId, NfaStateId};

/// How many bits of a hash choose its bucket. The largest DFA then has eight states in each.
const BUCKET_BITS: u32 = 13;

/// The sets met so far, by DFA state. It hashes a set itself, since `HashMap` is slow unoptimised.
pub(super) struct SetIndex {
    pub(super) sets: Vec<Vec<NfaStateId>>,
    /// The latest state in each bucket.
    latest: Vec<Option<DfaStateId>>,
    /// For each state, its hash and the state before it in its bucket.
    links: Vec<(u64, Option<DfaStateId>)>,
}

impl SetIndex {
    /// An index that holds the empty set, as the dead state.
    pub(super) fn new() -> Self {
        let mut index =
            Self { sets: Vec::new(), latest: vec![None; 1 << BUCKET_BITS], links: Vec::new() };
        index.insert(Vec::new());
        index
    }

    pub(super) fn get(&self, set: &[NfaStateId]) -> Option<DfaStateId> {
        let hash = hash(set);
        let mut next = self.latest[bucket(hash)];
        while let Some(state) = next {
            let (its_hash, earlier) = self.links[state.index()];
            if its_hash == hash && self.sets[state.index()] == set {
                break;
            }
            next = earlier;
        }
        next
    }

    /// Gives `set` the next state.
    pub(super) fn insert(&mut self, set: Vec<NfaStateId>) {
        let state = DfaStateId::new(self.sets.len());
        let hash = hash(&set);
        self.links.push((hash, self.latest[bucket(hash)].replace(state)));
        self.sets.push(set);
    }
}

fn bucket(hash: u64) -> usize {
    (hash >> (u64::BITS - BUCKET_BITS)) as usize
}

fn hash(set: &[NfaStateId]) -> u64 {
    const ODD_MIXER: u64 = 0x9E37_79B9_7F4A_7C15;
    set.iter().fold(1, |hash, state| (hash ^ state.index() as u64).wrapping_mul(ODD_MIXER))
}
