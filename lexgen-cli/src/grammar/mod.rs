//! A grammar, from a Rust file or from patterns.

mod args;
mod cfg;
mod patterns;
mod recovery;
mod rust_file;

use lexgen_automata::RuleId;
use lexgen_grammar::{Errors, Grammar, ModeId, Rule, RuleKind};

pub use self::args::{GrammarArgs, ViewArgs};
pub use self::rust_file::{RustFile, TokenEnum, mentions};
use crate::failure::Failure;
use crate::terminal::{Terminal, counted, quoted, shorten, visible};

/// No lexer can have a rule that matches the empty text, but its automata can be shown.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum EmptyMatches {
    Allowed,
    Refused,
}

pub struct Loaded {
    pub grammar: Grammar,
    /// The mode that was asked for.
    pub mode: Option<ModeId>,
    /// `None` for patterns from the command line.
    file: Option<RustFile>,
}

/// The automata that the derive builds, and how many rules in them can never win.
pub struct Compiled {
    pub automata: lexgen_grammar::Automata,
    pub mistakes: usize,
}

impl Loaded {
    /// Compiles as the derive does, and reports its errors.
    pub fn compile(&self, terminal: &mut Terminal) -> Result<Compiled, Failure> {
        let mut errors = Errors::default();
        let automata = lexgen_grammar::compile(&self.grammar, &mut errors);
        let mistakes = match &self.file {
            Some(file) => file.report(errors, terminal),
            None => patterns::report(&self.grammar, errors, terminal),
        };
        Ok(Compiled { automata: automata.ok_or_else(|| unusable(mistakes))?, mistakes })
    }

    pub fn is_one_pattern(&self) -> bool {
        self.file.is_none() && self.grammar.rules.len() == 1
    }

    /// A rule's variant, `skip`, or its pattern if it comes from the command line.
    pub fn name(&self, rule: RuleId) -> String {
        match self.file {
            Some(_) if self.grammar.rule(rule).kind == RuleKind::Skip => "skip".into(),
            Some(_) => self.grammar.rule_name(rule),
            None => self.grammar.rule(rule).text.as_regex(),
        }
    }

    /// A rule's name, fit to show. If others of `rules` share it, its text or else its line is added.
    pub fn name_among(&self, rule: RuleId, rules: &[RuleId]) -> String {
        let text = |rule: RuleId| shorten(&quoted(&self.grammar.rule(rule).text.value), 24);
        let (name, namesakes) = (self.name(rule), self.namesakes(rule, rules));
        match self.line(rule) {
            _ if namesakes.is_empty() => visible(&name).into(),
            Some(line) if namesakes.iter().any(|&other| text(other) == text(rule)) => {
                format!("{name} (line {line})")
            }
            _ => format!("{} {}", visible(&name), text(rule)),
        }
    }

    /// Those of `rules` that have the name of `rule`, and come from another attribute.
    pub fn namesakes(&self, rule: RuleId, rules: &[RuleId]) -> Vec<RuleId> {
        let own = self.grammar.rule(rule);
        let is_namesake = |&other: &RuleId| {
            let Rule { written, variant, text, .. } = self.grammar.rule(other);
            let is_same = if self.file.is_some() {
                *variant == own.variant
            } else {
                text.value == own.text.value
            };
            is_same && *written != own.written
        };
        rules.iter().copied().filter(is_namesake).collect()
    }

    /// The line of a rule's pattern, if it comes from a file.
    pub fn line(&self, rule: RuleId) -> Option<usize> {
        self.file.as_ref().map(|_| self.grammar.rule(rule).span().start().line)
    }

    /// The mode for a command that shows just one. It says so if there are others.
    pub fn one_mode(&self, terminal: &mut Terminal) -> ModeId {
        if self.mode.is_none() && self.grammar.modes.len() > 1 {
            let modes = self.mode_names().join(", ");
            terminal.note(&format!("this is the mode Main; `--mode` takes one of {modes}"));
        }
        self.mode.unwrap_or(ModeId::MAIN)
    }

    /// The rules of `mode` that have one of `names`, or all of them if no name is given.
    pub fn select(&self, mode: ModeId, names: &[String]) -> Result<Vec<RuleId>, Failure> {
        let mut rules = self.grammar.rules_in(mode);
        let is_named = |rule: RuleId, name: &str| {
            self.name(rule) == name || self.file.is_none() && name.parse() == Ok(rule.index() + 1)
        };
        if let Some(name) = names.iter().find(|name| !rules.iter().any(|&it| is_named(it, name))) {
            if let Some(rule) = self.grammar.rule_ids().find(|&it| is_named(it, name)) {
                let [here, there] =
                    [mode, self.grammar.rule(rule).modes[0]].map(|it| self.grammar.mode_name(it));
                let message =
                    format!("the rule `{name}` is in the mode {there}, and not in {here}");
                return Err(Failure::wrong_use(message).help(format!("give `--mode {there}`")));
            }
            rules.sort_by_key(|&rule| self.grammar.rule(rule).written);
            let mut known: Vec<String> = rules.iter().map(|&rule| self.name(rule)).collect();
            known.dedup();
            return Err(unknown("rule", name, &known));
        }
        rules.retain(|&rule| names.is_empty() || names.iter().any(|name| is_named(rule, name)));
        Ok(rules)
    }

    /// Says that the callbacks of `rules`, if they have any, were not run.
    pub fn note_callbacks(&self, rules: impl Iterator<Item = RuleId>, terminal: &mut Terminal) {
        let with_callback = rules.filter(|&rule| self.grammar.rule(rule).callback.is_some());
        let mut names: Vec<String> = with_callback.map(|rule| self.name(rule)).collect();
        names.sort();
        names.dedup();
        if !names.is_empty() {
            terminal.note(&format!(
                "callbacks are not run, and one could reject, skip or extend a token, \
                 or change the mode: {}",
                names.join(", ")
            ));
        }
    }

    fn mode_names(&self) -> Vec<String> {
        self.grammar.mode_ids().map(|mode| self.grammar.mode_name(mode)).collect()
    }

    pub fn mode_named(&self, name: &str) -> Result<ModeId, Failure> {
        let found = self.grammar.mode_ids().find(|&mode| self.grammar.mode_name(mode) == name);
        found.ok_or_else(|| unknown("mode", name, &self.mode_names()))
    }
}

fn unknown(what: &str, name: &str, known: &[String]) -> Failure {
    Failure::wrong_use(format!("there is no {what} `{name}`"))
        .help(format!("choose from {}", known.join(", ")))
}

pub fn unusable(mistakes: usize) -> Failure {
    Failure::fault(format!("the grammar has {}", counted(mistakes, "error")))
}
