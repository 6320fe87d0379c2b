//! Whether two DFAs are equivalent: a breadth-first search of their product.

use std::collections::HashSet;

use super::obscurity;
use crate::{Dfa, DfaStateId, StartId};

/// A state of each automaton, and the last step of the text that leads to both.
struct Pair {
    states: (DfaStateId, DfaStateId),
    last_step: Option<(usize, u8)>,
}

/// A shortest text for which the two list different [candidates](Dfa::candidates).
///
/// If there is none, and their rules have the same guards, they are equivalent from these starts.
pub fn shortest_difference(
    (left, left_start): (&Dfa, StartId),
    (right, right_start): (&Dfa, StartId),
) -> Option<Vec<u8>> {
    let samples = one_byte_per_joint_class(left, right);
    let starts = (left.start(left_start), right.start(right_start));
    let mut pairs = vec![Pair { states: starts, last_step: None }];
    let mut seen: HashSet<(DfaStateId, DfaStateId)> = HashSet::from([starts]);
    let mut next = 0;
    while let Some(&Pair { states: (in_left, in_right), .. }) = pairs.get(next) {
        if left.candidates(in_left) != right.candidates(in_right) {
            return Some(text_to(&pairs, next));
        }
        for &byte in &samples {
            let states = (left.next(in_left, byte), right.next(in_right, byte));
            if !(states.0.is_dead() && states.1.is_dead()) && seen.insert(states) {
                pairs.push(Pair { states, last_step: Some((next, byte)) });
            }
        }
        next += 1;
    }
    None
}

fn one_byte_per_joint_class(left: &Dfa, right: &Dfa) -> Vec<u8> {
    let mut bytes: Vec<u8> = (0..=u8::MAX).collect();
    bytes.sort_by_key(|&byte| obscurity(byte));
    let mut seen = HashSet::new();
    bytes.retain(|&b| seen.insert((left.alphabet().class_of(b), right.alphabet().class_of(b))));
    bytes
}

fn text_to(pairs: &[Pair], pair: usize) -> Vec<u8> {
    let steps = std::iter::successors(pairs[pair].last_step, |&(from, _)| pairs[from].last_step);
    let mut text: Vec<u8> = steps.map(|(_, byte)| byte).collect();
    text.reverse();
    text
}
