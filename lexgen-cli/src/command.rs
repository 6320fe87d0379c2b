//! The subcommands, and their help.

use std::io::Write;

use clap::{ColorChoice, CommandFactory, Parser, Subcommand};
use clap_complete::Shell;

use crate::failure::{Outcome, Verdict};
use crate::terminal::Terminal;
use crate::{check, find, graph, migrate, regex, scan, table, trace};

/// Try a grammar, see its automata, and find out why a rule lost.
#[derive(Parser)]
#[command(
    name = "lexgen",
    version,
    max_term_width = 100,
    after_help = "\
GRAMMAR is a Rust file with a #[derive(Lexer)] or #[derive(Logos)] enum,
or one -e PATTERN for each rule.
The exit status is 1 if faults were found, and 2 for wrong use.

Examples:
  lexgen scan src/token.rs input.txt
  lexgen trace -e '[0-9]+' -e '[0-9]+\\.[0-9]+' -e '\\.\\.' 1..2
  lexgen graph -e '(a|b)*abb' --format svg > abb.svg"
)]
pub struct CommandLine {
    #[command(subcommand)]
    pub command: Command,
    /// When to use colour; auto means on a terminal, unless NO_COLOR is set
    #[arg(long, global = true, value_name = "WHEN", default_value_t, display_order = 100)]
    pub color: ColorChoice,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the tokens of a file
    #[command(override_usage = "lexgen scan [OPTIONS] <GRAMMAR | -e PATTERN...> <FILE>")]
    #[command(after_help = "\
Examples:
  lexgen scan src/token.rs input.txt
  lexgen scan src/token.rs input.txt --format text
  cat input.txt | lexgen scan -e '\\w+' -e '\\s+' - --format json")]
    Scan(scan::ScanArgs),

    /// Report a grammar's errors, traps, sizes, ties, gaps and retractions
    #[command(after_help = "\
Examples:
  lexgen check src/token.rs
  lexgen check src/token.rs --features unicode --all
  lexgen check -e if -e '[a-z]+' --format json")]
    Check(check::CheckArgs),

    /// Follow a scan step by step, and see why each token won
    #[command(override_usage = "lexgen trace [OPTIONS] <GRAMMAR | -e PATTERN...> <TEXT>")]
    #[command(after_help = "\
Examples:
  lexgen trace src/token.rs 'a<b'
  lexgen trace -e '(a|b)*abb' --stage nfa aabb
  lexgen trace src/token.rs -- '--x'")]
    Trace(trace::TraceArgs),

    /// Draw an automaton
    #[command(after_help = "\
Examples:
  lexgen graph -e '(a|b)*abb' --stage nfa --format svg > nfa.svg
  lexgen graph src/token.rs --rule Int --rule Float | dot -Tpng > numbers.png")]
    Graph(graph::GraphArgs),

    /// List an automaton's transitions, and where its states came from
    #[command(after_help = "\
Examples:
  lexgen table -e '(a|b)*abb' --stage dfa
  lexgen table src/token.rs --format edges")]
    Table(table::TableArgs),

    /// Print a pattern for exactly the texts that each rule wins
    #[command(after_help = "\
Examples:
  lexgen regex -e 'aa*|bb*'
  lexgen regex src/token.rs --rule Name")]
    Regex(regex::RegexArgs),

    /// Print every occurrence of some words, overlapping ones too
    #[command(after_help = "\
Examples:
  lexgen find -w bit -w item -w tem input.txt
  lexgen find -f words.txt - --format json < input.txt")]
    Find(find::FindArgs),

    /// Print a #[derive(Logos)] enum as a #[derive(Lexer)] one that gives the same tokens
    #[command(after_help = "\
Examples:
  lexgen migrate src/token.rs
  lexgen migrate src/token.rs --enum StringPart")]
    Migrate(migrate::MigrateArgs),

    /// Print a script that completes lexgen's arguments in a shell
    #[command(after_help = "\
Examples:
  source <(lexgen completions bash)
  lexgen completions fish > ~/.config/fish/completions/lexgen.fish")]
    Completions {
        /// The shell
        shell: Shell,
    },
}

impl Command {
    pub fn run(&self, terminal: &mut Terminal) -> Outcome {
        match self {
            Self::Scan(args) => scan::run(args, terminal),
            Self::Check(args) => check::run(args, terminal),
            Self::Trace(args) => trace::run(args, terminal),
            Self::Graph(args) => graph::run(args, terminal),
            Self::Table(args) => table::run(args, terminal),
            Self::Regex(args) => regex::run(args, terminal),
            Self::Find(args) => find::run(args, terminal),
            Self::Migrate(args) => migrate::run(args, terminal),
            Self::Completions { shell } => completions(*shell, terminal),
        }
    }
}

fn completions(shell: Shell, terminal: &mut Terminal) -> Outcome {
    // By way of memory, since the generator panics on a closed pipe.
    let mut script: Vec<u8> = Vec::new();
    clap_complete::generate(shell, &mut CommandLine::command(), "lexgen", &mut script);
    terminal.out.write_all(&script)?;
    Ok(Verdict::Clean)
}
