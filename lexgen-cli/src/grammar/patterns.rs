//! A grammar from `-e PATTERN`.

use lexgen_automata::{Pattern, PatternError, Syntax};
use lexgen_grammar::{Errors, Grammar, PatternText, Rule, RuleKind, Settings, Variant, VariantId};
use proc_macro2::{Ident, Span};

use super::{EmptyMatches, Loaded, unusable};
use crate::failure::Failure;
use crate::terminal::{Snippet, Terminal};

pub(super) fn load(
    texts: &[String],
    empty: EmptyMatches,
    terminal: &mut Terminal,
) -> Result<Loaded, Failure> {
    let patterns: Vec<Pattern> = texts.iter().filter_map(|it| parse(it, empty, terminal)).collect();
    if patterns.len() < texts.len() {
        return Err(unusable(texts.len() - patterns.len()));
    }
    let written = |text: &String| PatternText {
        value: text.clone().into(),
        is_bytes: false,
        span: Span::call_site(),
    };
    let rules = texts.iter().zip(patterns).enumerate().map(|(place, (text, pattern))| Rule {
        variant: Some(VariantId(place)),
        ..Rule::new(RuleKind::Regex, written(text), pattern, place)
    });
    let variants = (0..texts.len()).map(|place| Variant {
        name: Ident::new(&format!("Pattern{}", place + 1), Span::call_site()),
        field: None,
        named_fields: Vec::new(),
        description: None,
        is_trivia: false,
    });
    let grammar = Grammar {
        settings: Settings::default(),
        modes: vec![Ident::new("Main", Span::call_site())],
        variants: variants.collect(),
        rules: rules.collect(),
        fallback: None,
        end: None,
    };
    Ok(Loaded { grammar, mode: None, file: None })
}

fn parse(text: &str, empty: EmptyMatches, terminal: &mut Terminal) -> Option<Pattern> {
    let (message, place) = match Pattern::parse_anchored(text, Syntax::default()) {
        Ok(pattern) if empty == EmptyMatches::Allowed || !pattern.matches_empty() => {
            return Some(pattern);
        }
        Ok(_) => {
            ("this rule can match the empty string, so lexing would never move on".into(), None)
        }
        Err(PatternError { message, place, .. }) => (message, place),
    };
    terminal.error(
        &message,
        Some(Snippet::within("-e", text, place.unwrap_or(0..text.len()))),
        None,
    );
    None
}

/// Reports the derive's errors with patterns in place of variants, and without its advice on attributes.
pub(super) fn report(grammar: &Grammar, errors: Errors, terminal: &mut Terminal) -> usize {
    let count = errors.count();
    for error in errors.into_result().err().into_iter().flatten() {
        let mut message: String = error.to_string().lines().take(1).collect();
        for (variant, rule) in grammar.variants.iter().zip(&grammar.rules) {
            message = message
                .replace(&format!("`{}`", variant.name), &format!("`{}`", rule.text.as_regex()));
        }
        terminal.error(&message, None, None);
    }
    count
}
