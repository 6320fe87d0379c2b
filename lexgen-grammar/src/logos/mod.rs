//! Reads an enum that derives `Logos` into a [`Grammar`] that lexes as logos 0.16.2 does.
//!
//! What logos 0.13 to 0.15 accept is accepted too, wherever 0.16.2 gives it no other meaning.

mod header;
pub(crate) mod leftovers;
mod rule;
pub(crate) mod ties;

use std::cmp::Reverse;

use lexgen_automata::sorted::{SortedSet, sort_by_key};
use lexgen_format::Recovery;
use proc_macro2::{Span, TokenStream};
use syn::{Data, DeriveInput, Fields, Ident, Meta};

pub use self::rule::{LogosRule, Rank};

use self::header::Header;
use crate::attributes::items::{self, Holds};
use crate::{Errors, Grammar, Rule, RuleKind, Settings, Variant, VariantId};

/// What an enum for logos says beyond its [`Grammar`].
#[derive(Clone, Default)]
pub struct LogosEnum {
    /// The callback in `error(E, callback = ..)`.
    pub error_callback: Option<TokenStream>,
    /// The rules as they are written, by [`Rule::written`]. One with assertions may be several
    /// rules of the grammar.
    pub rules: Vec<LogosRule>,
    /// Each `subpattern` option, as it is written.
    pub subpatterns: Vec<TokenStream>,
}

impl Grammar {
    /// Reads an enum that derives `Logos`. Every mistake goes to `errors`.
    pub fn from_logos_input(input: &DeriveInput, errors: &mut Errors) -> Self {
        let mut header = Header::read(input, errors);
        let mut variants: Vec<Variant> = Vec::new();
        if let Data::Enum(data) = &input.data {
            for variant in &data.variants {
                let rules = rules_of(variant, VariantId(variants.len()), &header, errors);
                header.logos.rules.extend(rules);
                variants.push(Variant::of(variant));
            }
        } else {
            errors.at(&input.ident, "`Logos` can only be derived for an enum");
        }

        let Header { settings, utf8, logos, .. } = header;
        let settings = Settings {
            bytes: reads_bytes(utf8, &logos.rules, errors),
            error: settings.error.or_else(|| syn::parse_str("()").ok()),
            keeps_mark: true,
            recovery: Recovery::TokenRoundedUp,
            ..settings
        };
        Self {
            rules: grammar_rules(&logos.rules, errors),
            settings: Settings { logos: Some(logos), ..settings },
            modes: vec![Ident::new("Main", Span::call_site())],
            variants,
            fallback: None,
            end: None,
        }
    }
}

fn rules_of(
    variant: &syn::Variant,
    id: VariantId,
    header: &Header,
    errors: &mut Errors,
) -> Vec<LogosRule> {
    let mut rules: Vec<LogosRule> = Vec::new();
    for attribute in &variant.attrs {
        let name = attribute.path().get_ident().map(ToString::to_string).unwrap_or_default();
        let (kind, example) = match name.as_str() {
            "token" => (RuleKind::Token, "#[token(\"if\")]"),
            "regex" => (RuleKind::Regex, "#[regex(\"[a-z]+\")]"),
            "error" if matches!(attribute.meta, Meta::Path(_)) => {
                let message = "since logos 0.13, unmatched text is an `Err` and not a variant; \
                               remove `#[error]`";
                errors.at(attribute, message);
                continue;
            }
            _ => continue,
        };
        let items = errors.keep(items::of_attribute(attribute, Holds::Expressions, example));
        rules.extend(items.and_then(|it| LogosRule::read(kind, Some(id), it, header, errors)));
    }
    let has_one_field = matches!(&variant.fields, Fields::Unnamed(it) if it.unnamed.len() == 1);
    if !rules.is_empty() && !has_one_field && !variant.fields.is_empty() {
        let message = "a token's variant can have one unnamed field at most; \
                       put these in a tuple or a struct";
        errors.at(&variant.fields, message);
        rules.clear();
    }
    rules
}

/// Before 0.16 there was no option `utf8`, and a pattern that matched other bytes was enough.
fn reads_bytes(utf8: Option<bool>, rules: &[LogosRule], errors: &mut Errors) -> bool {
    let binary = rules.iter().find(|rule| !rule.language.is_utf8());
    if let (Some(true), Some(rule)) = (utf8, binary) {
        let message = "this can match bytes that are not UTF-8; \
                       to lex bytes, write `#[logos(utf8 = false)]`";
        errors.at_span(rule.text.span, message);
    }
    utf8.map_or(binary.is_some(), |utf8| !utf8)
}

/// The rules for the automata, the winner of all ties first.
fn grammar_rules(rules: &[LogosRule], errors: &mut Errors) -> Vec<Rule> {
    let ranks: SortedSet<Rank> = rules.iter().map(|rule| rule.rank).collect();
    let ranks: Vec<Rank> = ranks.into_iter().collect();
    let mut all: Vec<Rule> = Vec::new();
    for (written, rule) in rules.iter().enumerate() {
        let patterns = rule.language.patterns();
        let patterns = patterns.map_err(|error| errors.at_span(rule.text.span, error));
        all.extend(patterns.unwrap_or_default().into_iter().map(|pattern| Rule {
            kind: if rule.only_skips { RuleKind::Skip } else { rule.kind },
            variant: rule.variant.filter(|_| !rule.only_skips),
            callback: rule.callback.clone().filter(|_| !rule.only_skips),
            priority: ranks.partition_point(|&lower| lower < rule.rank) as i64,
            ..Rule::new(rule.kind, rule.text.clone(), pattern, written)
        }));
    }
    sort_by_key(&mut all, |rule| (Reverse(rule.priority), rule.kind != RuleKind::Token));
    all
}
