//! Finds the rules that can never win, and says why.

use std::slice;

use lexgen_automata::analysis::ShortestTexts;
use lexgen_automata::sorted::{SortedSet, sort_by_key};
use lexgen_automata::{Dfa, DfaStateId, Entry, Nfa, Pattern, RuleId, determinize};

use crate::{Automata, Choice, Errors, Grammar, Rule, show_text};

pub(crate) fn report(grammar: &Grammar, automata: &Automata, errors: &mut Errors) {
    // The subset DFA, because only its states still know which rules matched and lost.
    let dfa = &automata.subsets.dfa;
    let texts = ShortestTexts::new(dfa, automata.starts_in(dfa));

    let mut wins = vec![false; grammar.rules.len()];
    let mut first_match: Vec<Option<DfaStateId>> = vec![None; grammar.rules.len()];
    for &state in texts.states() {
        dfa.candidates(state).iter().for_each(|rule| wins[rule.index()] = true);
        for rule in automata.nfa.accepted(&automata.subsets.sets[state.index()]) {
            first_match[rule.index()].get_or_insert(state);
        }
    }

    // One attribute may stand for several patterns, of which one that wins is enough.
    let written = |rule: &RuleId| grammar.rule(*rule).written;
    let winners: SortedSet<usize> =
        grammar.rule_ids().filter(|it| wins[it.index()]).map(|it| written(&it)).collect();
    let mut losers: Vec<RuleId> =
        grammar.rule_ids().filter(|it| !winners.contains(&written(it))).collect();
    sort_by_key(&mut losers, written);
    losers.dedup_by_key(|rule| written(rule));
    for loser in losers {
        let message = match first_match[loser.index()] {
            Some(state) => beaten(grammar, loser, victor(dfa, state, loser), &texts.text(state)),
            None => never_matches(grammar, automata, loser),
        };
        errors.at_span(grammar.rule(loser).span(), message);
    }
}

fn never_matches(grammar: &Grammar, automata: &Automata, id: RuleId) -> String {
    let (nfa, rule) = (&automata.nfa, grammar.rule(id));
    let mut starts = automata.starts.iter().flat_map(Choice::leaves);
    if !starts.any(|&start| nfa.start(start).iter().any(|&state| nfa.owner(state) == id)) {
        return "this rule never competes: what it asks of the text or the token before it cannot all hold".to_owned();
    }
    let text = example(&rule.pattern);
    let opener = text.as_ref().and_then(|text| {
        grammar.rule_ids().filter(|&other| grammar.rule(other).until.is_some()).find(|&other| {
            let Rule { pattern, modes, .. } = grammar.rule(other);
            modes.iter().any(|mode| rule.modes.contains(mode))
                && Nfa::new(slice::from_ref(pattern))
                    .is_ok_and(|it| it.longest_match(text).is_some())
        })
    });
    match text.zip(opener) {
        Some((text, opener)) => format!(
            "the rule `{}` can never win: {} begins with the opener of `{}`, and an opener beats every \
             rule without `until`, whatever their lengths\ngive this rule a closer too, or give the opener a `not_followed_by`",
            grammar.rule_name(id),
            show_text(&text),
            grammar.rule_name(opener),
        ),
        None => "this rule matches no text at all; look for a class with no members".to_owned(),
    }
}

/// A shortest text that `pattern` matches by itself.
fn example(pattern: &Pattern) -> Option<Vec<u8>> {
    let dfa = determinize(&Nfa::new(slice::from_ref(pattern)).ok()?).ok()?.dfa;
    let texts = ShortestTexts::new(&dfa, [dfa.start(Entry::FIRST.line_start)]);
    texts
        .states()
        .iter()
        .find(|&&state| !dfa.candidates(state).is_empty())
        .map(|&it| texts.text(it))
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
    let remedy = if won.until.is_some() && lost.until.is_none() {
        "remove it, or give the opener a `not_followed_by`".to_owned()
    } else if lost.pattern == won.pattern
        && lost.modes == won.modes
        && lost.requirements() == won.requirements()
    {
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
