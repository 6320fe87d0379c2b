//! The ties, gaps and retractions of one mode, each in words and as JSON.

use std::collections::{BTreeMap, BTreeSet};

use lexgen_automata::analysis::{self, Gap, Overlap, Predecessors, Retraction, ShortestTexts};
use lexgen_automata::{Dfa, RuleId, StartId};
use lexgen_grammar::Question;
use serde_json::json;

use super::sentence::{Citer, Finding, lossy, shown};
use crate::automata::Automata;
use crate::context::Context;
use crate::diagram::label;
use crate::terminal::shorten;

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Ties,
    Gaps,
    Retractions,
}

impl Kind {
    pub(super) const ALL: [Self; 3] = [Self::Ties, Self::Gaps, Self::Retractions];

    pub(super) fn title(self) -> &'static str {
        ["Ties", "Inputs that no rule takes", "Retractions"][self as usize]
    }

    /// The name of its array in the JSON.
    pub(super) fn key(self) -> &'static str {
        ["ties", "gaps", "retractions"][self as usize]
    }

    pub(super) fn findings(self, automata: &Automata, citer: Citer) -> Vec<Finding> {
        match self {
            Self::Ties => ties(automata, citer),
            Self::Gaps => {
                gaps(automata, citer).into_iter().chain(unclosed(automata, citer)).collect()
            }
            Self::Retractions => retractions(automata, citer),
        }
    }
}

/// One start for each start state of `dfa`, from that where every question has the answer yes.
fn starts(automata: &Automata, dfa: &Dfa) -> Vec<StartId> {
    let mut seen = BTreeSet::new();
    let all = automata.contexts.iter().rev().map(|context| context.start);
    all.filter(|&start| seen.insert(dfa.start(start))).collect()
}

fn ties(automata: &Automata, citer: Citer) -> Vec<Finding> {
    let mut found: BTreeMap<[RuleId; 2], Overlap> = BTreeMap::new();
    for start in starts(automata, &automata.subsets.dfa) {
        for overlap in analysis::overlaps(&automata.nfa, &automata.subsets, start) {
            let pair = overlap.rules.map(|rule| automata.attribute(rule));
            // An example that a third rule wins says little about these two.
            let rank = |it: &Overlap| (it.text.len(), it.winner != it.rules[0]);
            if pair[0] != pair[1] && found.get(&pair).is_none_or(|it| rank(&overlap) < rank(it)) {
                found.insert(pair, overlap);
            }
        }
    }
    let describe = |Overlap { rules, text, winner, .. }: Overlap| {
        let cited = rules.map(|rule| automata.in_grammar(rule));
        let ([first, second], name) =
            (cited.map(|it| citer.name(it)), citer.name(automata.in_grammar(winner)));
        let places = shorten(&automata.places(&automata.rule(winner).requirements()), 60);
        let places = match places.as_str() {
            "" => places,
            _ if places.starts_with("at ") || places.starts_with("after ") => format!(" {places}"),
            _ => format!(" if it is {places}"),
        };
        let guard = automata.condition(winner).map(|it| format!(" if {it}")).unwrap_or_default();
        let sentence = format!(
            "{first} and {second} both match {}: {name} wins{places}{guard}, as it {}",
            shown(&text),
            automata.tie_reason(winner, rules[1])
        );
        let fields = json!({
            "rules": rules.map(|rule| automata.name(rule)),
            "example": lossy(&text),
            "winner": automata.name(winner),
        });
        Finding {
            family: citer.family(cited[1], cited[0]),
            ..citer.finding(&cited, sentence, fields)
        }
    };
    found.into_values().map(describe).collect()
}

/// The gaps of the first context, and the further ones where some of its rules do not compete.
fn gaps(automata: &Automata, citer: Citer) -> Vec<Finding> {
    let (dfa, first) = (&automata.minimal.dfa, &automata.contexts[0]);
    let under_way = Predecessors::of(dfa).nearest_rules(dfa);
    let describe = |Gap { state, text, then, .. }: Gap, context: Option<&Context>| {
        let rule = under_way[state.index()].filter(|_| !text.is_empty());
        let class = (!then.is_empty()).then(|| label(Some(&then)));
        let example = if text.is_empty() { then.sample() } else { text };
        let cited = rule.map(|rule| automata.in_grammar(rule));
        let sentence = match (
            cited.map(|it| citer.name(it)),
            class.as_ref().map(|class| shorten(class, 80)),
        ) {
            (None, class) => format!("no rule begins with {}", class.unwrap_or_default()),
            (Some(rule), None) => format!("unfinished {rule} at the end of input"),
            (Some(rule), Some(class)) => {
                format!("unfinished {rule} before {class} or the end of input")
            }
        };
        let unfinished = rule.map(|rule| automata.name(rule));
        let mut fields =
            json!({ "example": lossy(&example), "unfinished": unfinished, "next": class });
        let mut input = shown(&example);
        if let Some(places) = context.map(|context| automata.places(&context.answers)) {
            input = format!("{input} {}", shorten(&places, 60));
            fields["context"] = json!(places);
        }
        let finding = citer.finding(cited.as_slice(), format!("{input}: {sentence}"), fields);
        Finding { family: cited.and_then(|rule| citer.family(rule, rule)), ..finding }
    };

    let gaps_in = |context: &Context| analysis::gaps(dfa, context.start, automata.unit);
    let (mut known, mut findings): (Vec<Gap>, Vec<Finding>) = (gaps_in(first), Vec::new());
    for gap in &known {
        // The middle of a line goes without saying.
        let is_filled = |other: &Context| {
            other.answers.iter().any(|(question, yes)| *yes && *question != Question::LineStart)
                && gap.text.is_empty()
                && !gap
                    .then
                    .sample()
                    .iter()
                    .fold(dfa.start(other.start), |at, &byte| dfa.next(at, byte))
                    .is_dead()
        };
        findings
            .push(describe(gap.clone(), automata.contexts.iter().any(is_filled).then_some(first)));
    }
    let has_fewer = |other: &&Context| first.rules.iter().any(|rule| !other.rules.contains(rule));
    for context in automata.contexts.iter().filter(has_fewer) {
        for mut gap in gaps_in(context) {
            let mut alike = known.iter().filter(|it| it.text == gap.text).peekable();
            let is_new_text = alike.peek().is_none();
            gap.then = alike.fold(gap.then, |rest, it| rest.minus(&it.then));
            if is_new_text || !gap.then.is_empty() {
                findings.push(describe(gap.clone(), Some(context)));
                known.push(gap);
            }
        }
    }
    findings
}

/// The openers, each of which is an error if the input ends before its closer.
fn unclosed(automata: &Automata, citer: Citer) -> Vec<Finding> {
    let dfa = &automata.minimal.dfa;
    let texts = ShortestTexts::new(dfa, automata.contexts.iter().map(|it| dfa.start(it.start)));
    let describe = |rule: RuleId| {
        let closer = &automata.rule(rule).until.as_ref()?.closer;
        let state = texts.states().iter().find(|&&state| dfa.candidates(state).contains(&rule));
        let can_fail = !closer.plain.matches_empty() || closer.backreference.is_some();
        let (example, cited) =
            (texts.text(*state.filter(|_| can_fail)?), automata.in_grammar(rule));
        let (name, closer) = (citer.name(cited), automata.closer(rule)?);
        let sentence = format!(
            "{}: unfinished {name}, if the input ends before its closer `{closer}`",
            shown(&example)
        );
        let fields =
            json!({ "example": lossy(&example), "unfinished": automata.name(rule), "next": null });
        Some(citer.finding(&[cited], sentence, fields))
    };
    automata.rule_ids().filter_map(describe).collect()
}

fn retractions(automata: &Automata, citer: Citer) -> Vec<Finding> {
    let dfa = &automata.minimal.dfa;
    let mut found: BTreeMap<[RuleId; 2], Retraction> = BTreeMap::new();
    for start in starts(automata, dfa) {
        for retraction in analysis::retractions(dfa, start, automata.unit) {
            let pair = [retraction.attempted, retraction.matched].map(|it| automata.attribute(it));
            let unbounded = retraction.unbounded;
            found.entry(pair).or_insert(retraction).unbounded |= unbounded;
        }
    }
    let describe =
        |Retraction { matched, attempted, kept, given_back, unbounded, .. }: Retraction| {
            let cited = [attempted, matched].map(|rule| automata.in_grammar(rule));
            let example = [&kept[..], &given_back].concat();
            let sentence = format!(
                "{} reads past {}{}: {} gives back {}",
                citer.name(cited[0]),
                citer.name(cited[1]),
                if unbounded { ", with no bound" } else { "" },
                shown(&example),
                shown(&given_back)
            );
            let fields = json!({
                "rule": automata.name(attempted),
                "falls_back_to": automata.name(matched),
                "example": lossy(&example),
                "unbounded": unbounded,
            });
            Finding {
                family: citer.family(cited[0], cited[1]),
                ..citer.finding(&cited, sentence, fields)
            }
        };
    found.into_values().map(describe).collect()
}
