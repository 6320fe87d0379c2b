//! Works out the block filter of a mode: its word bytes, spaces and blanks, and which pieces are whole tokens.
//!
//! A mode gets one if it has words: a token that many bytes begin, and that loops on itself.
//! Words and punctuation alternate unpredictably, and the filter tells them apart without a branch.

use lexgen_automata::RuleId;
use lexgen_automata::sorted::SortedSet;
use lexgen_format::ByteRole;
use lexgen_grammar::Grammar;

use super::graph::{Exit, Graph, NodeId};
use super::{ByteSet, VectorTest};

/// How many bytes must begin a token for it to count as a word: most letters of one case.
const FEWEST_WORD_STARTS: u32 = 20;
/// From so many cases on, the compiler turns a `match` into a jump through a table.
const FEWEST_CASES_OF_A_JUMP: usize = 4;
/// The runtime has a bit for each group, and keeps one for the pieces that are never whole.
const MOST_GROUPS: usize = ByteRole::NEVER_WHOLE.trailing_zeros() as usize;

pub(crate) struct BlockFilter {
    pub(crate) word: VectorTest,
    /// White space that is a token, as for a lossless tree.
    pub(crate) space: VectorTest,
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
        let token_of = |node: NodeId| match graph.node(node).exit {
            Exit::Accept(rule) if !grammar.rule(rule).is_plain_skip() => Some(rule),
            _ => None,
        };
        // The edges from `root` to a state that gives a token.
        let first_steps = |root: NodeId| {
            let edges = graph.node(root).edges.iter();
            edges.filter_map(|&(bytes, to)| Some((bytes, to?, token_of(to?)?)))
        };
        let steps = || graph.roots.iter().flat_map(|&root| first_steps(root));
        let (starts, word, word_rule, in_word) = steps()
            .map(|(bytes, to, rule)| {
                ((bytes & graph.node(to).self_loop).len(), graph.node(to).self_loop, rule, to)
            })
            .max()?;
        // A loop that takes spaces is running text. Its tokens are long, and it has few others.
        if starts < FEWEST_WORD_STARTS || word.contains(b' ') {
            return None;
        }
        if jumps_on_tokens(grammar, word_rule) || has_compounds(graph, in_word) {
            return None;
        }

        // Runs of spaces are pieces too, if each is one token whichever of them begins it.
        let is_run = |run: &ByteSet| {
            let mut beginners = steps().filter(|&(bytes, ..)| !(bytes & *run).is_empty());
            (*run & (word | blanks)).is_empty()
                && VectorTest::of(*run).is_some()
                && beginners.all(|(_, node, _)| run_extenders(graph, node, *run).is_some())
        };
        let after_space = steps().find(|(bytes, ..)| bytes.contains(b' '));
        let space = after_space.map(|(_, node, _)| graph.node(node).self_loop);
        let space = space.filter(is_run).unwrap_or_default();

        // For each first byte, the rule of a piece and the bytes that extend it.
        let pieces_from = |&root: &NodeId| {
            let mut pieces: Vec<Option<(RuleId, ByteSet)>> = vec![None; 256];
            for (bytes, node, rule) in first_steps(root) {
                let runs = [word, space].map(|run| (run, run_extenders(graph, node, run)));
                let of_single = Some(graph.node(node).live_bytes());
                for byte in bytes.bytes() {
                    let run = runs.iter().find(|(run, _)| run.contains(byte));
                    let extenders = run.map_or(of_single, |&(_, extenders)| extenders);
                    pieces[usize::from(byte)] = extenders.map(|extenders| (rule, extenders));
                }
            }
            pieces
        };
        let in_each_context: Vec<_> = graph.roots.iter().map(pieces_from).collect();

        let mut filter = Self {
            word: VectorTest::of(word)?,
            space: VectorTest::of(space)?,
            blank: VectorTest::of(blanks & !word)?,
            pieces: Vec::new(),
            extenders: Vec::new(),
        };
        for byte in 0..256 {
            let agreed = in_each_context.iter().map(|pieces| pieces[byte]).reduce(|one, other| {
                let ((rule, extenders), (other_rule, others)) = one.zip(other)?;
                (rule == other_rule).then_some((rule, extenders | others))
            });
            let piece = agreed
                .flatten()
                .map(|(rule, extenders)| Piece { rule, group: filter.group(extenders) });
            filter.pieces.push(piece);
        }
        Some(filter)
    }

    /// What cuts a block into pieces.
    pub(crate) fn classes(&self) -> [&VectorTest; 3] {
        [&self.word, &self.space, &self.blank]
    }

    fn group(&mut self, extenders: ByteSet) -> usize {
        let known = self.extenders.iter().position(|&known| known == extenders);
        // When groups run out, the last takes all the rest. That only sends more pieces to the machine.
        let group = known.unwrap_or(self.extenders.len().min(MOST_GROUPS - 1));
        self.extenders.resize(self.extenders.len().max(group + 1), ByteSet::default());
        self.extenders[group] |= extenders;
        group
    }
}

/// Whether making a token takes a jump that depends on its kind, for words as for other tokens.
///
/// The filter then saves no branch, and only delays it. The machine's own jump on the first byte
/// comes sooner, and lets the processor predict the later one.
fn jumps_on_tokens(grammar: &Grammar, word: RuleId) -> bool {
    let callbacks = grammar.rules.iter().filter(|rule| rule.callback.is_some()).count();
    let word = grammar.rule(word);
    let has_field = word.variant.is_some_and(|variant| grammar.variant(variant).field.is_some());
    (has_field || word.callback.is_some()) && callbacks >= FEWEST_CASES_OF_A_JUMP
}

/// Whether an ASCII byte joins words into one token, as in `kebab-case`. The machine would then get too many words.
fn has_compounds(graph: &Graph, in_word: NodeId) -> bool {
    let word = graph.node(in_word);
    let joints = word.edges.iter().filter(|(bytes, _)| bytes.bytes().any(|byte| byte.is_ascii()));
    joints.filter_map(|&(_, joint)| joint).map(|joint| graph.node(joint)).any(|joint| {
        let mut next = joint.edges.iter().filter_map(|&(_, next)| next);
        joint.exit != word.exit && next.any(|next| graph.node(next).exit == word.exit)
    })
}

/// If every run of the bytes of `run` from `first` on is a match of one rule, the other bytes that may go on from it.
fn run_extenders(graph: &Graph, first: NodeId, run: ByteSet) -> Option<ByteSet> {
    let mut extenders = ByteSet::default();
    let (mut seen, mut pending) = (SortedSet::of(first), vec![first]);
    while let Some(id) = pending.pop() {
        let node = graph.node(id);
        if node.exit != graph.node(first).exit || !node.live_bytes().covers(run) {
            return None;
        }
        extenders |= node.live_bytes() & !run;
        for &(_, target) in node.edges.iter().filter(|&&(bytes, _)| !(bytes & run).is_empty()) {
            if seen.insert(target?) {
                pending.push(target?);
            }
        }
    }
    Some(extenders)
}
