//! `lexgen check`: what can be known about a grammar without any input.

mod findings;
mod sentence;
mod summary;
mod warnings;

use std::io::{self, Write};

use clap::{Args, ValueEnum};
use lexgen_grammar::ModeId;
use serde_json::{Value, json};

use self::findings::Kind;
use self::sentence::{Citer, Finding};
use self::summary::Section;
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
    /// List every finding, and not a summary; JSON always has them all
    #[arg(long)]
    all: bool,
    /// Like --all, but list at most this many findings of each kind
    #[arg(long, value_name = "N")]
    max_findings: Option<usize>,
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
    modes: Vec<ModeReport>,
    warnings: Vec<Finding>,
}

struct ModeReport {
    name: String,
    /// Those of each [`Kind`].
    findings: [Vec<Finding>; 3],
}

pub fn run(args: &CheckArgs, terminal: &mut Terminal) -> Outcome {
    let loaded = args.grammar.load(EmptyMatches::Refused, terminal)?;
    let compiled = loaded.compile(terminal)?;
    let report = Report::new(&loaded, &compiled.automata)?;
    match args.format {
        Format::Text => {
            report.write(args.max_findings.or(args.all.then_some(usize::MAX)), terminal)?
        }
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
        let is_wanted = |&mode: &ModeId| loaded.mode.is_none_or(|wanted| wanted == mode);
        let wanted: Vec<ModeId> = loaded.grammar.mode_ids().filter(is_wanted).collect();
        let mut modes: Vec<ModeReport> = Vec::new();
        for &mode in &wanted {
            let part = Automata::build(loaded, &loaded.grammar.rules_in(mode))?;
            if loaded.mode.is_some() {
                let (dfa, minimal) = (&part.subsets.dfa, &part.minimal.dfa);
                counts = [part.nfa.state_count(), dfa.state_count(), minimal.state_count()];
            }
            let findings = Kind::ALL.map(|kind| kind.findings(&part, Citer(loaded)));
            modes.push(ModeReport { name: loaded.grammar.mode_name(mode), findings });
        }
        Ok(Self { counts, modes, warnings: warnings::warnings(loaded, whole, &wanted) })
    }

    /// Writes at `most` so many findings of each kind, or else a summary.
    fn write(&self, most: Option<usize>, terminal: &mut Terminal) -> io::Result<()> {
        let [nfa, dfa, minimal] = self.counts;
        terminal.heading("States")?;
        writeln!(terminal.out, "  NFA {nfa}, DFA {dfa}, minimal DFA {minimal}")?;
        let (mut sections, is_short) = match most {
            Some(most) => (summary::in_full(&self.modes, most), false),
            None => summary::in_brief(&self.modes),
        };
        if !self.warnings.is_empty() {
            let lines =
                summary::cut(summary::sentences(self.warnings.iter()), most.unwrap_or(usize::MAX));
            sections.push(Section { title: "Warnings".into(), lines });
        }
        for Section { title, lines } in sections {
            terminal.heading(&format!("\n{title}"))?;
            lines.iter().try_for_each(|line| writeln!(terminal.out, "  {line}"))?;
        }
        if is_short {
            let all: usize = self.modes.iter().flat_map(|mode| &mode.findings).map(Vec::len).sum();
            writeln!(terminal.out, "\nThis is a summary. `--all` lists the {all} findings.")?;
        }
        Ok(())
    }

    fn into_json(self) -> Value {
        let [nfa, dfa, minimal] = self.counts;
        let mut report = json!({ "nfa": nfa, "dfa": dfa, "minimal": minimal });
        for kind in Kind::ALL {
            let mut all: Vec<Value> = Vec::new();
            for mode in &self.modes {
                for finding in &mode.findings[kind as usize] {
                    let mut fields = finding.fields.clone();
                    fields["mode"] = json!(mode.name);
                    all.push(fields);
                }
            }
            report[kind.key()] = all.into();
        }
        report["warnings"] = self.warnings.into_iter().map(|warning| warning.fields).collect();
        report
    }
}
