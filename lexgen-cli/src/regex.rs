//! `lexgen regex`: from the minimal DFA back to a pattern for each rule.

use std::collections::BTreeSet;
use std::io::Write;

use clap::Args;
use lexgen_automata::analysis::{PatternTooLarge, shortest_difference, to_pattern};
use lexgen_automata::{CharSet, Dfa, LookBehind, RuleId};
use lexgen_grammar::Question;

use crate::automata::Automata;
use crate::context::Context;
use crate::failure::{Outcome, Verdict};
use crate::grammar::{EmptyMatches, GrammarArgs};
use crate::terminal::{Terminal, padded, quoted};

#[derive(Args)]
pub struct RegexArgs {
    #[command(flatten)]
    grammar: GrammarArgs,
    /// Print only this rule: a variant, `skip`, or the number of an -e from 1; repeatable
    #[arg(long = "rule", value_name = "NAME", allow_hyphen_values = true)]
    rules: Vec<String>,
}

pub fn run(args: &RegexArgs, terminal: &mut Terminal) -> Outcome {
    let loaded = args.grammar.load(EmptyMatches::Allowed, terminal)?;
    let mode = loaded.one_mode(terminal);
    let (competing, wanted) = (loaded.grammar.rules_in(mode), loaded.select(mode, &args.rules)?);
    let automata = Automata::build(&loaded, &competing)?;
    let places = (0..competing.len()).filter(|&place| wanted.contains(&competing[place]));
    let mut rules: Vec<RuleId> = places.map(RuleId::new).collect();
    rules.retain(|&rule| automata.attribute(rule) == rule);
    rules.sort_by_key(|&rule| automata.rule(rule).written);

    let width = rules.iter().map(|&rule| automata.name(rule).chars().count()).max().unwrap_or(0);
    let mut refused = 0;
    for rule in rules {
        let (name, share) = (automata.name(rule), share(&automata, rule));
        match pattern(&automata, rule, &share) {
            Ok(pattern) if loaded.is_one_pattern() => writeln!(terminal.out, "{pattern}")?,
            Ok(pattern) => writeln!(terminal.out, "{}  {pattern}", padded(&name, width.min(32)))?,
            Err(error) => {
                terminal.error(&format!("for the rule `{name}`, {error}"), None, None);
                refused += 1;
                continue;
            }
        }
        for caveat in caveats(&automata, rule, &share) {
            terminal.note(&format!("`{name}` {caveat}"));
        }
    }
    Ok(Verdict::of(refused))
}

/// The minimal DFA for the texts that the attribute of `rule` can win.
fn share(automata: &Automata, rule: RuleId) -> Dfa {
    let mut dfa = automata.minimal.dfa.clone();
    for state in dfa.states() {
        let attributes = dfa.candidates(state).iter().map(|&it| automata.attribute(it)).collect();
        dfa.set_candidates(state, attributes);
    }
    dfa.won_by(rule)
}

/// The contexts in which `rule` competes. Its pattern is for the first in which it wins some text.
fn contexts<'a>(automata: &'a Automata, rule: RuleId, share: &Dfa) -> Vec<&'a Context> {
    let mut contexts: Vec<&Context> =
        automata.contexts.iter().filter(|context| context.rules.contains(&rule)).collect();
    contexts.sort_by_key(|context| share.start(context.start).is_dead());
    contexts
}

/// The pattern for the `share` of `rule`, within the rule's own `\A`, `^`, `\b` and `$`.
fn pattern(automata: &Automata, rule: RuleId, share: &Dfa) -> Result<String, PatternTooLarge> {
    let written = &automata.rule(rule).pattern;
    let start = contexts(automata, rule, share).first().unwrap_or(&&automata.contexts[0]).start;
    let word_boundary = |word: &CharSet| if word.of_bytes { r"(?-u:\b)" } else { r"\b" };
    let anchors = written.look_behind().iter().map(|look| match look {
        LookBehind::InputStart => r"\A",
        LookBehind::WordBoundary(word) => word_boundary(word),
        _ => "",
    });
    let before: String =
        written.at_line_start().then_some("^").into_iter().chain(anchors).collect();
    let boundary = written.guard().word_boundary.as_ref().map_or("", word_boundary);
    let after = [boundary, if written.guard().line_end { "$" } else { "" }].concat();
    let body = to_pattern(share, start, automata.unit)?;
    // A group keeps alternatives together, and keeps `(?-u)` from the assertions.
    let needs_group = body.contains('|') || body.starts_with("(?-u)");
    Ok(match (before.as_str(), after.as_str()) {
        ("", "") => body,
        _ if needs_group => format!("{before}({body}){after}"),
        _ => format!("{before}{body}{after}"),
    })
}

/// What decides whether `rule` wins, and a pattern cannot say.
fn caveats(automata: &Automata, rule: RuleId, share: &Dfa) -> Vec<String> {
    let (written, dfa) = (&automata.rule(rule).pattern, &automata.minimal.dfa);
    let mut caveats: Vec<String> = Vec::new();
    if share.state_count() == 0 {
        caveats.push("never wins, so its pattern matches nothing".into());
    }
    if written.cut().is_some() {
        caveats.push("gives back its `followed_by`, which this pattern includes".into());
    }
    if let Some(closer) = automata.closer(rule) {
        caveats
            .push(format!("has only its opener here, and goes on through the closer `{closer}`"));
    }
    let mut unsaid = automata.rule(rule).requirements();
    unsaid.retain(|(question, _)| matches!(question, Question::After(_) | Question::Preceded(_)));
    if !unsaid.is_empty() {
        caveats.push(format!("competes only where it is {}", automata.places(&unsaid)));
    }
    if written.guard().not_before.is_some() || written.guard().forbidden.is_some() {
        caveats.extend(automata.condition(rule).map(|it| format!("matches only if {it}")));
    }
    let is_own = |other: &RuleId| automata.attribute(*other) == rule;
    let ahead_of = |state| dfa.candidates(state).iter().take_while(|&better| !is_own(better));
    let contested = dfa.states().filter(|&state| dfa.candidates(state).iter().any(is_own));
    if let Some(&better) = contested.flat_map(ahead_of).next() {
        caveats.push(format!("loses some of these texts to {}", automata.outcome(better)));
    }
    caveats.extend(changes_elsewhere(automata, rule, share));
    caveats
}

/// The contexts in which `rule` wins other texts than its pattern says, each with a new example.
fn changes_elsewhere(automata: &Automata, rule: RuleId, share: &Dfa) -> Vec<String> {
    let contexts = contexts(automata, rule, share);
    let Some((first, others)) = contexts.split_first() else { return Vec::new() };
    let mut examples: BTreeSet<Vec<u8>> = BTreeSet::new();
    let change = |other: &&Context| {
        let text = shortest_difference((share, first.start), (share, other.start))?;
        if !examples.insert(text.clone()) {
            return None;
        }
        let end =
            text.iter().fold(share.start(first.start), |state, &byte| share.next(state, byte));
        let is_gain = share.candidates(end).is_empty();
        let what = if is_gain { "wins more texts" } else { "loses some of these texts" };
        Some(format!("{what} {}, such as {}", automata.places(&other.answers), quoted(&text)))
    };
    others.iter().filter_map(change).collect()
}
