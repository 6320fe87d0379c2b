//! The arguments that name a grammar.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use clap::{Args, ValueHint};
use lexgen_automata::analysis::Unit;

use super::cfg::CfgArgs;
use super::{EmptyMatches, Loaded, patterns, rust_file};
use crate::automata::Automata;
use crate::failure::Failure;
use crate::terminal::Terminal;

#[derive(Args)]
pub struct GrammarArgs {
    /// A Rust file with a #[derive(Lexer)] or #[derive(Logos)] enum
    #[arg(value_name = "GRAMMAR", value_hint = ValueHint::FilePath, allow_negative_numbers = true)]
    grammar: Option<OsString>,
    /// A rule, in place of GRAMMAR; of several, the earlier wins a tie
    #[arg(short = 'e', long = "pattern", value_name = "PATTERN", allow_hyphen_values = true)]
    patterns: Vec<String>,
    /// The enum to use, where GRAMMAR has several
    #[arg(long = "enum", value_name = "NAME", conflicts_with = "patterns")]
    enum_name: Option<String>,
    /// The mode to use or to start in, in place of Main
    #[arg(long, value_name = "NAME", conflicts_with = "patterns")]
    mode: Option<String>,
    #[command(flatten)]
    cfg: CfgArgs,
}

impl GrammarArgs {
    /// Loads the grammar of a command that takes nothing after it.
    pub fn load(&self, empty: EmptyMatches, terminal: &mut Terminal) -> Result<Loaded, Failure> {
        self.load_from(self.grammar.as_deref(), empty, terminal)
    }

    /// Loads the grammar of a command that takes `operand` after it. With `-e`, that moves up one place.
    pub fn load_before<'a>(
        &'a self,
        (operand, operand_name): (Option<&'a OsStr>, &str),
        terminal: &mut Terminal,
    ) -> Result<(Loaded, &'a OsStr), Failure> {
        let (file, operand) = match (self.grammar.as_deref(), operand) {
            (file, Some(operand)) => (file, operand),
            (Some(operand), None) if !self.patterns.is_empty() => (None, operand),
            _ => {
                return Err(Failure::wrong_use(format!(
                    "expected a grammar and then {operand_name}"
                ))
                .help(format!("give `GRAMMAR {operand_name}`, or `-e PATTERN {operand_name}`")));
            }
        };
        Ok((self.load_from(file, EmptyMatches::Refused, terminal)?, operand))
    }

    fn load_from(
        &self,
        file: Option<&OsStr>,
        empty: EmptyMatches,
        terminal: &mut Terminal,
    ) -> Result<Loaded, Failure> {
        let mut loaded = match (file.map(Path::new), &self.patterns[..]) {
            (Some(path), []) => {
                rust_file::load(path, self.enum_name.as_deref(), &self.cfg, terminal)?
            }
            (None, patterns @ [_, ..]) => patterns::load(patterns, empty, terminal)?,
            _ => return Err(Failure::wrong_use("give either a GRAMMAR file or `-e PATTERN`")),
        };
        loaded.mode = self.mode.as_deref().map(|name| loaded.mode_named(name)).transpose()?;
        Ok(loaded)
    }
}

/// Which automata to show.
#[derive(Args)]
pub struct ViewArgs {
    #[command(flatten)]
    grammar: GrammarArgs,
    /// Use only this rule: a variant, `skip`, or the number of an -e from 1; repeatable
    #[arg(long = "rule", value_name = "NAME", allow_hyphen_values = true)]
    rules: Vec<String>,
    /// Show the steps on the bytes of UTF-8, as the machine takes them, not on characters
    #[arg(long)]
    bytes: bool,
}

impl ViewArgs {
    pub fn automata(&self, terminal: &mut Terminal) -> Result<Automata, Failure> {
        let loaded = self.grammar.load(EmptyMatches::Allowed, terminal)?;
        let mode = loaded.one_mode(terminal);
        let mut automata = Automata::build(&loaded, &loaded.select(mode, &self.rules)?)?;
        if self.bytes {
            automata.unit = Unit::Byte;
        }
        Ok(automata)
    }
}
