//! A shortest text for each state, to show a user what a finding means.

use crate::sorted::sort_by_key;
use crate::{Dfa, DfaStateId};

/// A breadth-first search of a DFA. Among texts of one length it prefers those that are easy to read.
#[derive(Clone, Debug)]
pub struct ShortestTexts {
    order: Vec<DfaStateId>,
    /// The last step of the text for each state. The starts have none.
    last_step: Vec<Option<(DfaStateId, u8)>>,
}

impl ShortestTexts {
    /// Searches `dfa` from `starts`.
    pub fn new(dfa: &Dfa, starts: impl IntoIterator<Item = DfaStateId>) -> Self {
        Self::through(dfa, starts, |_| true)
    }

    /// Searches `dfa` from `starts`, and enters only states that are `allowed`.
    pub fn through(
        dfa: &Dfa,
        starts: impl IntoIterator<Item = DfaStateId>,
        allowed: impl Fn(DfaStateId) -> bool,
    ) -> Self {
        let alphabet = dfa.alphabet();
        let samples = alphabet
            .classes()
            .filter_map(|class| alphabet.bytes(class).min_by_key(|&b| obscurity(b)));
        let mut samples: Vec<u8> = samples.collect();
        sort_by_key(&mut samples, |&byte| obscurity(byte));

        let mut seen: Vec<bool> = dfa.per_state(false);
        seen[DfaStateId::DEAD.index()] = true;
        let mut is_new = |state: DfaStateId| {
            allowed(state) && !std::mem::replace(&mut seen[state.index()], true)
        };
        let mut order: Vec<DfaStateId> =
            starts.into_iter().filter(|&start| is_new(start)).collect();
        let mut last_step: Vec<Option<(DfaStateId, u8)>> = dfa.per_state(None);
        let mut next = 0;
        while let Some(&state) = order.get(next) {
            for &byte in &samples {
                let target = dfa.next(state, byte);
                if is_new(target) {
                    last_step[target.index()] = Some((state, byte));
                    order.push(target);
                }
            }
            next += 1;
        }
        Self { order, last_step }
    }

    /// The states that were reached, those with the shortest texts first.
    pub fn states(&self) -> &[DfaStateId] {
        &self.order
    }

    /// A shortest text that leads to `state`, which must be one of [`states`](Self::states).
    pub fn text(&self, mut state: DfaStateId) -> Vec<u8> {
        let mut text: Vec<u8> = Vec::new();
        while let Some((previous, byte)) = self.last_step[state.index()] {
            text.push(byte);
            state = previous;
        }
        text.reverse();
        text
    }
}

/// Orders bytes from the easiest to read to the hardest.
pub(crate) fn obscurity(byte: u8) -> (u8, u8) {
    let rank = match byte {
        b'a'..=b'z' => 0,
        b'0'..=b'9' | b'A'..=b'Z' => 1,
        b'!'..=b'~' => 2,
        b' ' => 3,
        b'\t' | b'\n' => 4,
        _ => 5,
    };
    (rank, byte)
}
