//! Lowers a class of characters to steps on UTF-8 bytes.
//!
//! The byte sequences of a class go into a trie, and equal subtrees are then shared. The result is
//! already deterministic and minimal, so a class as large as `\w` costs the later stages little.

use regex_syntax::hir::Class;
use regex_syntax::utf8::{Utf8Range, Utf8Sequence, Utf8Sequences};

use super::ByteEdge;
use crate::NfaStateId;
use crate::sorted::SortedMap;

/// A byte range, and the index of the node that it leads to, or `None` once the character is read.
type Edge = (u8, u8, Option<usize>);
/// Nodes, each after those that it leads to, so that the last is the first to be entered.
type Nodes = Vec<Vec<Edge>>;

/// The classes lowered so far. A counted repeat asks for the same one many times.
#[derive(Debug, Default)]
pub(super) struct ClassFragments {
    lowered: Vec<(Class, Nodes)>,
}

impl ClassFragments {
    /// How many classes are kept. A lookup is a linear search.
    const KEPT: usize = 64;

    /// The states for `class`, numbered from `first_id` and leading to `next`. The last is the way in.
    pub(super) fn instantiate(
        &mut self,
        class: &Class,
        first_id: usize,
        next: NfaStateId,
    ) -> Vec<Vec<ByteEdge>> {
        let known = self.lowered.iter().position(|(known, _)| known == class);
        let index = known.unwrap_or_else(|| {
            self.lowered.truncate(Self::KEPT);
            self.lowered.insert(0, (class.clone(), lower(class)));
            0
        });
        let place = |&(first, last, node): &Edge| ByteEdge {
            first,
            last,
            to: node.map_or(next, |node| NfaStateId::new(first_id + node)),
        };
        self.lowered[index].1.iter().map(|edges| edges.iter().map(place).collect()).collect()
    }
}

fn lower(class: &Class) -> Nodes {
    match class {
        Class::Bytes(class) => {
            vec![class.iter().map(|range| (range.start(), range.end(), None)).collect()]
        }
        Class::Unicode(class) => {
            let sequences: Vec<Utf8Sequence> = class
                .iter()
                .flat_map(|range| Utf8Sequences::new(range.start(), range.end()))
                .collect();
            let sequences: Vec<&[Utf8Range]> =
                sequences.iter().map(Utf8Sequence::as_slice).collect();
            let mut trie = Trie::default();
            trie.node(&sequences, 0);
            trie.nodes
        }
    }
}

#[derive(Default)]
struct Trie {
    nodes: Nodes,
    indexes: SortedMap<Vec<Edge>, usize>,
}

impl Trie {
    /// The node for sorted `sequences` that agree on their first `depth` ranges.
    fn node(&mut self, sequences: &[&[Utf8Range]], depth: usize) -> usize {
        let mut edges: Vec<Edge> = Vec::new();
        for group in sequences.chunk_by(|a, b| a[depth] == b[depth]) {
            let range = group[0][depth];
            let target = (group[0].len() > depth + 1).then(|| self.node(group, depth + 1));
            edges.push((range.start, range.end, target));
        }
        *self.indexes.or_insert_with(edges, |edges| {
            self.nodes.push(edges.clone());
            self.nodes.len() - 1
        })
    }
}
