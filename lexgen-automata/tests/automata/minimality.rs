//! Hopcroft's minimisation against Moore's.

use std::collections::{BTreeMap, BTreeSet};

use lexgen_automata::analysis::shortest_difference;
use lexgen_automata::{Dfa, DfaStateId, Entry, minimize};

use crate::random::{BYTES, LINES, PLAIN, Random, UNICODE};
use crate::stages::Stages;

/// For each state, the first one that has the same key.
fn first_with_same<Key: Ord>(dfa: &Dfa, key: impl Fn(DfaStateId) -> Key) -> Vec<DfaStateId> {
    let mut firsts: BTreeMap<Key, DfaStateId> = BTreeMap::new();
    let states = std::iter::once(DfaStateId::DEAD).chain(dfa.states());
    states.map(|state| *firsts.entry(key(state)).or_insert(state)).collect()
}

/// Tells states apart by their rules, then by where their edges lead, until nothing changes.
fn moore(dfa: &Dfa) -> Vec<DfaStateId> {
    let mut blocks = first_with_same(dfa, |state| dfa.candidates(state));
    loop {
        let finer = first_with_same(dfa, |state| -> Vec<DfaStateId> {
            [state].iter().chain(dfa.row(state)).map(|state| blocks[state.index()]).collect()
        });
        if finer == blocks {
            return blocks;
        }
        blocks = finer;
    }
}

#[test]
fn hopcroft_merges_the_states_that_moore_does() {
    let mut merged = 0;
    for (material, grammars) in [(&PLAIN, 300), (&LINES, 200), (&BYTES, 100), (&UNICODE, 30)] {
        for seed in 0..grammars {
            let (rules, patterns) = Random::new(seed, material).grammar();
            let stages = Stages::new(&patterns);
            let (dfa, minimal) = (&stages.subsets.dfa, stages.minimal());
            let blocks = first_with_same(dfa, |state| stages.minimized.merged_into[state.index()]);
            assert_eq!(blocks, moore(dfa), "{rules:#?}");
            assert_eq!(minimal.state_count() + 1, BTreeSet::from_iter(blocks).len());
            for start in [Entry::FIRST.line_start, Entry::FIRST.mid_line] {
                assert_eq!(shortest_difference((dfa, start), (minimal, start)), None);
            }
            assert_eq!(minimize(minimal).dfa.state_count(), minimal.state_count());
            merged += dfa.state_count() - minimal.state_count();
        }
    }
    assert!(merged > 500, "only {merged} states were merged");
}

#[test]
fn states_of_different_rules_stay_apart() {
    assert_eq!(Stages::of(&["a|b"]).minimal().state_count(), 2);
    assert_eq!(Stages::of(&["a", "b"]).minimal().state_count(), 3);
}

#[test]
fn states_that_cannot_accept_become_dead() {
    assert_eq!(Stages::of(&[r"abc[^\s\S]|x"]).minimal().state_count(), 2);
}
