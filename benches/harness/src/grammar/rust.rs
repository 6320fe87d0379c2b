//! A grammar as a Rust enum, for logos or for lexgen.

use std::path::Path;
use std::{fs, io};

use super::{DESCRIPTIONS, Form, Grammar, Rule};
use crate::programs;

/// A derive macro that makes lexers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Derive {
    /// `#[derive(lexgen::Lexer)]`
    Lexgen,
    /// `#[derive(logos::Logos)]`
    Logos,
}

impl Derive {
    /// The name of the library.
    pub fn name(self) -> &'static str {
        match self {
            Self::Lexgen => "lexgen",
            Self::Logos => "logos",
        }
    }

    /// The path of both the macro and its trait.
    pub fn path(self) -> &'static str {
        match self {
            Self::Lexgen => "lexgen::Lexer",
            Self::Logos => "logos::Logos",
        }
    }

    /// The name of the attribute that holds a lexer's options.
    pub(super) fn attribute(self) -> &'static str {
        match self {
            Self::Lexgen => "lexer",
            Self::Logos => "logos",
        }
    }

    /// For a build script: writes `NAME.rs` into `directory` for every description, and `programs.rs`
    /// with each program that `is_wanted` by its table and its name. It also sets `cfg(tool)`.
    pub fn write_all(
        self,
        directory: &Path,
        is_wanted: impl Fn(&str, &str) -> bool,
    ) -> io::Result<()> {
        println!("cargo::rustc-check-cfg=cfg(tool, values(\"lexgen\", \"logos\"))");
        println!("cargo::rustc-cfg=tool={:?}", self.name());
        fs::write(directory.join("programs.rs"), programs::source(self, is_wanted))?;
        DESCRIPTIONS.iter().try_for_each(|(name, _)| {
            fs::write(directory.join(format!("{name}.rs")), self.source(&Grammar::named(name)))
        })
    }

    /// The enum `Token`, with a method `code` that gives a token's kind and value as one number.
    pub fn source(self, grammar: &Grammar) -> String {
        let has_fields = grammar.variants().any(|rule| rule.field.is_some());
        let lifetime = if has_fields { "<'s>" } else { "" };
        let helper = self.attribute();
        let mut source = format!("#[derive({}, Clone, Copy)]\n", self.path());
        if self == Self::Logos {
            // Clippy takes the same option on two skip rules for a repeat.
            source += "#[allow(clippy::duplicated_attributes)]\n";
        } else if grammar.unit_error {
            source += "#[lexer(error = ())]\n";
        }
        for rule in grammar.rules.iter().filter(|rule| rule.form == Form::Skip) {
            source += &format!("#[{helper}(skip({}))]\n", self.arguments(grammar, rule));
        }
        source += &format!("pub enum Token{lifetime} {{\n");
        for rule in grammar.variants() {
            let attribute = if rule.is_literal() { "token" } else { "regex" };
            let field = rule.field.as_ref().map_or(String::new(), |field| format!("({field})"));
            let arguments = self.arguments(grammar, rule);
            source += &format!("    #[{attribute}({arguments})] {}{field},\n", rule.variant);
        }
        let code = if has_fields { code_with_values(grammar) } else { "self as u64".to_owned() };
        source
            + &format!(
                "}}\nimpl{lifetime} Token{lifetime} {{\n    #[inline(always)]\n    pub fn code(self) -> u64 {{ {code} }}\n}}\n"
            )
    }

    fn arguments(self, grammar: &Grammar, rule: &Rule) -> String {
        let mut arguments = vec![format!("{:?}", rule.pattern)];
        arguments.extend(rule.callback.clone());
        // logos refuses ties and `[^\n]*` unless told what is meant. Neither option costs it time.
        if self == Self::Logos {
            let beaten = grammar.by_precedence().skip_while(|other| !std::ptr::eq(*other, rule));
            arguments.push(format!("priority = {}", beaten.count()));
            if !rule.is_literal() {
                arguments.push("allow_greedy = true".to_owned());
            }
        }
        if rule.form == Form::AnyCase {
            arguments.push("ignore(case)".to_owned());
        }
        arguments.join(", ")
    }
}

fn code_with_values(grammar: &Grammar) -> String {
    let arm = |(kind, rule): (usize, &Rule)| match rule.field {
        Some(_) => format!(
            "Self::{}(value) => {kind} | (bench_harness::Payload::bits(value) << 8),\n",
            rule.variant
        ),
        None => format!("Self::{} => {kind},\n", rule.variant),
    };
    format!("match self {{\n{}}}", grammar.variants().enumerate().map(arm).collect::<String>())
}

/// The enum `Word` with `#[derive(lexgen::Finder)]`, a variant for each of `words`.
pub fn finder_source(words: &[String]) -> String {
    let variant = |(index, word)| format!("    #[token({word:?})] W{index},\n");
    let variants: String = words.iter().enumerate().map(variant).collect();
    format!("#[derive(lexgen::Finder, Clone, Copy)]\npub enum Word {{\n{variants}}}\n")
}
