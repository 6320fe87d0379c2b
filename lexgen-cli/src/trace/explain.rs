//! Puts a walk into a table, and its outcome into words.

use std::collections::BTreeMap;

use lexgen_automata::{BODY, RuleId};
use lexgen_grammar::{ModeChange, Question};
use lexgen_runtime::{ErrorKind, Span};

use super::Event;
use super::walk::{Step, Walker};
use crate::automata::Automata;
use crate::context::{Answer, Place};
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

/// The rules that would match at `place`, and what about it keeps each out.
pub(super) fn kept_out(walker: &Walker, place: Place) -> Vec<String> {
    let automata = &walker.automata;
    let fact = |(question, wanted): Answer| match (question, place.previous) {
        (Question::After(_), None) => "there is no previous token".to_owned(),
        (Question::After(_), Some(previous)) => {
            format!("the previous token is {}", automata.variants[previous.0].plain_name())
        }
        (question, _) => format!("this place is {}", automata.places(&[(question, !wanted)])),
    };
    let describe = |(rule, end): (RuleId, usize)| {
        let unmet = automata.rule(rule).requirements().into_iter().find(|it| !place.gives(it))?;
        let (name, text) = (automata.name(rule), shown(place.text, place.at..end));
        Some(format!("{name} would match {text}, but does not compete: {}", fact(unmet)))
    };
    walker.kept_out(place).into_iter().filter_map(describe).collect()
}

/// What was given back, and why the winner won. `event` is what the runtime made of the walk.
pub(super) fn sentences(
    steps: &[Step],
    automata: &Automata,
    text: &[u8],
    event: &Event,
) -> Vec<String> {
    let (token, shown) = (&event.span, |span: Span| shown(text, span));
    let Some(longest) = steps.iter().rposition(|step| !step.matched.is_empty()) else {
        let verdict = format!("no rule matches, so the scan goes on at {}", token.end);
        return barred(steps, automata).into_iter().chain([verdict]).collect();
    };
    let (Step { at: end, matched, .. }, stopped_at) = (&steps[longest], steps[steps.len() - 1].at);
    let (winner, name) = (matched[0], automata.name(matched[0]));

    let mut sentences = barred(&steps[longest..], automata);
    let is_opener = automata.rule(winner).until.is_some();
    if stopped_at > *end && !is_opener {
        sentences.push(format!("retracts to {end}, giving back {}", shown(*end..stopped_at)));
    }
    let shorter = shorter_matches(&steps[..longest], matched);
    let shorter = shorter
        .iter()
        .map(|(&rule, &at)| format!("{} only {}", automata.name(rule), shown(token.start..at)));
    let shorter: String = shorter.map(|it| format!("; {it}")).collect();
    sentences.push(match shown(token.start..*end) {
        opener if is_opener => {
            format!("{name} matches its opener, {opener}, which beats every rule without `until`")
        }
        text => format!("{name} has the longest match, {text}{shorter}"),
    });
    sentences.extend(matched[1..].iter().map(|&loser| {
        let reason = automata.tie_reason(winner, loser);
        format!("{name} wins the tie with {}, as it {reason}", automata.name(loser))
    }));
    if token.end < *end {
        sentences.push(format!("gives back its trailing context, {}", shown(token.end..*end)));
    }
    sentences.extend(closing(automata, winner, text, event));
    if automata.rule(winner).mode_change == Some(ModeChange::PopLenient) && event.depth_before == 0
    {
        sentences.push("no mode is pushed, so `pop(lenient)` pops nothing".into());
    }
    sentences
}

/// The search for the closer, if `rule` has one.
fn closing(automata: &Automata, rule: RuleId, text: &[u8], event: &Event) -> Vec<String> {
    let (Some(closer), Some(until)) = (automata.closer(rule), &automata.rule(rule).until) else {
        return Vec::new();
    };
    let group = |name: &str| event.groups.iter().find(|it| it.0 == name)?.1.clone();
    let mut search = format!("searches for the closer `{closer}`");
    if let Some((name, tag)) = automata.rule(rule).tag().and_then(|it| Some((it, group(it)?))) {
        search += &format!(", in which `\\k<{name}>` is {}", shown(text, tag));
    }
    if until.nested.is_some() {
        search += ", and for one more after each nested opener";
    }
    let result = match (event.lexed.as_ref().map_err(|error| error.kind()), group(BODY)) {
        (Err(ErrorKind::Unterminated { .. }), _) => {
            "the input ends before that is found".to_owned()
        }
        (_, Some(body)) => {
            let (closer, at) = (shown(text, body.end..event.span.end), body.end);
            format!("finds {closer} at {at}, after the body {}", shown(text, body))
        }
        (_, None) => format!("finds it, and ends at {}", event.span.end),
    };
    vec![search, result]
}

fn shown(text: &[u8], span: Span) -> String {
    shorten(&quoted(&text[span]), 60)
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
        let condition = automata.condition(rule).unwrap_or_default();
        format!("{} cannot end at {at}: it matches only if {condition}", automata.name(rule))
    };
    places.collect::<BTreeMap<RuleId, usize>>().into_iter().map(describe).collect()
}
