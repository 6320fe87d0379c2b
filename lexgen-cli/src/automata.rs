//! The automata of some rules, such as those of one mode.

use lexgen_automata::analysis::Unit;
use lexgen_automata::{
    Determinized, Guard, LimitError, Minimized, Nfa, Pattern, RuleId, determinize, minimize,
};
use lexgen_grammar::Rule;

use crate::diagram::label;
use crate::failure::Failure;
use crate::grammar::Loaded;
use crate::terminal::{quoted, shorten, visible};

/// Its rules are numbered among themselves, not as in the grammar.
pub struct Automata {
    pub nfa: Nfa,
    pub subsets: Determinized,
    pub minimal: Minimized,
    pub unit: Unit,
    rules: Vec<(String, Rule)>,
}

impl Automata {
    /// `rules` must be in the order in which they win ties.
    pub fn build(loaded: &Loaded, rules: &[RuleId]) -> Result<Self, Failure> {
        let rules: Vec<(String, Rule)> = rules
            .iter()
            .map(|&rule| (loaded.name(rule), loaded.grammar.rule(rule).clone()))
            .collect();
        let too_large = |error: LimitError| {
            Failure::fault(format!(
                "the rule `{}` is too large: {error}",
                rules[error.rule.index()].0
            ))
        };
        let patterns: Vec<Pattern> = rules.iter().map(|(_, rule)| rule.pattern.clone()).collect();
        let nfa = Nfa::new(&patterns).map_err(too_large)?;
        let subsets = determinize(&nfa).map_err(too_large)?;
        let minimal = minimize(&subsets.dfa);
        let unit = if loaded.grammar.settings.bytes { Unit::Byte } else { Unit::Character };
        Ok(Self { nfa, subsets, minimal, unit, rules })
    }

    pub fn rule(&self, rule: RuleId) -> &Rule {
        &self.rules[rule.index()].1
    }

    /// A rule's name, fit to show. Rules that share a variant are told apart by their text.
    pub fn name(&self, rule: RuleId) -> String {
        let (name, Rule { text, .. }) = &self.rules[rule.index()];
        if self.rules.iter().filter(|(other, _)| other == name).count() == 1 {
            return visible(name).into();
        }
        format!("{} {}", visible(name), shorten(&quoted(&text.value), 24))
    }

    /// A rule's name, and what must hold for it to match.
    pub fn outcome(&self, rule: RuleId) -> String {
        let (name, Rule { pattern, .. }) = &self.rules[rule.index()];
        match condition(pattern.guard()) {
            Some(condition) => format!("{} if {condition}", visible(name)),
            None => visible(name).into(),
        }
    }

    /// Why `winner` beats `loser` on a text that both match.
    pub fn tie_reason(&self, winner: RuleId, loser: RuleId) -> &'static str {
        self.rule(winner).tie_reason(self.rule(loser))
    }
}

/// What `guard` asks of the end of a match, in words.
pub fn condition(guard: &Guard) -> Option<String> {
    let parts = [
        guard.line_end.then(|| "at a line end".to_owned()),
        guard.word_boundary.as_ref().map(|_| "at a word boundary".to_owned()),
        guard.not_before.as_ref().map(|set| format!("not before {}", label(Some(set)))),
        guard.not_at_end.then(|| "not at the end of input".to_owned()),
    ];
    parts.into_iter().flatten().reduce(|all, part| format!("{all} and {part}"))
}
