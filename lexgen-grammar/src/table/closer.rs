//! Packs what the runtime needs to search for a closer.

use lexgen_automata::sorted::SortedSet;
use lexgen_automata::{BODY, Dfa, DfaStateId, RuleId};
use lexgen_format::{Closer, Heads};

use crate::{Automata, Grammar, Until, sides};

pub(super) fn pack(
    grammar: &Grammar,
    automata: &Automata,
    rule: RuleId,
    until: &Until,
) -> Closer<String> {
    let table = automata.side_id(&sides::of_closer(until));
    let side = &automata.sides[table.0 as usize].automata;
    let dfa = &side.minimal.dfa;
    let leaves = side.starts[Closer::PLAIN.0 as usize].leaves();
    let starts: Vec<DfaStateId> = leaves.into_iter().map(|&start| dfa.start(start)).collect();
    let bytes = || heads(dfa, &starts).map(Heads::Bytes);
    let groups = automata.groups.tagged.get(&rule).map_or(&[][..], |tagged| tagged.groups());
    Closer {
        table,
        heads: heads(dfa, &starts).map(Heads::Pairs).or_else(bytes).unwrap_or(Heads::Any),
        tag: grammar.rule(rule).tag().cloned(),
        body: groups.iter().position(|group| group.name == BODY).map(|place| place as u32),
    }
}

/// The first `LEN` bytes of every match, unless a match may be shorter or there are more than `N`.
fn heads<const LEN: usize, const N: usize>(
    dfa: &Dfa,
    starts: &[DfaStateId],
) -> Option<[[u8; LEN]; N]> {
    let mut ways: SortedSet<([u8; LEN], DfaStateId)> =
        starts.iter().map(|&it| ([0; LEN], it)).collect();
    for place in 0..LEN {
        if ways.iter().any(|&(_, state)| !dfa.candidates(state).is_empty()) {
            return None;
        }
        let steps = ways.into_iter().flat_map(|(mut head, state)| {
            (0..=u8::MAX).map(move |byte| {
                head[place] = byte;
                (head, dfa.next(state, byte))
            })
        });
        ways = steps.filter(|(_, state)| !state.is_dead()).collect();
    }
    let mut heads: Vec<[u8; LEN]> = ways.into_iter().map(|(head, _)| head).collect();
    heads.dedup();
    (1..=N).contains(&heads.len()).then(|| std::array::from_fn(|place| heads[place % heads.len()]))
}
