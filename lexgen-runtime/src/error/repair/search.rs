//! Edit distance from a text to a regular language, as a shortest path.
//!
//! A node is an offset in the text, a number of edits and a state of the DFA. Keeping a character
//! is free and every other move is an edit. Each move goes further or edits more, so in that order
//! a node is visited once, after all the paths into it.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::cmp::Reverse;

use arrayvec::ArrayVec;

use lexgen_format::{Action, StateId};

use super::Repair;
use super::characters::{Character, Characters};
use super::stretch::{Stretch, Tail};
use crate::base::text::MAX_CHAR_LEN;
use crate::dfa::accepted;

const MAX_EDITS: usize = 2;
/// A search gives what it has found after this many nodes. Real grammars take a few thousand.
const MAX_NODES: usize = 1 << 17;

/// Paths that meet in a node have the same future.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Node {
    at: usize,
    edits: usize,
    state: StateId,
    loses_first: bool,
    tail: Tail,
}

#[derive(Clone, Default)]
struct Path {
    splices: ArrayVec<Splice, MAX_EDITS>,
    /// How many characters of the text it keeps, not counting blanks.
    kept: usize,
    /// How far its edits are from where the failed scan stopped.
    distance: usize,
    /// How unlikely the characters are that it makes up.
    oddness: usize,
    /// The last character of the repaired text.
    last: Character,
}

/// The text from `start` to `end` becomes `text`.
#[derive(Clone)]
struct Splice {
    start: usize,
    end: usize,
    text: ArrayVec<u8, { 3 * MAX_CHAR_LEN }>,
}

/// A character of the repaired text.
#[derive(Clone, Copy)]
enum Put<'a> {
    Old(&'a [u8]),
    New(&'a [u8]),
}

/// The best repair for each rule that the fewest edits reach, best first.
#[inline]
pub(super) fn repairs(stretch: &Stretch<'_>) -> Vec<Repair> {
    let mut characters = Characters::new(stretch.table);
    (1..=MAX_EDITS)
        .map(|budget| Search::new(stretch, budget).run(&mut characters))
        .find(|repairs| !repairs.is_empty())
        .unwrap_or_default()
}

/// Less is better. The character that the error points at was most likely meant, so keeping it
/// comes first: `=x` becomes `:=` before it becomes `x`.
#[inline]
fn rank(node: Node, path: &Path) -> impl Ord + use<> {
    (node.loses_first, Reverse(path.kept), node.at, path.distance, path.oddness)
}

struct Search<'a> {
    stretch: &'a Stretch<'a>,
    budget: usize,
    pending: BTreeMap<Node, Path>,
    best: BTreeMap<Action, (Node, Path)>,
}

impl<'a> Search<'a> {
    #[inline]
    fn new(stretch: &'a Stretch<'a>, budget: usize) -> Self {
        let at = *stretch.editable().start();
        let (state, _) = stretch.table.follow(stretch.start, &stretch.bytes[..at]);
        let start = Node { at, edits: 0, state, loses_first: false, tail: Tail::Kept };
        let pending = BTreeMap::from([(start, Path { kept: at, ..Path::default() })]);
        Self { stretch, budget, pending, best: BTreeMap::new() }
    }

    #[inline]
    fn run(mut self, characters: &mut Characters) -> Vec<Repair> {
        let editable = self.stretch.editable();
        for _ in 0..MAX_NODES {
            let Some((node, path)) = self.pending.pop_first() else { break };
            self.consider(node, &path);
            if let Some(next) = self.stretch.character_at(node.at) {
                self.go(node, &path, &[next], &[Put::Old(next)], 0);
            }
            if node.edits < self.budget && editable.contains(&node.at) {
                self.edit(node, &path, characters);
            }
        }
        let mut found: Vec<(&Action, &(Node, Path))> = self.best.iter().collect();
        found.sort_by_key(|(_, (node, path))| rank(*node, path));
        found.iter().map(|(rule, (node, path))| self.repair(**rule, *node, path)).collect()
    }

    #[inline]
    fn edit(&mut self, node: Node, path: &Path, characters: &mut Characters) {
        let character_after = |at: usize| self.stretch.character_at(at).unwrap_or_default();
        let a = character_after(node.at);
        let b = character_after(node.at + a.len());
        let c = character_after(node.at + a.len() + b.len());

        self.go(node, path, &[a], &[], 1);
        self.go(node, path, &[a, b], &[Put::Old(b), Put::Old(a)], 1);
        let ways = characters.ways_from(node.state);
        for new in ways.iter().map(|(_, new)| new).chain([&path.last]).filter(|c| !c.is_empty()) {
            self.go(node, path, &[], &[Put::New(new)], 1);
            self.go(node, path, &[a], &[Put::New(new)], 1);
        }

        // Two edits can also meet: a swap, with a deletion or an insertion between its characters.
        if node.edits + 2 <= self.budget {
            self.go(node, path, &[a, b, c], &[Put::Old(c), Put::Old(a)], 2);
            if let Some(state) = self.follow(node.state, b) {
                for (_, new) in characters.ways_from(state).iter() {
                    self.go(node, path, &[a, b], &[Put::Old(b), Put::New(new), Put::Old(a)], 2);
                }
            }
        }
    }

    /// One move: the characters `taken` from the text become those `put`. Past the end, they are empty.
    #[inline]
    fn go(&mut self, from: Node, path: &Path, taken: &[&[u8]], put: &[Put<'_>], edits: usize) {
        let at = from.at + taken.iter().map(|character| character.len()).sum::<usize>();
        if at > self.stretch.reach || taken.iter().any(|character| character.is_empty()) {
            return;
        }
        let text: ArrayVec<u8, _> = put.iter().flat_map(|put| put.bytes()).copied().collect();
        let Some(state) = self.follow(from.state, &text) else { return };

        let tail = match put.last() {
            Some(Put::Old(_)) => Tail::Kept,
            Some(Put::New(_)) if !taken.is_empty() => Tail::Replaced,
            _ => Tail::Moved,
        };
        let loses_first = from.loses_first || from.at == 0 && at > 0 && tail != Tail::Kept;
        let node = Node { at, edits: from.edits + edits, state, loses_first, tail };
        let mut path = path.clone();
        put.iter().for_each(|&put| path.add(put));
        if edits > 0 {
            path.distance += from.at.abs_diff(self.stretch.stop);
            path.splices.push(Splice { start: from.at, end: at, text });
        }
        if self.pending.get(&node).is_none_or(|known| rank(node, &path) < rank(node, known)) {
            self.pending.insert(node, path);
        }
    }

    #[inline]
    fn follow(&self, state: StateId, bytes: &[u8]) -> Option<StateId> {
        let (state, read) = self.stretch.table.follow(state, bytes);
        (read == bytes.len()).then_some(state)
    }

    /// Notes `path` if it is a repair. One that keeps fewer characters than it edits is a mere guess.
    #[inline]
    fn consider(&mut self, node: Node, path: &Path) {
        if !(1..=path.kept).contains(&node.edits)
            || !self.stretch.may_end(node.at, node.tail, node.loses_first)
        {
            return;
        }
        let accepted = self.accepted(node, path).filter(|&rule| self.stretch.may_become(rule));
        let Some(rule) = accepted else { return };
        if self.best.get(&rule).is_none_or(|best| rank(node, path) < rank(best.0, &best.1)) {
            self.best.insert(rule, (node, path.clone()));
        }
    }

    #[inline]
    fn accepted(&self, node: Node, path: &Path) -> Option<Action> {
        let after = self.stretch.bytes[node.at..].iter().take(MAX_CHAR_LEN);
        let around: ArrayVec<u8, { 2 * MAX_CHAR_LEN }> =
            path.last.iter().chain(after).copied().collect();
        Some(accepted(self.stretch.table, node.state, &around, path.last.len()))
            .filter(|&action| action != Action::STUCK)
    }

    #[inline]
    fn repair(&self, rule: Action, node: Node, path: &Path) -> Repair {
        let Stretch { table, base, bytes: old, .. } = *self.stretch;
        let mut bytes = old[..node.at].to_vec();
        for Splice { start, end, text } in path.splices.iter().rev() {
            bytes.splice(*start..*end, text.iter().copied());
        }
        let rule = table.rule_name(rule);
        Repair { bytes, span: base..base + node.at, rule, edits: node.edits }
    }
}

impl Path {
    #[inline]
    fn add(&mut self, put: Put<'_>) {
        match put {
            Put::Old(old) => self.kept += usize::from(!old[0].is_ascii_whitespace()),
            // Forgetting to double a character is the commonest slip: `&` for `&&`, `\` for `\\`.
            Put::New(new) if *new == *self.last => self.oddness += 1,
            Put::New(new) => self.oddness += if new[0].is_ascii_graphic() { 2 } else { 3 },
        }
        self.last = put.bytes().iter().copied().collect();
    }
}

impl<'a> Put<'a> {
    #[inline]
    fn bytes(self) -> &'a [u8] {
        let (Self::Old(bytes) | Self::New(bytes)) = self;
        bytes
    }
}
