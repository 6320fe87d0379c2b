//! Finds the blanks of a mode: the bytes that can be dropped wherever a token would begin.

use lexgen_automata::sorted::SortedSet;
use lexgen_automata::{Dfa, DfaStateId, StartId};
use lexgen_grammar::Grammar;

use super::ByteSet;

/// How many pairs of states are compared before a byte is given up as a blank.
const MOST_PAIRS: usize = 2000;

pub(super) fn blanks(grammar: &Grammar, dfa: &Dfa, starts: &[StartId]) -> ByteSet {
    let starts = starts.iter().map(|&start| dfa.start(start)).collect::<SortedSet<DfaStateId>>();
    let classes =
        (0..0x80).map(|byte| dfa.alphabet().class_of(byte)).collect::<SortedSet<_>>().into_iter();
    let ranges = classes.map(|class| dfa.alphabet().bytes(class));
    ranges.filter(|range| is_blank(grammar, dfa, &starts, *range.start())).flatten().collect()
}

/// Whether dropping `byte` and lexing afresh after it always gives the same tokens.
///
/// It does if `byte` is skipped, and wherever that skip goes on, a fresh scan skips exactly as far.
/// That must hold from each of the `starts`, since the two scans may begin in different contexts.
fn is_blank(grammar: &Grammar, dfa: &Dfa, starts: &SortedSet<DfaStateId>, byte: u8) -> bool {
    let skips = |state: DfaStateId| {
        dfa.winner(state).is_some_and(|rule| grammar.rule(rule).is_plain_skip())
    };
    let accepts = |state: DfaStateId| !dfa.candidates(state).is_empty();
    let after_byte = || starts.iter().map(|&start| dfa.next(start, byte));
    if !after_byte().all(skips) {
        return false;
    }
    // The state of the scan that goes on, that of the fresh one, and whether the first has matched again.
    let mut pending: Vec<(DfaStateId, DfaStateId, bool)> = after_byte()
        .flat_map(|longer| starts.iter().map(move |&fresh| (longer, fresh, false)))
        .collect();
    let mut seen: SortedSet<(DfaStateId, DfaStateId, bool)> = SortedSet::new();
    while let Some((longer, fresh, extended)) = pending.pop() {
        for (&longer, &fresh) in dfa.row(longer).iter().zip(dfa.row(fresh)) {
            if longer.is_dead() && !extended {
                continue;
            }
            let agree = if accepts(longer) {
                skips(longer) && skips(fresh)
            } else {
                !(extended && accepts(fresh))
            };
            if !agree || seen.len() > MOST_PAIRS {
                return false;
            }
            let next = (longer, fresh, extended || accepts(longer));
            if seen.insert(next) {
                pending.push(next);
            }
        }
    }
    true
}
