//! The NFA of one pattern, with an ε-edge of its own for each tag.

use regex_syntax::hir::{Capture, Hir};

use super::thompson::Fragment;
use super::{Nfa, NfaBuilder, NfaState};
use crate::sorted::SortedMap;
use crate::tags::TagId;
use crate::{LimitError, NfaStateId};

/// Where a match enters or leaves a group.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct GroupEdge {
    /// The number of the group in its pattern.
    pub(crate) group: u32,
    pub(crate) side: Side,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Side {
    Open,
    Close,
}

/// The tags of an NFA that is being built. A lexer's own NFA has none.
#[derive(Debug, Default)]
pub(super) struct Tags {
    of_edge: SortedMap<GroupEdge, TagId>,
    of_state: SortedMap<NfaStateId, TagId>,
}

/// An NFA in which some states stand for a tag. Each of those has a single ε-edge.
pub(crate) struct TaggedNfa {
    pub(crate) nfa: Nfa,
    pub(crate) start: NfaStateId,
    tags: Vec<Option<TagId>>,
}

impl TaggedNfa {
    pub(crate) fn new(hir: &Hir, tags: SortedMap<GroupEdge, TagId>) -> Result<Self, LimitError> {
        let mut builder = NfaBuilder::default();
        builder.tags.of_edge = tags;
        let mut fragment = builder.next_fragment();
        let accept = fragment.add(NfaState::Accept)?;
        let start = fragment.expression(hir, accept)?;

        let of_state = std::mem::take(&mut builder.tags.of_state);
        let nfa = builder.finish();
        let states = (0..nfa.state_count()).map(NfaStateId::new);
        Ok(Self { tags: states.map(|state| of_state.get(&state).copied()).collect(), nfa, start })
    }

    /// The tag that a path crosses at `state`.
    pub(crate) fn tag(&self, state: NfaStateId) -> Option<TagId> {
        self.tags[state.index()]
    }
}

impl Fragment<'_> {
    pub(super) fn group(
        &mut self,
        capture: &Capture,
        next: NfaStateId,
    ) -> Result<NfaStateId, LimitError> {
        let close = self.edge(GroupEdge { group: capture.index, side: Side::Close }, next)?;
        let inside = self.expression(&capture.sub, close)?;
        self.edge(GroupEdge { group: capture.index, side: Side::Open }, inside)
    }

    fn edge(&mut self, edge: GroupEdge, next: NfaStateId) -> Result<NfaStateId, LimitError> {
        let Some(&tag) = self.builder.tags.of_edge.get(&edge) else { return Ok(next) };
        let state = self.add(NfaState::Split(vec![next]))?;
        self.builder.tags.of_state.insert(state, tag);
        Ok(state)
    }
}
