//! What a token calls itself in messages such as "expected `;`, found identifier".

use lexgen_grammar::{Grammar, Rule, RuleKind, VariantId};
use proc_macro2::TokenStream;
use quote::quote;

/// The method `Lexer::describe`.
pub(super) fn describe(grammar: &Grammar) -> TokenStream {
    let names = grammar.variants.iter().map(|variant| &variant.name);
    let descriptions = descriptions(grammar);
    let when_no_variants = grammar.variants.is_empty().then(|| quote!(_ => ""));
    quote! {
        #[inline]
        fn describe(&self) -> &'static ::core::primitive::str {
            match self { #(Self::#names { .. } => #descriptions,)* #when_no_variants }
        }
    }
}

/// The description of each variant.
fn descriptions(grammar: &Grammar) -> Vec<String> {
    let mut rules_of: Vec<Vec<&Rule>> = vec![Vec::new(); grammar.variants.len()];
    for rule in &grammar.rules {
        rule.variant.into_iter().for_each(|variant| rules_of[variant.0].push(rule));
    }
    let describe = |(index, rules): (usize, Vec<&Rule>)| {
        let variant = &grammar.variants[index];
        let at_end = || (grammar.end == Some(VariantId(index))).then(|| "end of input".to_owned());
        variant
            .description
            .clone()
            .or_else(at_end)
            .or_else(|| literals(&rules))
            .unwrap_or_else(|| words(&variant.plain_name()))
    };
    rules_of.into_iter().enumerate().map(describe).collect()
}

/// The texts of `rules`, if all are literals that can be shown.
fn literals(rules: &[&Rule]) -> Option<String> {
    let mut quoted: Vec<String> = Vec::new();
    for rule in rules {
        let text =
            str::from_utf8(&rule.text.value).ok().filter(|_| rule.kind == RuleKind::Token)?;
        if text.trim().is_empty() || text.contains(char::is_control) {
            return None;
        }
        let text = format!("`{text}`");
        if !quoted.contains(&text) {
            quoted.push(text);
        }
    }
    (!quoted.is_empty()).then(|| quoted.join(" or "))
}

/// `StringLiteral` as "string literal", and `HTMLTag` as "html tag".
fn words(name: &str) -> String {
    let letters: Vec<char> = name.chars().collect();
    let mut words = String::new();
    for (index, &letter) in letters.iter().enumerate() {
        let is_lower = |index: Option<usize>| {
            index.and_then(|index| letters.get(index)).is_some_and(|c| c.is_lowercase())
        };
        if index > 0
            && letter.is_uppercase()
            && (is_lower(index.checked_sub(1)) || is_lower(Some(index + 1)))
        {
            words.push(' ');
        }
        words.extend(letter.to_lowercase());
    }
    words.split(['_', ' ']).filter(|word| !word.is_empty()).collect::<Vec<&str>>().join(" ")
}
