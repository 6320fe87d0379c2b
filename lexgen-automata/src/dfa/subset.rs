//! The subset construction: each DFA state is a set of NFA states that some text leads to.

use super::set_index::SetIndex;
use super::{Alphabet, Dfa};
use crate::limits::{self, Limit};
use crate::nfa::Closure;
use crate::sorted::{SortedMap, SortedSet};
use crate::{ClassId, DfaStateId, LimitError, Nfa, NfaState, NfaStateId, RuleId};

/// A DFA, and what its states stand for.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Determinized {
    /// The automaton.
    pub dfa: Dfa,
    /// For each DFA state, the NFA states of its set that read or accept.
    pub sets: Vec<Vec<NfaStateId>>,
}

/// Builds the DFA that accepts what `nfa` does.
pub fn determinize(nfa: &Nfa) -> Result<Determinized, LimitError> {
    let alphabet = Alphabet::of(nfa);
    let mut subsets = Subsets {
        nfa,
        closure: Closure::new(nfa),
        index: SetIndex::new(),
        state_of_single: vec![None; nfa.state_count()],
        moves: vec![Vec::new(); alphabet.class_count()],
        steps: 0,
        dfa: Dfa::dead(alphabet, nfa.guards.clone()),
    };
    for start in nfa.starts() {
        let state = subsets.state_for(nfa.start(start));
        subsets.dfa.starts.push(state);
    }
    // New states are numbered in order, so those from `next` on are the work list.
    let mut next = 1;
    while next <= subsets.dfa.state_count() {
        subsets.add_edges(DfaStateId::new(next))?;
        next += 1;
    }
    Ok(Determinized { dfa: subsets.dfa, sets: subsets.index.sets })
}

struct Subsets<'a> {
    nfa: &'a Nfa,
    dfa: Dfa,
    closure: Closure<'a>,
    index: SetIndex,
    /// Most moves reach a single NFA state. This saves them a closure and a lookup.
    state_of_single: Vec<Option<DfaStateId>>,
    /// For each class, the NFA states that it leads to from the set in hand.
    moves: Vec<Vec<NfaStateId>>,
    steps: usize,
}

impl Subsets<'_> {
    fn add_edges(&mut self, state: DfaStateId) -> Result<(), LimitError> {
        let mut moves = std::mem::take(&mut self.moves);
        self.collect_moves(state, &mut moves);
        for (class, moved) in moves.iter_mut().enumerate() {
            let target = match moved[..] {
                [] => continue,
                [single] => self.state_for_single(single),
                _ => self.state_for(moved),
            };
            self.dfa.set_next(state, ClassId::new(class), target);
            moved.clear();
            self.check_limits()?;
        }
        self.moves = moves;
        Ok(())
    }

    fn collect_moves(&mut self, state: DfaStateId, moves: &mut [Vec<NfaStateId>]) {
        let alphabet = &self.dfa.alphabet;
        for &member in &self.index.sets[state.index()] {
            let NfaState::Bytes(edges) = self.nfa.state(member) else { continue };
            for edge in edges {
                let classes =
                    alphabet.class_of(edge.first).index()..=alphabet.class_of(edge.last).index();
                for moved in &mut moves[classes] {
                    moved.push(edge.to);
                    self.steps += 1;
                }
            }
        }
    }

    fn state_for_single(&mut self, seed: NfaStateId) -> DfaStateId {
        if let Some(state) = self.state_of_single[seed.index()] {
            return state;
        }
        let state = self.state_for(&[seed]);
        self.state_of_single[seed.index()] = Some(state);
        state
    }

    /// The state for the closure of `seeds`, which is added if it is new.
    fn state_for(&mut self, seeds: &[NfaStateId]) -> DfaStateId {
        let set = self.closure.of(seeds);
        self.index.get(&set).unwrap_or_else(|| {
            let candidates = self.candidates(&set);
            self.index.insert(set);
            self.dfa.add_state(candidates)
        })
    }

    /// The rules that have matched in `set`, less those that a better one always beats.
    fn candidates(&self, set: &[NfaStateId]) -> Vec<RuleId> {
        let mut candidates: Vec<RuleId> = Vec::new();
        for rule in self.nfa.accepted(set) {
            let guard = self.dfa.guard(rule);
            if candidates.iter().all(|&better| self.dfa.guard(better) != guard) {
                candidates.push(rule);
            }
            if guard.is_none() {
                break;
            }
        }
        candidates
    }

    fn check_limits(&self) -> Result<(), LimitError> {
        let limit = if self.dfa.state_count() > limits::DFA_STATES {
            Limit::DfaStates
        } else if self.steps + self.closure.steps > limits::SUBSET_STEPS {
            Limit::SubsetSteps
        } else {
            return Ok(());
        };
        Err(LimitError { rule: self.fastest_growing_rule(), limit })
    }

    /// The rule whose own states form the most different subsets within the latest sets.
    fn fastest_growing_rule(&self) -> RuleId {
        const SAMPLED_SETS: usize = 200;
        let mut subsets: SortedMap<RuleId, SortedSet<&[NfaStateId]>> = SortedMap::new();
        for set in self.index.sets.iter().rev().take(SAMPLED_SETS) {
            for subset in set.chunk_by(|&a, &b| self.nfa.owner(a) == self.nfa.owner(b)) {
                subsets.or_default(self.nfa.owner(subset[0])).insert(subset);
            }
        }
        let most = subsets.into_iter().max_by_key(|(_, subsets)| subsets.len());
        most.map_or(RuleId::new(0), |(rule, _)| rule)
    }
}
