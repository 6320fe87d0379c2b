//! The pipeline from a grammar to its minimal DFA.

use std::collections::BTreeMap;

use lexgen_automata::{
    Cut, Determinized, Dfa, DfaStateId, Entry, LimitError, Minimized, Nfa, NfaBuilder, RuleId,
    StartId, determinize, minimize,
};

use crate::{Errors, Grammar, GroupAutomata, logos, shadowed};

/// Finding a rule that is too large takes a second or two, so only so many are looked for in one build.
const OVERSIZED_RULES_REPORTED: usize = 3;

/// A grammar at every stage. All modes share each automaton, and have their own start states in it.
#[derive(Clone, Debug)]
pub struct Automata {
    /// From Thompson's construction.
    pub nfa: Nfa,
    /// From the subset construction.
    pub subsets: Determinized,
    /// From Hopcroft's algorithm.
    pub minimal: Minimized,
    /// The starts of each mode.
    pub entries: Vec<Entry>,
    /// For a rule whose token and trailing context both vary in length, a start for each alone.
    pub parts: BTreeMap<RuleId, [StartId; 2]>,
    /// The second pass, for the rules that have groups.
    pub groups: GroupAutomata,
}

impl Automata {
    /// The start states of each mode in `dfa`: that at the start of a line, then that elsewhere.
    pub fn starts_in(&self, dfa: &Dfa) -> Vec<DfaStateId> {
        let starts = self.entries.iter().flat_map(|entry| [entry.line_start, entry.mid_line]);
        starts.map(|start| dfa.start(start)).collect()
    }
}

/// Builds the automata of `grammar`, and reports each rule that can never win.
///
/// There are none if a rule is too large, which is reported too.
pub fn compile(grammar: &Grammar, errors: &mut Errors) -> Option<Automata> {
    let mut oversized = match build(grammar) {
        Ok(automata) => {
            report_contests(grammar, &automata, errors);
            return Some(Automata { groups: GroupAutomata::of(grammar, errors), ..automata });
        }
        Err(error) => error,
    };
    // Go on without that rule, for the sake of the other mistakes.
    let mut rest = grammar.clone();
    for reported in 1..=OVERSIZED_RULES_REPORTED {
        let name = rest.rule_name(oversized.rule);
        let rule = rest.rules.remove(oversized.rule.index());
        let remedy = "use smaller counts, or match loosely and check the rest in a callback";
        errors
            .at_span(rule.span(), format!("the rule `{name}` is too large: {oversized}; {remedy}"));
        match (reported < OVERSIZED_RULES_REPORTED).then(|| build(&rest))? {
            Ok(automata) => {
                report_contests(&rest, &automata, errors);
                break;
            }
            Err(error) => oversized = error,
        }
    }
    None
}

/// Logos allows a rule that never wins, and refuses a tie. For lexgen it is the other way round.
fn report_contests(grammar: &Grammar, automata: &Automata, errors: &mut Errors) {
    match &grammar.settings.logos {
        Some(logos) => logos::ties::report(grammar, logos, automata, errors),
        None => shadowed::report(grammar, automata, errors),
    }
}

fn build(grammar: &Grammar) -> Result<Automata, LimitError> {
    let mut builder = NfaBuilder::default();
    for rule in &grammar.rules {
        builder.add_rule(&rule.pattern)?;
    }
    let entries: Vec<Entry> =
        grammar.mode_ids().map(|mode| builder.add_entry(&grammar.rules_in(mode))).collect();
    let mut parts: BTreeMap<RuleId, [StartId; 2]> = BTreeMap::new();
    for (id, rule) in grammar.rule_ids().zip(&grammar.rules) {
        if let Some(Cut::Longest | Cut::Shortest) = rule.pattern.cut() {
            parts.insert(id, builder.add_parts(id, &rule.pattern)?);
        }
    }

    let nfa = builder.finish();
    let subsets = determinize(&nfa)?;
    let minimal = minimize(&subsets.dfa);
    Ok(Automata { nfa, subsets, minimal, entries, parts, groups: GroupAutomata::default() })
}
