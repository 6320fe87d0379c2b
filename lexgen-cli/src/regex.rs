//! `lexgen regex`: from the minimal DFA back to a pattern for each rule.

use std::io::Write;

use clap::Args;
use lexgen_automata::analysis::{PatternTooLarge, shortest_difference, to_pattern};
use lexgen_automata::{Dfa, Entry, RuleId};

use crate::automata::{Automata, condition};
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
    rules.sort_by_key(|&rule| automata.rule(rule).written);

    let width = rules.iter().map(|&rule| automata.name(rule).chars().count()).max().unwrap_or(0);
    let mut refused = 0;
    for rule in rules {
        let (name, share) = (automata.name(rule), automata.minimal.dfa.won_by(rule));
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

/// The pattern for the `share` of `rule`, within the rule's own `^`, `\b` and `$`.
fn pattern(automata: &Automata, rule: RuleId, share: &Dfa) -> Result<String, PatternTooLarge> {
    let written = &automata.rule(rule).pattern;
    let (before, start) = match written.at_line_start() {
        true => ("^", Entry::FIRST.line_start),
        false => ("", Entry::FIRST.mid_line),
    };
    let boundary = match &written.guard().word_boundary {
        Some(word) if word.of_bytes => r"(?-u:\b)",
        Some(_) => r"\b",
        None => "",
    };
    let after = [boundary, if written.guard().line_end { "$" } else { "" }].concat();
    let body = to_pattern(share, start, automata.unit)?;
    // A group keeps alternatives together, and keeps `(?-u)` from the assertions.
    let needs_group = body.contains('|') || body.starts_with("(?-u)");
    Ok(match (before, after.as_str()) {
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
    if written.guard().not_before.is_some() {
        caveats.extend(condition(written.guard()).map(|it| format!("matches only if {it}")));
    }
    let ahead_of = |state| dfa.candidates(state).iter().take_while(|&&better| better != rule);
    let contested = dfa.states().filter(|&state| dfa.candidates(state).contains(&rule));
    if let Some(&better) = contested.flat_map(ahead_of).next() {
        caveats.push(format!("loses some of these texts to {}", automata.outcome(better)));
    }
    let starts = ((share, Entry::FIRST.line_start), (share, Entry::FIRST.mid_line));
    if let Some(text) = shortest_difference(starts.0, starts.1).filter(|_| !written.at_line_start())
    {
        caveats.push(format!(
            "loses some of these texts at the start of a line, such as {}",
            quoted(&text)
        ));
    }
    caveats
}
