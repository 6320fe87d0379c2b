//! Hopcroft's minimisation.
//!
//! States begin in one block per rule. A block is split whenever some class leads part of it into
//! another block, the splitter, and the rest elsewhere. Once a block has served as a splitter, only
//! the smaller of its halves needs to serve again, which is what makes the time `n log n`.

use super::Dfa;
use super::partition::{BlockId, Partition};
use crate::analysis::Predecessors;
use crate::sorted::SortedMap;
use crate::{DfaStateId, RuleId};

/// A minimal DFA, and which states were merged to make it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Minimized {
    /// The automaton. Its states are numbered breadth first from the starts.
    pub dfa: Dfa,
    /// For each state of the original, the state that it became: the dead one if it was of no use.
    pub merged_into: Vec<DfaStateId>,
}

/// Builds the smallest DFA that gives every text the same winner as `dfa` does.
pub fn minimize(dfa: &Dfa) -> Minimized {
    let predecessors = Predecessors::of(dfa);
    let mut partition = Partition::new(&group_by_rule(dfa, &predecessors));
    let mut sources: Vec<Vec<DfaStateId>> = vec![Vec::new(); dfa.alphabet.class_count()];

    // One block of the first partition need not serve, and the dead one has by far the most edges.
    let mut splitters: Vec<BlockId> = (1..partition.block_count()).map(BlockId::new).collect();
    while let Some(splitter) = splitters.pop() {
        for &state in partition.states(splitter) {
            for &(class, source) in predecessors.edges_into(state) {
                sources[class.index()].push(source);
            }
        }
        let known_blocks = partition.block_count();
        for sources_on_class in sources.iter_mut().filter(|sources| !sources.is_empty()) {
            partition.split_off(sources_on_class);
            sources_on_class.clear();
        }
        splitters.extend((known_blocks..partition.block_count()).map(BlockId::new));
    }
    quotient(dfa, &partition)
}

/// First the states that can never accept, then one group for each list of candidates.
fn group_by_rule(dfa: &Dfa, predecessors: &Predecessors) -> Vec<Vec<DfaStateId>> {
    let accepting = dfa.states().filter(|&state| !dfa.candidates(state).is_empty());
    let useful = predecessors.reaching(accepting, |_| true);
    let mut dead = vec![DfaStateId::DEAD];
    let mut groups: SortedMap<&[RuleId], Vec<DfaStateId>> = SortedMap::new();
    for state in dfa.states() {
        let group = if useful[state.index()] {
            groups.or_default(dfa.candidates(state))
        } else {
            &mut dead
        };
        group.push(state);
    }
    std::iter::once(dead).chain(groups.into_iter().map(|(_, value)| value)).collect()
}

/// The DFA with one state for each block that a start leads to.
fn quotient(dfa: &Dfa, partition: &Partition) -> Minimized {
    let mut minimal = Dfa::dead(dfa.alphabet.clone(), dfa.guards.clone());
    let mut merged_into: Vec<Option<DfaStateId>> = dfa.per_state(None);
    for &state in partition.states(partition.block_of(DfaStateId::DEAD)) {
        merged_into[state.index()] = Some(DfaStateId::DEAD);
    }
    let mut originals: Vec<DfaStateId> = vec![DfaStateId::DEAD];
    let mut image = |state: DfaStateId, minimal: &mut Dfa, originals: &mut Vec<DfaStateId>| {
        if let Some(known) = merged_into[state.index()] {
            return known;
        }
        let new = minimal.add_state(dfa.candidates(state).to_vec());
        for &equal in partition.states(partition.block_of(state)) {
            merged_into[equal.index()] = Some(new);
        }
        originals.push(state);
        new
    };

    for &start in &dfa.starts {
        let start = image(start, &mut minimal, &mut originals);
        minimal.starts.push(start);
    }
    let mut next = 1;
    while let Some(&original) = originals.get(next) {
        for (class, target) in dfa.edges(original) {
            let target = image(target, &mut minimal, &mut originals);
            minimal.set_next(DfaStateId::new(next), class, target);
        }
        next += 1;
    }
    let merged_into = merged_into.into_iter().map(|state| state.unwrap_or(DfaStateId::DEAD));
    Minimized { dfa: minimal, merged_into: merged_into.collect() }
}
