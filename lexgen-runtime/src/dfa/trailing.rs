//! Trailing context: finds where the token ends within a match of both.

use lexgen_format::{Accept, Cut, StateId, Table};

use crate::base::work::Work;

/// The length of the token within `matched`, which is that token and its trailing context.
pub(crate) fn token_len(table: &Table, cut: Cut, matched: &[u8]) -> usize {
    let found = match cut {
        Cut::Keep(len) => Some(len),
        Cut::GiveBack(len) => Some(matched.len() - len),
        Cut::Search { token, context, lazy } => {
            let leaves_context = |&len: &usize| accepts(table, context, &matched[len..]);
            if lazy {
                accepted_lens(table, token, matched).find(leaves_context)
            } else {
                longest_token(table, token, matched, leaves_context)
            }
        }
    };
    found.expect("the whole matched, so some cut must")
}

/// Tries the token's ends from the last to the first. There is no memory to keep them all, so each
/// pass over the text recalls the 64 offsets up to the last end that is still untried.
fn longest_token(
    table: &Table,
    token: StateId,
    mut untried: &[u8],
    leaves_context: impl Fn(&usize) -> bool,
) -> Option<usize> {
    loop {
        let (mut last, mut ends_before): (usize, u64) = (0, 0);
        for len in accepted_lens(table, token, untried) {
            ends_before = ends_before.unbounded_shl((len - last).min(64) as u32) | 1;
            last = len;
        }
        let mut lens = (0..64).filter(|back| ends_before >> back & 1 != 0).map(|back| last - back);
        if let Some(len) = lens.find(&leaves_context) {
            return Some(len);
        }
        untried = &untried[..last.checked_sub(64)?];
    }
}

/// The length of each prefix of `bytes` that is accepted from `state`, but for the empty one.
fn accepted_lens(table: &Table, state: StateId, bytes: &[u8]) -> impl Iterator<Item = usize> {
    let states = bytes.iter().scan(state, |state, &byte| {
        Work::Interpreter.add(1);
        *state = table.next(*state, byte);
        (*state != StateId::DEAD).then_some(*state)
    });
    (1..).zip(states).filter(|&(_, state)| is_accepting(table, state)).map(|(len, _)| len)
}

fn accepts(table: &Table, state: StateId, bytes: &[u8]) -> bool {
    let (state, read) = table.follow(state, bytes);
    Work::Interpreter.add(read);
    read == bytes.len() && is_accepting(table, state)
}

fn is_accepting(table: &Table, state: StateId) -> bool {
    !matches!(table.state(state).accept, Accept::Never)
}
