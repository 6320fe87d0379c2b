//! `lexgen migrate`: from an enum for logos to one for lexgen that gives the same tokens.

mod compare;
mod rules;
mod source;
mod spelling;

use std::io::Write;
use std::path::PathBuf;

use clap::{Args, ValueHint};
use lexgen_grammar::{Automata, Errors, Grammar, LogosEnum};
use proc_macro2::TokenTree;
use syn::ItemEnum;

use self::compare::{Winners, rounded_error};
use self::rules::{Contests, NewRule};
use crate::failure::{Failure, Outcome, Verdict};
use crate::grammar::{RustFile, TokenEnum, unusable};
use crate::terminal::{Terminal, quoted};

#[derive(Args)]
pub struct MigrateArgs {
    /// A Rust file with #[derive(Logos)] enums; it is not changed
    #[arg(value_hint = ValueHint::FilePath)]
    file: PathBuf,
    /// Print only this enum
    #[arg(long = "enum", value_name = "NAME")]
    enum_name: Option<String>,
}

/// An enum for logos that has no mistakes.
struct Original<'a> {
    item: &'a ItemEnum,
    grammar: &'a Grammar,
    logos: &'a LogosEnum,
    automata: &'a Automata,
}

pub fn run(args: &MigrateArgs, terminal: &mut Terminal) -> Outcome {
    let (file, mut enums) = RustFile::open(&args.file, args.enum_name.as_deref(), terminal)?;
    enums.retain(|it| it.is_for_logos);
    if enums.is_empty() {
        let message = format!("{} has no enum that derives `Logos` and not `Lexer`", file.name());
        return Err(Failure::wrong_use(message));
    }
    let chosen: Vec<&TokenEnum> = match &args.enum_name {
        Some(name) => vec![file.choose(&enums, Some(name))?],
        None => enums.iter().collect(),
    };

    let mut changes = 0;
    for (place, chosen) in chosen.into_iter().enumerate() {
        let (grammar, mut errors) = (&file.grammar(chosen, terminal)?, Errors::default());
        let automata = lexgen_grammar::compile(grammar, &mut errors);
        let mistakes = file.report(errors, terminal);
        let (Some(automata), Some(logos), 0) = (&automata, &grammar.settings.logos, mistakes)
        else {
            return Err(unusable(mistakes));
        };
        if place > 0 {
            writeln!(terminal.out)?;
        }
        changes += Original { item: &chosen.item, grammar, logos, automata }.migrate(terminal)?;
    }
    Ok(Verdict::of(changes))
}

impl Original<'_> {
    /// Prints the new enum and what it does not keep, and says how many of those things change a token.
    fn migrate(&self, terminal: &mut Terminal) -> Result<usize, Failure> {
        let contests = Contests::of(self);
        let subpatterns = spelling::subpatterns(self);
        let rules = rules::new_rules(self, &contests, subpatterns);
        let text = source::new_enum(self, &rules, subpatterns);
        writeln!(terminal.out, "{text}")?;

        let name = &self.item.ident;
        for note in self.dropped_rules(&contests).into_iter().chain(self.notes()) {
            terminal.note(&format!("in `{name}`, {note}"));
        }
        let changes = self.changes(&text, &rules);
        for change in &changes {
            terminal.error(&format!("in `{name}`, {change}"), None, None);
        }
        if changes.is_empty() {
            terminal
                .note(&format!("`{name}` is checked: every text has the same winner as before"));
        }
        Ok(changes.len())
    }

    /// Where the enum in `text`, read afresh by the rules of `Lexer`, gives another token.
    fn changes(&self, text: &str, rules: &[NewRule]) -> Vec<String> {
        let (grammar, automata) = match compiled(text) {
            Ok(compiled) => compiled,
            Err(errors) => {
                let messages = errors.into_iter().map(|it| format!("a rule cannot be kept: {it}"));
                return messages.collect();
            }
        };
        let before = Winners::new(self.grammar, self.automata, |rule| rule.written);
        let after = Winners::new(&grammar, &automata, |rule| rules[rule.written].original);
        let mut changes: Vec<String> = Vec::new();
        for difference in before.differences(&after, self.logos.rules.len()) {
            let [was, is] = difference.winners.map(|winner| match winner {
                Some(rule) => format!("`{}`", self.rule_name(rule)),
                None => "no match".to_owned(),
            });
            let place = match difference.follower {
                "" => "at the end of input".to_owned(),
                follower => format!("before {}", quoted(follower.as_bytes())),
            };
            let text = quoted(&difference.text);
            changes.push(format!("a winner cannot be kept: {text} {place} was {was}, and is {is}"));
        }
        if self.has_conditional_rules() {
            changes.push("the attributes inside `cfg_attr` are neither changed nor checked".into());
        }
        changes
    }

    fn has_conditional_rules(&self) -> bool {
        let of_variants = self.item.variants.iter().flat_map(|variant| &variant.attrs);
        let lists = self.item.attrs.iter().chain(of_variants).map(|it| it.meta.require_list());
        lists.flatten().filter(|list| list.path.is_ident("cfg_attr")).any(|list| {
            let tokens: Vec<TokenTree> = list.tokens.clone().into_iter().collect();
            tokens.windows(2).any(|pair| {
                matches!(pair, [TokenTree::Ident(name), TokenTree::Group(_)]
                    if name == "logos" || name == "token" || name == "regex")
            })
        })
    }

    fn dropped_rules(&self, contests: &Contests) -> Vec<String> {
        let losers = (0..self.logos.rules.len()).filter(|&rule| !contests.ever_wins(self, rule));
        let describe = |loser: usize| {
            let (name, text) = (self.rule_name(loser), quoted(&self.logos.rules[loser].text.value));
            let reason = match contests.defeat(loser) {
                Some((winner, text)) => {
                    format!("on {} it loses to `{}`", quoted(text), self.rule_name(winner))
                }
                None => "it matches no text".to_owned(),
            };
            format!("the rule {text} of `{name}` never wins, and is left out: {reason}")
        };
        losers.map(describe).collect()
    }

    /// What is not kept of errors, and what is left to do by hand.
    fn notes(&self) -> Vec<String> {
        let (settings, dfa) = (&self.grammar.settings, &self.automata.minimal.dfa);
        let mut notes: Vec<String> = Vec::new();
        if let Some((text, kept)) = rounded_error(dfa).filter(|_| !settings.bytes) {
            notes.push(format!(
                "the end of an error cannot always be kept: logos also takes a character of which \
                 it has read a part, so {} was one error, and now the error is {}",
                quoted(&text),
                quoted(&text[..kept])
            ));
        }
        let error = settings.error.as_ref().map(|error| source::respelled(self, error));
        if let Some(error) = error.filter(|error| error != "()") {
            let value = match (&self.logos.error_callback, compare::unmatched_text(dfa)) {
                (None, _) => "`Default::default()`".to_owned(),
                (Some(callback), example) => format!(
                    "what `{}` gave{}, since that callback cannot be kept",
                    source::respelled(self, callback),
                    example
                        .map(|it| format!(" for a text such as {}", quoted(&it)))
                        .unwrap_or_default()
                ),
            };
            notes.push(format!(
                "errors now come from `impl From<lexgen::Error> for {error}`; make it return \
                 {value}, and wrap the type in one of your own if it is not yours"
            ));
        } else if self.logos.error_callback.is_some() {
            notes.push("the error callback cannot be kept, and is left out".into());
        }
        if settings.crate_path.is_some() {
            notes.push("`crate = ..` named logos, and is left out".into());
        }
        notes
    }

    /// The variant of a rule, by its place among those written, or `skip`.
    fn rule_name(&self, rule: usize) -> String {
        let variant = self.logos.rules[rule].variant;
        variant.map_or_else(|| "skip".to_owned(), |it| self.grammar.variant(it).plain_name())
    }
}

/// The enum in `text`, as `#[derive(Lexer)]` takes it.
fn compiled(text: &str) -> syn::Result<(Grammar, Automata)> {
    let mut errors = Errors::default();
    let grammar = Grammar::from_derive_input(&syn::parse_str(text)?, &mut errors);
    let automata = lexgen_grammar::compile(&grammar, &mut errors);
    errors.into_result()?;
    Ok((grammar, automata.expect("a rule that is too large is an error")))
}
