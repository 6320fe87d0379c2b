//! The ties, gaps and retractions of one mode, each in words and as JSON.

use lexgen_automata::Entry;
use lexgen_automata::analysis::{self, Gap, Overlap, Predecessors, Retraction};
use serde_json::{Value, json};

use crate::automata::{Automata, condition};
use crate::diagram::label;
use crate::terminal::{quoted, shorten};

pub(super) struct Section {
    pub(super) title: &'static str,
    pub(super) key: &'static str,
    pub(super) findings: Vec<Finding>,
}

pub(super) struct Finding {
    pub(super) sentence: String,
    pub(super) fields: Value,
}

pub(super) fn sections(automata: &Automata) -> [Section; 3] {
    [
        Section { title: "Ties", key: "ties", findings: ties(automata) },
        Section { title: "Inputs that no rule takes", key: "gaps", findings: gaps(automata) },
        Section { title: "Retractions", key: "retractions", findings: retractions(automata) },
    ]
}

fn ties(automata: &Automata) -> Vec<Finding> {
    let describe = |Overlap { rules, text, winner, .. }: Overlap| {
        let ([first, second], name) =
            (rules.map(|rule| automata.name(rule)), automata.name(winner));
        let pattern = &automata.rule(winner).pattern;
        let at_line_start = if pattern.at_line_start() { " at the start of a line" } else { "" };
        let guard = condition(pattern.guard()).map(|it| format!(" if {it}")).unwrap_or_default();
        Finding {
            sentence: format!(
                "{first} and {second} both match {}: {name} wins{at_line_start}{guard}, as it {}",
                shown(&text),
                automata.tie_reason(winner, rules[1])
            ),
            fields: json!({ "rules": [first, second], "example": lossy(&text), "winner": name }),
        }
    };
    let overlaps = analysis::overlaps(&automata.nfa, &automata.subsets, Entry::FIRST.line_start);
    overlaps.into_iter().map(describe).collect()
}

/// In the middle of a line, where the fewest rules compete.
fn gaps(automata: &Automata) -> Vec<Finding> {
    let dfa = &automata.minimal.dfa;
    let under_way = Predecessors::of(dfa).nearest_rules(dfa);
    let describe = |Gap { state, text, then, .. }: Gap| {
        let rule =
            under_way[state.index()].filter(|_| !text.is_empty()).map(|it| automata.name(it));
        let class = (!then.is_empty()).then(|| label(Some(&then)));
        let example = if text.is_empty() { then.sample() } else { text };
        let sentence = match (&rule, class.as_ref().map(|class| shorten(class, 80))) {
            (None, class) => format!("no rule begins with {}", class.unwrap_or_default()),
            (Some(rule), None) => format!("unfinished {rule} at the end of input"),
            (Some(rule), Some(class)) => {
                format!("unfinished {rule} before {class} or the end of input")
            }
        };
        Finding {
            sentence: format!("{}: {sentence}", shown(&example)),
            fields: json!({ "example": lossy(&example), "unfinished": rule, "next": class }),
        }
    };
    analysis::gaps(dfa, Entry::FIRST.mid_line, automata.unit).into_iter().map(describe).collect()
}

fn retractions(automata: &Automata) -> Vec<Finding> {
    let describe =
        |Retraction { matched, attempted, kept, given_back, unbounded, .. }: Retraction| {
            let (matched, attempted) = (automata.name(matched), automata.name(attempted));
            let example = [&kept[..], &given_back].concat();
            Finding {
                sentence: format!(
                    "{attempted} reads past {matched}{}: {} gives back {}",
                    if unbounded { ", with no bound" } else { "" },
                    shown(&example),
                    shown(&given_back)
                ),
                fields: json!({
                    "rule": attempted,
                    "falls_back_to": matched,
                    "example": lossy(&example),
                    "unbounded": unbounded,
                }),
            }
        };
    let found =
        analysis::retractions(&automata.minimal.dfa, Entry::FIRST.line_start, automata.unit);
    found.into_iter().map(describe).collect()
}

fn shown(text: &[u8]) -> String {
    shorten(&quoted(text), 80)
}

fn lossy(text: &[u8]) -> String {
    String::from_utf8_lossy(text).into()
}
