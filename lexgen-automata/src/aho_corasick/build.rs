//! From the trie to the automaton, breadth first, so that a state's failure is finished before it.
//!
//! With words of one kind, a state is a node of the trie. With both kinds, the spellings of a caseless
//! node may differ in which exact words they begin or end with, and each difference is a state.

use std::collections::HashMap;

use super::trie::{NodeId, Trie};
use super::{AhoCorasick, Anchors, Classes, Output, OutputId, State, StateId, Word, WordsError};
use crate::sorted::sort_by_key;

/// What tells states apart: the nodes that spell the whole of a state's text, and its failure.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Prefix {
    exact: Option<NodeId>,
    caseless: Option<NodeId>,
    failure: StateId,
}

pub(super) fn build(words: &[Word<'_>], max_cells: usize) -> Result<AhoCorasick, WordsError> {
    let too_large = WordsError::TooLarge(max_cells);
    let classes = Classes::new(words);
    // A state holds two nodes at most.
    let trie = Trie::new(words, 2 * (max_cells / classes.count)).ok_or(too_large)?;
    let root = Prefix {
        exact: Some(NodeId::EXACT_ROOT),
        caseless: Some(NodeId::CASELESS_ROOT),
        failure: StateId::ROOT,
    };
    let automaton = AhoCorasick {
        classes,
        states: Vec::new(),
        cells: Vec::new(),
        outputs: Vec::new(),
        word_lens: words.iter().map(|word| word.text.len()).collect(),
        anchors: Anchors::choose(words),
    };

    let mut builder = Builder { trie: &trie, automaton, prefixes: vec![root], ids: HashMap::new() };
    while let Some(&prefix) = builder.prefixes.get(builder.automaton.states.len()) {
        builder.add_row(prefix);
        builder.add_state(prefix);
        if builder.size() > max_cells {
            return Err(too_large);
        }
    }
    Ok(builder.automaton)
}

struct Builder<'a> {
    trie: &'a Trie,
    automaton: AhoCorasick,
    /// Every state found so far, by id. Those past the automaton's own are the queue.
    prefixes: Vec<Prefix>,
    ids: HashMap<Prefix, StateId>,
}

impl Builder<'_> {
    /// A state goes where its failure goes, except along its edges in the trie.
    fn add_row(&mut self, prefix: Prefix) {
        let (trie, width) = (self.trie, self.automaton.classes.count);
        let row = self.automaton.cells.len();
        if row == 0 {
            self.automaton.cells.resize(width, StateId::ROOT);
        } else {
            let failure_row = prefix.failure.index() * width;
            self.automaton.cells.extend_from_within(failure_row..failure_row + width);
        }

        let exact = trie.edges(prefix.exact).iter().map(|edge| edge.0);
        let caseless = trie.edges(prefix.caseless).iter().map(|edge| edge.0);
        for byte in exact.chain(caseless.flat_map(|byte| [byte, byte.to_ascii_uppercase()])) {
            let child = self.id_of(Prefix {
                exact: trie.child(prefix.exact, byte),
                caseless: trie.child(prefix.caseless, byte.to_ascii_lowercase()),
                failure: match row {
                    0 => StateId::ROOT,
                    _ => self.automaton.next(prefix.failure, byte),
                },
            });
            self.automaton.cells[row + self.automaton.classes.of(byte)] = child;
        }
    }

    /// Links the state's own words in front of the output set of its failure.
    fn add_state(&mut self, Prefix { exact, caseless, failure }: Prefix) {
        let AhoCorasick { states, outputs, .. } = &mut self.automaton;
        let mut own = [self.trie.words(exact), self.trie.words(caseless)].concat();
        sort_by_key(&mut own, |&it| it);
        let mut first_output = states.get(failure.index()).and_then(|state| state.first_output);
        while let Some(word) = own.pop() {
            let next = first_output.replace(OutputId::new(outputs.len()));
            outputs.push(Output { word, next });
        }
        states.push(State { failure, first_output });
    }

    fn id_of(&mut self, prefix: Prefix) -> StateId {
        let mut enqueue = || {
            self.prefixes.push(prefix);
            StateId::new(self.prefixes.len() - 1)
        };
        // Only a caseless node can be reached twice.
        match prefix.caseless {
            Some(_) => *self.ids.entry(prefix).or_insert_with(enqueue),
            None => enqueue(),
        }
    }

    /// The cells of the states found so far. A link of an output set takes three.
    fn size(&self) -> usize {
        self.prefixes.len() * self.automaton.classes.count + 3 * self.automaton.outputs.len()
    }
}
