//! The automaton that elimination starts from: on characters, and not always deterministic.

use std::collections::BTreeMap;

use crate::analysis::Unit;
use crate::{CharSet, Dfa, DfaStateId, StartId};

/// States are numbered from 0.
pub(super) struct Machine {
    pub(super) state_count: usize,
    pub(super) starts: Vec<usize>,
    pub(super) accepting: Vec<usize>,
    pub(super) edges: Vec<Edge>,
}

pub(super) struct Edge {
    pub(super) from: usize,
    pub(super) on: CharSet,
    pub(super) to: usize,
}

impl Machine {
    /// The states of `dfa` that whole units lead to from `start`.
    pub(super) fn of(dfa: &Dfa, start: StartId, unit: Unit) -> Self {
        let mut states: Numbering<DfaStateId> = Numbering::from(dfa.start(start));
        let (mut accepting, mut edges) = (Vec::new(), Vec::new());
        let mut from = 0;
        while let Some(&state) = states.in_order.get(from) {
            accepting.extend((!dfa.candidates(state).is_empty()).then_some(from));
            for step in dfa.steps(state, unit) {
                edges.push(Edge { from, on: step.on, to: states.number(step.to) });
            }
            from += 1;
        }
        Self { state_count: from, starts: vec![0], accepting, edges }
    }

    /// The same language by the subset construction against the edges, unless that gives more
    /// states or takes long.
    pub(super) fn determinized_backwards(&self) -> Option<Self> {
        const RANGE_VISITS: usize = 2_000_000;
        let ranges: usize = self.edges.iter().map(|edge| edge.on.ranges.len()).sum();
        let most_states = self.state_count.min(RANGE_VISITS / ranges.max(1));
        let mut sets: Numbering<Vec<usize>> = Numbering::from(self.accepting.clone());
        let (mut starts, mut edges) = (Vec::new(), Vec::new());
        let mut to = 0;
        while let Some(set) = sets.in_order.get(to) {
            starts.extend(self.starts.iter().any(|start| set.contains(start)).then_some(to));
            for (on, sources) in self.sources(set) {
                edges.push(Edge { from: sets.number(sources), on, to });
            }
            if sets.in_order.len() > most_states {
                return None;
            }
            to += 1;
        }
        Some(Self { state_count: to, starts, accepting: vec![0], edges })
    }

    /// Disjoint sets of characters, each with the states from which it leads into sorted `targets`.
    fn sources(&self, targets: &[usize]) -> Vec<(CharSet, Vec<usize>)> {
        let mut blocks: Vec<(CharSet, Vec<usize>)> = Vec::new();
        for edge in self.edges.iter().filter(|edge| targets.binary_search(&edge.to).is_ok()) {
            let mut unseen = edge.on.clone();
            for index in 0..blocks.len() {
                let (on, sources) = &mut blocks[index];
                let outside = on.minus(&edge.on);
                if outside == *on {
                    continue;
                }
                unseen = unseen.minus(on);
                *on = on.minus(&outside);
                let split = (!outside.is_empty()).then(|| (outside, sources.clone()));
                sources.push(edge.from);
                blocks.extend(split);
            }
            blocks.extend((!unseen.is_empty()).then(|| (unseen, vec![edge.from])));
        }
        blocks
    }
}

/// Numbers things in the order in which they are first met.
struct Numbering<T> {
    in_order: Vec<T>,
    numbers: BTreeMap<T, usize>,
}

impl<T: Ord + Clone> Numbering<T> {
    fn from(first: T) -> Self {
        Self { in_order: vec![first.clone()], numbers: BTreeMap::from([(first, 0)]) }
    }

    fn number(&mut self, thing: T) -> usize {
        *self.numbers.entry(thing).or_insert_with_key(|thing| {
            self.in_order.push(thing.clone());
            self.in_order.len() - 1
        })
    }
}
