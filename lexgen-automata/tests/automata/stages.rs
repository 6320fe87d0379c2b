//! Runs the whole pipeline.

use lexgen_automata::{
    Determinized, Dfa, DfaStateId, Entry, Match, Minimized, Nfa, Pattern, StartId, Syntax,
    determinize, minimize,
};

/// The start from which every rule competes.
pub const START: StartId = Entry::FIRST.line_start;

pub struct Stages {
    pub nfa: Nfa,
    pub subsets: Determinized,
    pub minimized: Minimized,
}

pub fn parse(patterns: &[&str]) -> Vec<Pattern> {
    let parse = |text: &&str| {
        let syntax = Syntax { utf8: !text.starts_with("(?-u)"), ..Syntax::default() };
        Pattern::parse(text, syntax).unwrap_or_else(|error| panic!("{text}: {error}"))
    };
    patterns.iter().map(parse).collect()
}

impl Stages {
    pub fn of(patterns: &[&str]) -> Self {
        Self::new(&parse(patterns))
    }

    pub fn new(patterns: &[Pattern]) -> Self {
        let nfa = Nfa::new(patterns).unwrap();
        let subsets = determinize(&nfa).unwrap();
        let minimized = minimize(&subsets.dfa);
        Self { nfa, subsets, minimized }
    }

    pub fn minimal(&self) -> &Dfa {
        &self.minimized.dfa
    }

    /// The rule and the end of the longest match at `at`, on which all three automata must agree.
    pub fn longest(&self, text: &[u8], at: usize) -> Option<(usize, usize)> {
        let simulated = self.nfa.longest_match_at(Entry::FIRST, text, at);
        for dfa in [&self.subsets.dfa, self.minimal()] {
            let found = dfa.longest_match_at(Entry::FIRST, text, at);
            assert_eq!(found, simulated, "at {at} of \"{}\"", text.escape_ascii());
        }
        simulated.map(|Match { rule, end }| (rule.index(), end))
    }

    pub fn accepts(&self, text: &str) -> bool {
        self.longest(text.as_bytes(), 0).is_some_and(|(_, end)| end == text.len())
    }
}

pub fn state_after(dfa: &Dfa, text: &[u8]) -> DfaStateId {
    text.iter().fold(dfa.start(START), |state, &byte| dfa.next(state, byte))
}

/// Every text over `letters` of up to `longest` characters, the shorter first.
pub fn all_texts(letters: &str, longest: usize) -> Vec<String> {
    let mut texts: Vec<String> = vec![String::new()];
    let mut next = 0;
    while texts[next].chars().count() < longest {
        let stem = texts[next].clone();
        texts.extend(letters.chars().map(|letter| format!("{stem}{letter}")));
        next += 1;
    }
    texts
}
