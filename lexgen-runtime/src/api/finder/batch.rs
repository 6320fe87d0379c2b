//! Runs the automaton over a batch of text, several stretches of it side by side.
//!
//! A step must wait for the load of the step before it, which leaves a processor mostly idle. But a
//! state depends only on the last few bytes. So each stretch starts from the root, and its first
//! states are put right afterwards, until they agree with the run that comes from the left.

use core::ops::BitOr;

use super::table::{State, WordTable};

const LANES: usize = 4;
/// A stretch has a bit for each of its bytes in one `u64`.
const STRETCH: usize = 64;
pub(super) const BATCH: usize = LANES * STRETCH;

/// The state after each byte of a batch.
#[derive(Clone)]
pub(super) struct Batch {
    states: [[State; STRETCH]; LANES],
    /// A bit for each state whose outputs are yet to be reported.
    hits: [u64; LANES],
    /// The stretches before this one have no hits left.
    lane: usize,
}

impl Batch {
    pub(super) const EMPTY: Self =
        Self { states: [[State::ROOT; STRETCH]; LANES], hits: [0; LANES], lane: LANES };

    /// Runs from `state` over `bytes`, and gives the state after them.
    pub(super) fn run(&mut self, table: WordTable<'_>, state: State, bytes: &[u8; BATCH]) -> State {
        let mut lanes = [State::ROOT; LANES];
        lanes[0] = state;
        for step in 0..STRETCH {
            for (lane, state) in lanes.iter_mut().enumerate() {
                *state = table.next(*state, bytes[lane * STRETCH + step]);
                self.states[lane][step] = *state;
            }
        }

        for lane in 1..LANES {
            let mut state = self.states[lane - 1][STRETCH - 1];
            for (guess, &byte) in self.states[lane].iter_mut().zip(&bytes[lane * STRETCH..]) {
                state = table.next(state, byte);
                if core::mem::replace(guess, state) == state {
                    break;
                }
            }
        }

        for (hits, states) in self.hits.iter_mut().zip(&self.states) {
            *hits = with_outputs(&table, states);
        }
        self.lane = 0;
        self.states[LANES - 1][STRETCH - 1]
    }

    /// The next state with outputs, and how many bytes of the batch come after it.
    #[inline]
    pub(super) fn next_hit(&mut self) -> Option<(State, usize)> {
        loop {
            let hits = self.hits.get_mut(self.lane)?;
            if *hits != 0 {
                let step = hits.trailing_zeros() as usize;
                *hits &= *hits - 1;
                return Some((
                    self.states[self.lane][step],
                    BATCH - 1 - self.lane * STRETCH - step,
                ));
            }
            self.lane += 1;
        }
    }
}

/// A bit for each of `states` that has outputs, in a shape that the compiler turns into vector code.
#[inline]
fn with_outputs(table: &WordTable<'_>, states: &[State; STRETCH]) -> u64 {
    let bits = |states: &[State; 32]| {
        let bit = |(index, &state)| if table.has_outputs(state) { 1_u32 << index } else { 0 };
        states.iter().enumerate().map(bit).fold(0, u32::bitor)
    };
    states.as_chunks().0.iter().rev().fold(0, |hits, half| hits << 32 | u64::from(bits(half)))
}
