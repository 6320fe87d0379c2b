//! The trie: a node for each prefix of a word.
//!
//! It has two roots. Exact words hang from one, and caseless words, in lower case, from the other.

use super::{Word, WordId};
use crate::ids::id;

id! {
    /// A node of the trie.
    NodeId
}

impl NodeId {
    pub(super) const EXACT_ROOT: Self = Self::new(0);
    pub(super) const CASELESS_ROOT: Self = Self::new(1);
}

#[derive(Default)]
struct Node {
    edges: Vec<(u8, NodeId)>,
    words: Vec<WordId>,
}

pub(super) struct Trie {
    nodes: Vec<Node>,
}

impl Trie {
    /// The trie of `words`, unless it has more than `max_nodes` nodes.
    pub(super) fn new(words: &[Word<'_>], max_nodes: usize) -> Option<Self> {
        let mut trie = Self { nodes: vec![Node::default(), Node::default()] };
        for (index, word) in words.iter().enumerate() {
            let mut node =
                if word.ignore_case { NodeId::CASELESS_ROOT } else { NodeId::EXACT_ROOT };
            for &byte in word.text {
                let byte = if word.ignore_case { byte.to_ascii_lowercase() } else { byte };
                node = trie.child(Some(node), byte).unwrap_or_else(|| trie.add_child(node, byte));
                if trie.nodes.len() > max_nodes {
                    return None;
                }
            }
            trie.nodes[node.index()].words.push(WordId::new(index));
        }
        Some(trie)
    }

    fn add_child(&mut self, parent: NodeId, byte: u8) -> NodeId {
        let child = NodeId::new(self.nodes.len());
        self.nodes.push(Node::default());
        self.nodes[parent.index()].edges.push((byte, child));
        child
    }

    pub(super) fn edges(&self, node: Option<NodeId>) -> &[(u8, NodeId)] {
        node.map_or(&[], |node| &self.nodes[node.index()].edges)
    }

    pub(super) fn child(&self, node: Option<NodeId>, byte: u8) -> Option<NodeId> {
        self.edges(node).iter().find(|edge| edge.0 == byte).map(|edge| edge.1)
    }

    /// The words that `node` spells in full.
    pub(super) fn words(&self, node: Option<NodeId>) -> &[WordId] {
        node.map_or(&[], |node| &self.nodes[node.index()].words)
    }
}
