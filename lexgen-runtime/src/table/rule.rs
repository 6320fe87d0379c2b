//! What a rule does besides giving a token: skipping, changing mode, giving back trailing context.

use super::{Accept, Action, ModeId, StateId, Table, record};

pub(crate) struct Effects {
    pub(crate) skips: bool,
    pub(crate) mode_change: Option<ModeChange>,
    pub(crate) cut: Option<Cut>,
}

#[derive(Clone, Copy)]
pub(crate) enum ModeChange {
    Push(ModeId),
    Pop,
    Switch(ModeId),
}

/// How to find where a token ends and its trailing context begins.
#[derive(Clone, Copy)]
pub(crate) enum Cut {
    Keep(usize),
    GiveBack(usize),
    Longest { token: StateId, context: StateId },
    Shortest { token: StateId, context: StateId },
}

impl Table {
    /// The effects of an action that is not direct.
    #[inline]
    pub(crate) fn effects(&self, action: Action) -> Effects {
        let [skips, change, mode, cut, first, second] =
            record(self.rules, (action.0 - self.direct_actions()) as usize);
        let (token, context) = (StateId(first as u16), StateId(second as u16));
        Effects {
            skips: skips != 0,
            mode_change: match change {
                0 => None,
                1 => Some(ModeChange::Push(ModeId(mode))),
                2 => Some(ModeChange::Pop),
                _ => Some(ModeChange::Switch(ModeId(mode))),
            },
            cut: match cut {
                0 => None,
                1 => Some(Cut::Keep(first as usize)),
                2 => Some(Cut::GiveBack(first as usize)),
                3 => Some(Cut::Longest { token, context }),
                _ => Some(Cut::Shortest { token, context }),
            },
        }
    }

    /// The length of the token within `matched`, which is that token and its trailing context.
    pub(crate) fn token_len(&self, cut: Cut, matched: &[u8]) -> usize {
        let found = match cut {
            Cut::Keep(len) => Some(len),
            Cut::GiveBack(len) => Some(matched.len() - len),
            Cut::Longest { token, context } => self.longest_token(token, context, matched),
            Cut::Shortest { token, context } => self
                .accepted_lens(token, matched)
                .find(|&len| self.accepts(context, &matched[len..])),
        };
        found.expect("the whole matched, so some cut must")
    }

    /// Tries the token's ends from the last to the first. With no memory to keep them all, each pass
    /// over the text recalls the 64 positions up to the last end that is still untried.
    fn longest_token(&self, token: StateId, context: StateId, matched: &[u8]) -> Option<usize> {
        let mut untried = matched;
        loop {
            let (mut last, mut ends_before): (usize, u64) = (0, 0);
            for len in self.accepted_lens(token, untried) {
                ends_before = ends_before.unbounded_shl((len - last).min(64) as u32) | 1;
                last = len;
            }
            let mut lens =
                (0..64).filter(|back| ends_before >> back & 1 != 0).map(|back| last - back);
            if let Some(len) = lens.find(|&len| self.accepts(context, &matched[len..])) {
                return Some(len);
            }
            untried = &matched[..last.checked_sub(64)?];
        }
    }

    /// The length of each prefix of `bytes` that is accepted from `state`, but for the empty one.
    fn accepted_lens(&self, state: StateId, bytes: &[u8]) -> impl Iterator<Item = usize> {
        let states = bytes.iter().scan(state, |state, &byte| {
            *state = self.next(*state, byte);
            (*state != StateId::DEAD).then_some(*state)
        });
        (1..).zip(states).filter(|&(_, state)| self.is_accepting(state)).map(|(len, _)| len)
    }

    fn accepts(&self, state: StateId, bytes: &[u8]) -> bool {
        let (state, read) = self.follow(state, bytes);
        read == bytes.len() && self.is_accepting(state)
    }

    fn is_accepting(&self, state: StateId) -> bool {
        !matches!(self.accept(state), Accept::Never)
    }
}
