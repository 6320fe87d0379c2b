//! Puts a walk into a table, and its outcome into words.

use std::collections::BTreeMap;

use lexgen_automata::RuleId;
use lexgen_runtime::Span;

use super::walk::{Step, Walker};
use crate::automata::{Automata, condition};
use crate::diagram::Stage;
use crate::terminal::{quoted, shorten};

pub(super) fn rows(steps: &[Step], walker: &Walker, text: &[u8]) -> Vec<Vec<String>> {
    let states = if walker.stage == Stage::Nfa { "states" } else { "state" };
    let headings = ["  read", "offset", states, "matches", "last accepting"];
    let mut rows: Vec<Vec<String>> = vec![headings.map(String::from).into()];
    let (mut from, mut last_accepting) = (steps[0].at, String::from("-"));
    for step in steps {
        if !step.matched.is_empty() {
            last_accepting = step.at.to_string();
        }
        let names: Vec<String> =
            step.matched.iter().map(|&rule| walker.automata.name(rule)).collect();
        rows.push(vec![
            if step.at == from {
                String::new()
            } else {
                format!("  {}", quoted(&text[from..step.at]))
            },
            step.at.to_string(),
            step.states.clone().unwrap_or_else(|| "dead".into()),
            names.join(", "),
            last_accepting.clone(),
        ]);
        from = step.at;
    }
    rows
}

/// What was given back, and why the winner won. `token` is what the runtime made of the walk.
pub(super) fn sentences(
    steps: &[Step],
    automata: &Automata,
    text: &[u8],
    token: &Span,
) -> Vec<String> {
    let shown = |span: Span| shorten(&quoted(&text[span]), 60);
    let Some(longest) = steps.iter().rposition(|step| !step.matched.is_empty()) else {
        let verdict = format!("no rule matches, so the scan goes on at {}", token.end);
        return barred(steps, automata).into_iter().chain([verdict]).collect();
    };
    let (Step { at: end, matched, .. }, stopped_at) = (&steps[longest], steps[steps.len() - 1].at);
    let (winner, name) = (matched[0], automata.name(matched[0]));

    let mut sentences = barred(&steps[longest..], automata);
    if stopped_at > *end {
        sentences.push(format!("retracts to {end}, giving back {}", shown(*end..stopped_at)));
    }
    let shorter = shorter_matches(&steps[..longest], matched);
    let shorter = shorter
        .iter()
        .map(|(&rule, &at)| format!("{} only {}", automata.name(rule), shown(token.start..at)));
    let shorter: String = shorter.map(|it| format!("; {it}")).collect();
    sentences.push(format!("{name} has the longest match, {}{shorter}", shown(token.start..*end)));
    sentences.extend(matched[1..].iter().map(|&loser| {
        let reason = automata.tie_reason(winner, loser);
        format!("{name} wins the tie with {}, as it {reason}", automata.name(loser))
    }));
    if token.end < *end {
        sentences.push(format!("gives back its trailing context, {}", shown(token.end..*end)));
    }
    sentences
}

/// Where each rule that is not among `longest` last matched.
fn shorter_matches(steps: &[Step], longest: &[RuleId]) -> BTreeMap<RuleId, usize> {
    let matches = steps.iter().flat_map(|step| step.matched.iter().map(|&rule| (rule, step.at)));
    matches.filter(|(rule, _)| !longest.contains(rule)).collect()
}

/// The last place among `steps` where each rule was stopped by its guard.
fn barred(steps: &[Step], automata: &Automata) -> Vec<String> {
    let places = steps.iter().flat_map(|step| step.barred.iter().map(|&rule| (rule, step.at)));
    let describe = |(rule, at): (RuleId, usize)| {
        let condition = condition(automata.rule(rule).pattern.guard()).unwrap_or_default();
        format!("{} cannot end at {at}: it matches only if {condition}", automata.name(rule))
    };
    places.collect::<BTreeMap<RuleId, usize>>().into_iter().map(describe).collect()
}
