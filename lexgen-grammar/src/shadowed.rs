//! Finds the rules that can never win, and says why.

use lexgen_automata::analysis::ShortestTexts;
use lexgen_automata::{Dfa, DfaStateId, RuleId};

use crate::{Automata, Errors, Grammar, show_text};

pub(crate) fn report(grammar: &Grammar, automata: &Automata, errors: &mut Errors) {
    // The subset DFA, because only its states still know which rules matched and lost.
    let dfa = &automata.subsets.dfa;
    let starts = automata.entries.iter().flat_map(|entry| [entry.mid_line, entry.line_start]);
    let texts = ShortestTexts::new(dfa, starts.map(|start| dfa.start(start)));

    let mut wins = vec![false; grammar.rules.len()];
    let mut first_match: Vec<Option<DfaStateId>> = vec![None; grammar.rules.len()];
    for &state in texts.states() {
        dfa.candidates(state).iter().for_each(|rule| wins[rule.index()] = true);
        for rule in automata.nfa.accepted(&automata.subsets.sets[state.index()]) {
            first_match[rule.index()].get_or_insert(state);
        }
    }

    let mut losers: Vec<RuleId> = grammar.rule_ids().filter(|rule| !wins[rule.index()]).collect();
    losers.sort_by_key(|&rule| grammar.rule(rule).written);
    for loser in losers {
        let message = match first_match[loser.index()] {
            Some(state) => beaten(grammar, loser, victor(dfa, state, loser), &texts.text(state)),
            None => "this rule matches no text at all; look for a class with no members".to_owned(),
        };
        errors.at_span(grammar.rule(loser).span(), message);
    }
}

/// The candidate of `state` that holds whenever `loser` would.
fn victor(dfa: &Dfa, state: DfaStateId, loser: RuleId) -> RuleId {
    let covers = |&rule: &RuleId| dfa.guard(rule).is_none() || dfa.guard(rule) == dfa.guard(loser);
    dfa.candidates(state).iter().copied().find(covers).unwrap_or(loser)
}

fn beaten(grammar: &Grammar, loser: RuleId, victor: RuleId, text: &[u8]) -> String {
    let (lost, won) = (grammar.rule(loser), grammar.rule(victor));
    let reason = won.tie_reason(lost);
    let (name, text) = (grammar.rule_name(loser), show_text(text));
    let winner = if lost.variant.is_some() && lost.variant == won.variant {
        "another rule of the same variant".to_owned()
    } else {
        format!("`{}`", grammar.rule_name(victor))
    };
    // A higher priority would only make a loser of a rule that matches just the same.
    let remedy = if lost.pattern == won.pattern && lost.modes == won.modes {
        "both have the same pattern; remove one, or tell them apart by mode or in a callback"
            .to_owned()
    } else {
        format!("give it `priority = {}`, or remove it", won.priority.saturating_add(1))
    };
    format!(
        "the rule `{name}` can never win: on {text} it loses to {winner}, which {reason}, \
         and it loses on every other text too\n{remedy}"
    )
}
