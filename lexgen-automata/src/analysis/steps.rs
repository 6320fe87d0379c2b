//! An automaton's edges as a person reads them: on whole characters, not on the bytes of UTF-8.

use std::collections::BTreeMap;

use crate::{CharSet, Dfa, DfaStateId, Nfa, NfaState, NfaStateId};

/// What one step reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unit {
    /// A character. The automaton must accept nothing but UTF-8.
    Character,
    /// A byte.
    Byte,
}

/// All the ways from one state to another.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step<State> {
    /// What is read.
    pub on: CharSet,
    /// Where it leads.
    pub to: State,
}

impl Dfa {
    /// The steps from `state`, in the order of their lowest members. Inside a character there are none.
    pub fn steps(&self, state: DfaStateId, unit: Unit) -> Vec<Step<DfaStateId>> {
        steps(state, unit, &|state: DfaStateId| {
            let mut runs: Vec<Run<DfaStateId>> = Vec::new();
            for (class, to) in self.edges(state) {
                let (first, last) = self.alphabet().bytes(class).into_inner();
                push_joined(&mut runs, Run { first: first.into(), last: last.into(), to });
            }
            runs
        })
    }
}

impl Nfa {
    /// The steps from `state` that read something, as [`Dfa::steps`] gives them.
    pub fn steps(&self, state: NfaStateId, unit: Unit) -> Vec<Step<NfaStateId>> {
        steps(state, unit, &|state: NfaStateId| match self.state(state) {
            NfaState::Bytes(edges) => edges
                .iter()
                .map(|edge| Run { first: edge.first.into(), last: edge.last.into(), to: edge.to })
                .collect(),
            _ => Vec::new(),
        })
    }
}

/// Consecutive bytes or code points that lead to one state.
#[derive(Clone, Copy)]
struct Run<State> {
    first: u32,
    last: u32,
    to: State,
}

/// Gives the sorted runs of bytes that leave a state.
type ByteRuns<'a, State> = &'a dyn Fn(State) -> Vec<Run<State>>;

/// UTF-8's first bytes: the lowest, the highest, and how many bytes follow.
const LEAD_BYTES: [(u32, u32, u32); 4] =
    [(0x00, 0x7F, 0), (0xC0, 0xDF, 1), (0xE0, 0xEF, 2), (0xF0, 0xF7, 3)];

fn steps<State: Copy + Ord>(state: State, unit: Unit, bytes: ByteRuns<State>) -> Vec<Step<State>> {
    let runs: Vec<Run<State>> = match unit {
        Unit::Byte => bytes(state),
        Unit::Character => LEAD_BYTES.iter().flat_map(|&lead| decode(state, lead, bytes)).collect(),
    };
    let mut by_target: BTreeMap<State, Vec<(u32, u32)>> = BTreeMap::new();
    for run in runs {
        by_target.entry(run.to).or_default().push((run.first, run.last));
    }
    let mut steps: Vec<Step<State>> = by_target
        .into_iter()
        .map(|(to, ranges)| Step { on: CharSet::new(ranges, unit == Unit::Byte), to })
        .collect();
    steps.sort_by_key(|step| step.on.ranges[0]);
    steps
}

/// The values spelled by a byte from `lowest` to `highest` and then `following` continuation bytes.
fn decode<State: Copy + Ord>(
    state: State,
    (lowest, highest, following): (u32, u32, u32),
    bytes: ByteRuns<State>,
) -> Vec<Run<State>> {
    let mut values: Vec<Run<State>> = Vec::new();
    for run in bytes(state).into_iter().filter(|run| run.first <= highest && lowest <= run.last) {
        let tails: Vec<Run<State>> = match following {
            0 => vec![Run { first: 0, last: 0, to: run.to }],
            _ => decode(run.to, (0x80, 0xBF, following - 1), bytes),
        };
        for byte in run.first.max(lowest)..=run.last.min(highest) {
            let high_bits = (byte - lowest) << (6 * following);
            for &Run { first, last, to } in &tails {
                push_joined(
                    &mut values,
                    Run { first: high_bits | first, last: high_bits | last, to },
                );
            }
        }
    }
    values
}

fn push_joined<State: Eq>(runs: &mut Vec<Run<State>>, run: Run<State>) {
    match runs.last_mut() {
        Some(before) if before.to == run.to && before.last + 1 == run.first => {
            before.last = run.last
        }
        _ => runs.push(run),
    }
}
