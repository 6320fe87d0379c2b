//! The deterministic automaton: a matrix of states by byte classes.

mod alphabet;
mod hopcroft;
mod partition;
mod restrict;
mod set_index;
mod subset;

pub use alphabet::Alphabet;
pub use hopcroft::{Minimized, minimize};
pub use subset::{Determinized, determinize};

use crate::{ClassId, DfaStateId, Entry, Guard, Match, RuleId, StartId};

/// A deterministic finite automaton over bytes. State 0 is [dead](DfaStateId::DEAD).
#[derive(Clone, Debug)]
pub struct Dfa {
    alphabet: Alphabet,
    transitions: Vec<DfaStateId>,
    candidates: Vec<Vec<RuleId>>,
    starts: Vec<DfaStateId>,
    guards: Vec<Guard>,
}

impl Dfa {
    fn dead(alphabet: Alphabet, guards: Vec<Guard>) -> Self {
        let mut dfa = Self {
            alphabet,
            transitions: Vec::new(),
            candidates: Vec::new(),
            starts: Vec::new(),
            guards,
        };
        dfa.add_state(Vec::new());
        dfa
    }

    /// The byte classes.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of states, not counting the dead one.
    pub fn state_count(&self) -> usize {
        self.candidates.len() - 1
    }

    /// Every state but the dead one.
    pub fn states(&self) -> impl Iterator<Item = DfaStateId> + Clone + use<> {
        (1..self.candidates.len()).map(DfaStateId::new)
    }

    /// A vector that [`DfaStateId::index`] indexes, filled with `value`.
    pub fn per_state<T: Clone>(&self, value: T) -> Vec<T> {
        vec![value; self.candidates.len()]
    }

    /// The state for `start`.
    pub fn start(&self, start: StartId) -> DfaStateId {
        self.starts[start.index()]
    }

    /// Where each class leads from `state`.
    pub fn row(&self, state: DfaStateId) -> &[DfaStateId] {
        let width = self.alphabet.class_count();
        &self.transitions[state.index() * width..][..width]
    }

    /// The classes that lead from `state` to a state that is not dead, each with that state.
    pub fn edges(&self, state: DfaStateId) -> Vec<(ClassId, DfaStateId)> {
        // Every analysis goes through here, unoptimised: a bare loop is several times quicker then.
        let (row, mut edges, mut class) = (self.row(state), Vec::new(), 0);
        while class < row.len() {
            if !row[class].is_dead() {
                edges.push((ClassId::new(class), row[class]));
            }
            class += 1;
        }
        edges
    }

    /// Where `byte` leads from `state`.
    pub fn next(&self, state: DfaStateId, byte: u8) -> DfaStateId {
        self.transitions[self.cell(state, self.alphabet.class_of(byte))]
    }

    /// The rules that may win in `state`, best first: the first whose [guard](Self::guard) holds does.
    ///
    /// It is empty in a state that does not accept, and has one rule where no guard is involved.
    pub fn candidates(&self, state: DfaStateId) -> &[RuleId] {
        &self.candidates[state.index()]
    }

    /// The rule that wins in `state` whatever comes next.
    pub fn winner(&self, state: DfaStateId) -> Option<RuleId> {
        self.candidates(state).first().copied().filter(|&rule| self.is_unguarded(rule))
    }

    /// Whether some rule matches in `state` whatever comes next.
    pub fn always_accepts(&self, state: DfaStateId) -> bool {
        self.candidates(state).last().is_some_and(|&rule| self.is_unguarded(rule))
    }

    /// What must hold where a match of `rule` ends.
    pub fn guard(&self, rule: RuleId) -> &Guard {
        &self.guards[rule.index()]
    }

    /// The longest prefix of `text` that a rule matches, and that rule.
    pub fn longest_match(&self, text: &[u8]) -> Option<Match> {
        self.longest_match_at(Entry::FIRST, text, 0)
    }

    /// The longest match of the rules of `entry` that begins at offset `at`.
    pub fn longest_match_at(&self, entry: Entry, text: &[u8], at: usize) -> Option<Match> {
        let mut state = self.start(entry.start_at(text, at));
        let mut longest: Option<Match> = None;
        for end in at.. {
            let candidates = self.candidates(state).iter().copied();
            longest = Match::first_allowed(candidates, &self.guards, text, end).or(longest);
            match text.get(end) {
                Some(&byte) if !state.is_dead() => state = self.next(state, byte),
                _ => break,
            }
        }
        longest
    }

    fn is_unguarded(&self, rule: RuleId) -> bool {
        self.guard(rule).is_none()
    }

    #[inline(always)]
    fn cell(&self, state: DfaStateId, class: ClassId) -> usize {
        state.index() * self.alphabet.class_count() + class.index()
    }
}

/// Editing, for passes that derive one automaton from another.
impl Dfa {
    /// Adds a rule with no guard, which no state accepts yet.
    pub fn add_rule(&mut self) -> RuleId {
        self.guards.push(Guard::default());
        RuleId::new(self.guards.len() - 1)
    }

    /// Adds a state whose edges all lead to the dead one.
    pub fn add_state(&mut self, candidates: Vec<RuleId>) -> DfaStateId {
        self.transitions.extend_from_slice(&[DfaStateId::DEAD; 256][..self.alphabet.class_count()]);
        self.candidates.push(candidates);
        DfaStateId::new(self.candidates.len() - 1)
    }

    /// Replaces the [candidates](Self::candidates) of `state`.
    pub fn set_candidates(&mut self, state: DfaStateId, candidates: Vec<RuleId>) {
        self.candidates[state.index()] = candidates;
    }

    /// Makes `class` lead from `state` to `target`.
    pub fn set_next(&mut self, state: DfaStateId, class: ClassId, target: DfaStateId) {
        let cell = self.cell(state, class);
        self.transitions[cell] = target;
    }
}
