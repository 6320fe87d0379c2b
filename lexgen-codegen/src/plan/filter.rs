//! Works out the block filter of a mode: its word bytes, its blanks, and which pieces are whole tokens.
//!
//! A mode gets one if it has words: a token that many bytes begin, and that loops on itself.
//! Words and punctuation alternate unpredictably, and the filter tells them apart without a branch.

use std::collections::BTreeSet;

use lexgen_automata::RuleId;
use lexgen_format::ByteRole;
use lexgen_grammar::Grammar;

use super::graph::{Exit, Graph, NodeId};
use super::{ByteSet, VectorTest};

/// How many bytes must begin a token for it to count as a word: the letters of one case.
const FEWEST_WORD_STARTS: u32 = 26;
/// The runtime has a bit for each group, and keeps one for the pieces that are never whole.
const MOST_GROUPS: usize = ByteRole::NEVER_WHOLE.trailing_zeros() as usize;

pub(crate) struct BlockFilter {
    pub(crate) word: VectorTest,
    pub(crate) blank: VectorTest,
    /// For each first byte, what a piece is if it is whole.
    pub(crate) pieces: Vec<Option<Piece>>,
    /// For each group of pieces, the bytes after which they are not whole.
    pub(crate) extenders: Vec<ByteSet>,
}

#[derive(Clone, Copy)]
pub(crate) struct Piece {
    pub(crate) rule: RuleId,
    /// Its index in [`BlockFilter::extenders`].
    pub(crate) group: usize,
}

impl BlockFilter {
    pub(super) fn of(grammar: &Grammar, graph: &Graph, blanks: ByteSet) -> Option<Self> {
        let &[root] = graph.roots.as_slice() else { return None };
        let gives_token = |exit: &Exit| matches!(*exit, Exit::Accept(rule) if !grammar.rule(rule).is_plain_skip());
        let first_steps =
            || graph.node(root).edges.iter().filter_map(|&(bytes, to)| Some((bytes, to?)));
        let loops = first_steps().filter(|&(_, to)| gives_token(&graph.node(to).exit));
        let (starts, word) = loops
            .map(|(bytes, to)| ((bytes & graph.node(to).self_loop).len(), graph.node(to).self_loop))
            .max()?;
        if starts < FEWEST_WORD_STARTS {
            return None;
        }

        let mut filter = Self {
            word: VectorTest::of(word)?,
            blank: VectorTest::of(blanks & !word)?,
            pieces: vec![None; 256],
            extenders: Vec::new(),
        };
        for (bytes, node) in first_steps().filter(|&(_, to)| gives_token(&graph.node(to).exit)) {
            let Exit::Accept(rule) = graph.node(node).exit else { continue };
            filter.add(bytes & !word, rule, Some(graph.node(node).live_bytes()));
            filter.add(bytes & word, rule, word_extenders(graph, node, word));
        }
        Some(filter)
    }

    fn add(&mut self, first_bytes: ByteSet, rule: RuleId, extenders: Option<ByteSet>) {
        let Some(extenders) = extenders.filter(|_| !first_bytes.is_empty()) else { return };
        let known = self.extenders.iter().position(|&known| known == extenders);
        // When groups run out, the last takes all the rest. That only sends more pieces to the machine.
        let group = known.unwrap_or(self.extenders.len().min(MOST_GROUPS - 1));
        self.extenders.resize(self.extenders.len().max(group + 1), ByteSet::default());
        self.extenders[group] |= extenders;
        first_bytes
            .bytes()
            .for_each(|byte| self.pieces[usize::from(byte)] = Some(Piece { rule, group }));
    }
}

/// If every run of `word` bytes from `first` on is a match of one rule, the other bytes that may go on from it.
fn word_extenders(graph: &Graph, first: NodeId, word: ByteSet) -> Option<ByteSet> {
    let mut extenders = ByteSet::default();
    let (mut seen, mut pending) = (BTreeSet::from([first]), vec![first]);
    while let Some(id) = pending.pop() {
        let node = graph.node(id);
        if node.exit != graph.node(first).exit || !node.live_bytes().covers(word) {
            return None;
        }
        extenders |= node.live_bytes() & !word;
        for &(_, target) in node.edges.iter().filter(|&&(bytes, _)| !(bytes & word).is_empty()) {
            if seen.insert(target?) {
                pending.push(target?);
            }
        }
    }
    Some(extenders)
}
