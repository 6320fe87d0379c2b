//! Accelerated states: finds the loops of several states that one search can pass over.
//!
//! Inside `/* .. */` the machine goes to and fro between two states at every `*`. But on any byte
//! other than `/` both do the same, so the state depends only on the last byte. The machine can
//! then search for the next `/`, go to the byte before it, and read on from there.

use super::graph::{Exit, Graph, NodeId};
use super::{ByteSet, VectorTest};

/// How many states one search may pass through.
const MOST_STATES: usize = 4;

impl Graph {
    pub(super) fn accelerate(&mut self) {
        for id in (0..self.nodes.len()).map(NodeId) {
            let Some(passable) = self.passable_from(id) else { continue };
            let node = &mut self.nodes[id.0];
            node.edges.push((std::mem::take(&mut node.self_loop), Some(id)));
            node.accelerated = passable;
        }
    }

    /// The bytes that `head` can pass over, if they include some at which its self-loop would stop.
    fn passable_from(&self, head: NodeId) -> Option<ByteSet> {
        let own = self.node(head).self_loop;
        let mut states: Vec<NodeId> = vec![head];
        let mut shared = own;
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
        if own.is_empty()
            || self.node(head).exit != Exit::Stuck
            || !(2..=MOST_STATES).contains(&states.len())
        {
            return None;
        }
        if states.iter().any(|&state| !self.node(state).accelerated.is_empty()) {
            return None;
        }
        for &from in &states[1..] {
            let agreed = states
                .iter()
                .map(|&to| self.bytes_between(from, to) & self.bytes_between(head, to));
            shared = shared & agreed.fold(ByteSet::default(), |all, bytes| all | bytes);
        }
        (shared.len() >= own.len() && !own.covers(shared) && VectorTest::of(shared).is_some())
            .then_some(shared)
    }

    fn bytes_between(&self, from: NodeId, to: NodeId) -> ByteSet {
        let node = self.node(from);
        let looping = if from == to { node.self_loop } else { ByteSet::default() };
        node.edges.iter().filter(|edge| edge.1 == Some(to)).fold(looping, |all, edge| all | edge.0)
    }
}
