//! `lexgen check`: what can be known about a grammar without any input.

mod findings;

use std::io::{self, Write};

use clap::{Args, ValueEnum};
use lexgen_grammar::ModeId;
use serde_json::{Value, json};

use self::findings::{Finding, Section, sections};
use crate::automata::Automata;
use crate::failure::{Failure, Outcome, Verdict};
use crate::grammar::{EmptyMatches, GrammarArgs, Loaded};
use crate::terminal::{Terminal, json_text};

#[derive(Args)]
pub struct CheckArgs {
    #[command(flatten)]
    grammar: GrammarArgs,
    /// The form of the report
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// List at most this many findings of each kind; JSON always has them all
    #[arg(long, value_name = "N", default_value_t = 200)]
    max_findings: usize,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// For reading
    Text,
    /// One object
    Json,
}

struct Report {
    /// The states of the NFA, the DFA and the minimal DFA.
    counts: [usize; 3],
    modes: Vec<(String, [Section; 3])>,
}

pub fn run(args: &CheckArgs, terminal: &mut Terminal) -> Outcome {
    let loaded = args.grammar.load(EmptyMatches::Refused, terminal)?;
    let compiled = loaded.compile(terminal)?;
    let report = Report::new(&loaded, &compiled.automata)?;
    match args.format {
        Format::Text => report.write(args.max_findings, terminal)?,
        Format::Json => writeln!(terminal.out, "{}", json_text(&report.into_json()))?,
    }
    loaded.note_callbacks(loaded.grammar.rule_ids(), terminal);
    Ok(Verdict::of(compiled.mistakes))
}

impl Report {
    fn new(loaded: &Loaded, whole: &lexgen_grammar::Automata) -> Result<Self, Failure> {
        let mut counts = [
            whole.nfa.state_count(),
            whole.subsets.dfa.state_count(),
            whole.minimal.dfa.state_count(),
        ];
        let mut modes: Vec<(String, [Section; 3])> = Vec::new();
        let is_wanted = |&mode: &ModeId| loaded.mode.is_none_or(|wanted| wanted == mode);
        for mode in loaded.grammar.mode_ids().filter(is_wanted) {
            let part = Automata::build(loaded, &loaded.grammar.rules_in(mode))?;
            if loaded.mode.is_some() {
                let (dfa, minimal) = (&part.subsets.dfa, &part.minimal.dfa);
                counts = [part.nfa.state_count(), dfa.state_count(), minimal.state_count()];
            }
            modes.push((loaded.grammar.mode_name(mode), sections(&part)));
        }
        Ok(Self { counts, modes })
    }

    fn write(&self, most: usize, terminal: &mut Terminal) -> io::Result<()> {
        let [nfa, dfa, minimal] = self.counts;
        terminal.heading("States")?;
        writeln!(terminal.out, "  NFA {nfa}, DFA {dfa}, minimal DFA {minimal}")?;
        for (mode, sections) in &self.modes {
            let place = if self.modes.len() > 1 { format!(" in {mode}") } else { String::new() };
            for Section { title, findings, .. } in sections {
                terminal.heading(&format!("\n{title}{place}"))?;
                for finding in findings.iter().take(most) {
                    writeln!(terminal.out, "  {}", finding.sentence)?;
                }
                match findings.len() {
                    0 => writeln!(terminal.out, "  none")?,
                    all if all > most => writeln!(terminal.out, "  and {} more", all - most)?,
                    _ => {}
                }
            }
        }
        Ok(())
    }

    fn into_json(self) -> Value {
        let [nfa, dfa, minimal] = self.counts;
        let mut report = json!({ "nfa": nfa, "dfa": dfa, "minimal": minimal });
        for (mode, sections) in self.modes {
            for Section { key, findings, .. } in sections {
                let mut all: Vec<Value> = report[key].as_array().cloned().unwrap_or_default();
                for Finding { mut fields, .. } in findings {
                    fields["mode"] = json!(mode);
                    all.push(fields);
                }
                report[key] = all.into();
            }
        }
        report
    }
}
