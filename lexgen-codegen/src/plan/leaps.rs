//! Finds the loops of several states that can be passed over as one run.
//!
//! Inside `/* .. */` the machine goes to and fro between two states at every `*`. But on any byte
//! other than `/` both do the same, so the state depends only on the last byte. The machine can
//! then leap to the byte before the next `/`, and read on from there.

use super::graph::{Graph, NodeId, Stop};
use super::{ByteSet, VectorTest};

/// How many states one leap may pass through.
const MOST_STATES: usize = 4;

impl Graph {
    pub(super) fn find_leaps(&mut self) {
        for id in (0..self.nodes.len()).map(NodeId) {
            let Some(leap) = self.leap_from(id) else { continue };
            let node = &mut self.nodes[id.0];
            node.edges.push((std::mem::take(&mut node.run), Some(id)));
            node.leap = leap;
        }
    }

    /// The bytes that `head` can leap over, if they include some at which its own run would stop.
    fn leap_from(&self, head: NodeId) -> Option<ByteSet> {
        let run = self.node(head).run;
        let mut states: Vec<NodeId> = vec![head];
        let mut shared = run;
        for &(bytes, target) in &self.node(head).edges {
            // A way out that comes round to the same state again, as `*` does, and that can come back.
            let rejoins = |&to: &NodeId| {
                self.bytes_between(to, to).covers(bytes) && !self.bytes_between(to, head).is_empty()
            };
            if let Some(target) = target.filter(rejoins) {
                states.push(target);
                shared |= bytes;
            }
        }
        // Loops that match as they go, as in numbers, are too short to gain.
        if run.is_empty()
            || self.node(head).stop != Stop::Stuck
            || !(2..=MOST_STATES).contains(&states.len())
        {
            return None;
        }
        if states.iter().any(|&state| !self.node(state).leap.is_empty()) {
            return None;
        }
        for &from in &states[1..] {
            let agreed = states
                .iter()
                .map(|&to| self.bytes_between(from, to) & self.bytes_between(head, to));
            shared = shared & agreed.fold(ByteSet::default(), |all, bytes| all | bytes);
        }
        (shared.len() >= run.len() && !run.covers(shared) && VectorTest::of(shared).is_some())
            .then_some(shared)
    }

    fn bytes_between(&self, from: NodeId, to: NodeId) -> ByteSet {
        let node = self.node(from);
        let own = if from == to { node.run } else { ByteSet::default() };
        node.edges.iter().filter(|edge| edge.1 == Some(to)).fold(own, |all, edge| all | edge.0)
    }
}
