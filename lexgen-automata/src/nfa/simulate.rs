//! NFA simulation: follow every path at once.

use super::{Closure, Nfa, NfaState};
use crate::{Entry, Match, NfaStateId, StartId};

/// A simulation under way: the set of states that the bytes so far lead to.
#[derive(Clone, Debug)]
pub struct NfaRun<'a> {
    nfa: &'a Nfa,
    closure: Closure<'a>,
    states: Vec<NfaStateId>,
}

impl NfaRun<'_> {
    /// The current states that read or accept. Once it is empty, it stays so.
    pub fn states(&self) -> &[NfaStateId] {
        &self.states
    }

    /// Reads one byte.
    pub fn step(&mut self, byte: u8) {
        let mut moved: Vec<NfaStateId> = Vec::new();
        for &state in &self.states {
            if let NfaState::Bytes(edges) = self.nfa.state(state) {
                let edge = edges.iter().find(|edge| edge.first <= byte && byte <= edge.last);
                moved.extend(edge.map(|edge| edge.to));
            }
        }
        self.states = self.closure.of(&moved);
    }
}

impl Nfa {
    /// Begins a simulation at `start`.
    pub fn run(&self, start: StartId) -> NfaRun<'_> {
        let mut closure = Closure::new(self);
        let states = closure.of(self.start(start));
        NfaRun { nfa: self, closure, states }
    }

    /// The longest prefix of `text` that a rule matches, and that rule.
    pub fn longest_match(&self, text: &[u8]) -> Option<Match> {
        self.longest_match_at(Entry::FIRST, text, 0)
    }

    /// The longest match of the rules of `entry` that begins at offset `at`.
    pub fn longest_match_at(&self, entry: Entry, text: &[u8], at: usize) -> Option<Match> {
        let mut run = self.run(entry.start_at(text, at));
        let mut longest: Option<Match> = None;
        for end in at.. {
            longest = Match::first_allowed(self.accepted(run.states()), &self.guards, text, end)
                .or(longest);
            match text.get(end) {
                Some(&byte) if !run.states().is_empty() => run.step(byte),
                _ => break,
            }
        }
        longest
    }
}
