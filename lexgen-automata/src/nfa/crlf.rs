//! Keeps a lazy rule that ends in `$` from stopping between a CR and its LF, where no line ends.
//!
//! An NFA has no memory of the last byte. So a CR leads into copies of the rule's ε-edges, and from
//! those to a copy of the stop that does not take an LF.

use super::thompson::Fragment;
use super::{ByteEdge, NfaState};
use crate::{LimitError, NfaStateId};

impl Fragment<'_> {
    /// Reroutes the states from `stop` on, which must be the rule's stop and all that leads to it.
    pub(super) fn keep_crlf_whole(&mut self, stop: NfaStateId) -> Result<(), LimitError> {
        let originals: Vec<NfaState> = self.states()[stop.index()..].to_vec();
        let mut copies: Vec<NfaStateId> = Vec::new();
        for (id, state) in (stop.index()..).map(NfaStateId::new).zip(&originals) {
            let is_copied = id == stop || matches!(state, NfaState::Split(_));
            copies.push(if is_copied { self.add(state.clone())? } else { id });
        }
        let after_cr = |state: NfaStateId| {
            state.index().checked_sub(stop.index()).map_or(state, |place| copies[place])
        };
        for &copy in &copies {
            match &mut self.states()[copy.index()] {
                NfaState::Split(targets) => targets.iter_mut().for_each(|to| *to = after_cr(*to)),
                NfaState::Bytes(edges) if copy == copies[0] => edges.retain(|it| it.first != b'\n'),
                NfaState::Bytes(edges) => {
                    *edges =
                        edges.iter().flat_map(|&edge| divert_cr(edge, after_cr(edge.to))).collect();
                }
                NfaState::Accept | NfaState::Prune | NfaState::Commit => {}
            }
        }
        Ok(())
    }
}

fn divert_cr(edge: ByteEdge, to: NfaStateId) -> impl Iterator<Item = ByteEdge> {
    let below = ByteEdge { last: edge.last.min(b'\r' - 1), ..edge };
    let cr = ByteEdge { first: edge.first.max(b'\r'), last: edge.last.min(b'\r'), to };
    let above = ByteEdge { first: edge.first.max(b'\r' + 1), ..edge };
    [below, cr, above].into_iter().filter(|edge| edge.first <= edge.last)
}
