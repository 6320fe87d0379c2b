//! Edits the source of the enum, so that its comments, its layout and its other attributes stay.

use std::ops::Range;

use lexgen_grammar::{InputLifetime, RuleKind};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Attribute, Visibility};

use super::rules::NewRule;
use super::{Original, compiled};

/// Some bytes of the file, and what takes their place.
type Edit = (Range<usize>, String);

/// A new option of the enum, and the offset of what it stands for, if that is written there.
type EnumOption = (Option<usize>, String);

/// The attributes of logos that are written anew. It ignores the last two, and `#[end]` means something here.
const REWRITTEN: [&str; 5] = ["logos", "token", "regex", "extras", "end"];

pub(super) fn new_enum(
    original: &Original,
    rules: &[NewRule],
    subpatterns: &[TokenStream],
) -> String {
    let item = original.item;
    let options = enum_options(original, rules, subpatterns);
    let mut edits: Vec<Edit> = Vec::new();
    for attribute in item.attrs.iter().chain(item.variants.iter().flat_map(|it| &it.attrs)) {
        if REWRITTEN.iter().any(|name| attribute.path().is_ident(name)) {
            edits.push(rewritten(original, attribute, &options, rules));
        } else if attribute.path().is_ident("derive") || attribute.path().is_ident("cfg_attr") {
            renames(attribute.to_token_stream(), &|_| None, &mut edits);
        }
    }

    let keyword = match &item.vis {
        Visibility::Inherited => item.enum_token.span,
        visibility => visibility.span(),
    };
    let indentation = " ".repeat(item.span().start().column);
    let added = options.iter().filter(|(place, _)| place.is_none());
    let added = added.map(|(_, option)| format!("#[lexer({option})]\n{indentation}"));
    edits.push((keyword.byte_range().start..keyword.byte_range().start, added.collect()));
    indentation + &edited(item.span(), edits)
}

/// What takes the place of `attribute`: the options or the rules that stand for something in it.
fn rewritten(
    original: &Original,
    attribute: &Attribute,
    options: &[EnumOption],
    rules: &[NewRule],
) -> Edit {
    let place = attribute.span().byte_range();
    let mut within: Vec<&EnumOption> =
        options.iter().filter(|(at, _)| at.is_some_and(|at| place.contains(&at))).collect();
    within.sort_by_key(|(at, _)| at);
    let within: Vec<&str> = within.into_iter().map(|(_, option)| option.as_str()).collect();
    if !within.is_empty() {
        return (place, format!("#[lexer({})]", within.join(", ")));
    }
    let is_within = |rule: &&NewRule| {
        let text = &original.logos.rules[rule.original].text;
        rule.kind != RuleKind::Skip && place.contains(&text.span.byte_range().start)
    };
    let attributes = rules.iter().filter(is_within).map(|rule| {
        let name = if rule.kind == RuleKind::Token { "token" } else { "regex" };
        format!("#[{name}({})]", arguments(original, rule).join(", "))
    });
    let separator = format!("\n{}", " ".repeat(attribute.span().start().column));
    let text = attributes.collect::<Vec<String>>().join(&separator);
    (place, text)
}

fn enum_options(
    original: &Original,
    rules: &[NewRule],
    subpatterns: &[TokenStream],
) -> Vec<EnumOption> {
    let settings = &original.grammar.settings;
    let at = |span: Span| Some(span.byte_range().start);
    let mut options: Vec<EnumOption> = Vec::new();
    options.extend(subpatterns.iter().map(|it| (at(it.span()), edited(it.span(), Vec::new()))));
    for rule in rules.iter().filter(|rule| rule.kind == RuleKind::Skip) {
        let was = &original.logos.rules[rule.original];
        let option = match &arguments(original, rule)[..] {
            [literal] => format!("skip {literal}"),
            arguments => format!("skip({})", arguments.join(", ")),
        };
        options.push((at(was.text.span).filter(|_| was.kind == RuleKind::Skip), option));
    }
    if let Some(extras) = &settings.extras {
        options.push((at(extras.span()), format!("extras = {}", respelled(original, extras))));
    }
    let is_implicit = matches!(settings.lifetime, InputLifetime::First);
    for (name, fixed) in &settings.fixed_types {
        // Unless `lifetime` is set, logos takes every lifetime here for that of the input.
        let mut edits: Vec<Edit> = Vec::new();
        renames(fixed.to_token_stream(), &|_| is_implicit.then(|| "_".to_owned()), &mut edits);
        options.push((at(name.span()), format!("type {name} = {}", edited(fixed.span(), edits))));
    }

    let mut rest: Vec<String> = Vec::new();
    match settings.error.as_ref().map(|error| (error.span(), respelled(original, error))) {
        Some((span, error)) if error != "()" => {
            options.push((at(span), format!("error = {error}")))
        }
        _ => rest.push("error = ()".into()),
    }
    match &settings.lifetime {
        InputLifetime::First => {}
        InputLifetime::Named(lifetime) => rest.push(format!("lifetime = {lifetime}")),
        InputLifetime::None => rest.push("lifetime = none".into()),
    }
    rest.push("recover = token".into());
    rest.push(if settings.bytes { "utf8 = false" } else { "bom = keep" }.into());
    options.push((None, rest.join(", ")));
    options
}

fn arguments(original: &Original, rule: &NewRule) -> Vec<String> {
    let was = &original.logos.rules[rule.original];
    let mut arguments = vec![rule.spelling.literal.clone()];
    let callback = was.callback.as_ref().filter(|_| !was.only_skips);
    arguments.extend(callback.map(|callback| as_callback(respelled(original, callback))));
    arguments.extend((rule.priority > 0).then(|| format!("priority = {}", rule.priority)));
    arguments.extend(rule.spelling.options.iter().cloned());
    arguments
}

/// A function with the name of an option, such as `pop`, needs `callback =` before it.
fn as_callback(callback: String) -> String {
    let trial = compiled(&format!("enum T {{ #[token(\"a\", {callback})] A }}"));
    let is_clear = trial.is_ok_and(|(grammar, _)| grammar.rules[0].callback.is_some());
    if is_clear { callback } else { format!("callback = {callback}") }
}

/// The source of a type or a callback, with lexgen's names for the items of logos and for the input's lifetime.
pub(super) fn respelled(original: &Original, code: &impl ToTokens) -> String {
    let lifetimes: Vec<&syn::LifetimeParam> = original.item.generics.lifetimes().collect();
    let own = match (&original.grammar.settings.lifetime, &lifetimes[..]) {
        (InputLifetime::First, [only]) => Some(only.lifetime.ident.to_string()),
        _ => None,
    };
    let mut edits: Vec<Edit> = Vec::new();
    renames(code.to_token_stream(), &|name| own.clone().filter(|_| name == "s"), &mut edits);
    edited(code.span(), edits)
}

/// Adds the edits for the names of logos in `tokens`, and for each lifetime that has a `new_lifetime`.
fn renames(
    tokens: TokenStream,
    new_lifetime: &dyn Fn(&str) -> Option<String>,
    edits: &mut Vec<Edit>,
) {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let words: Vec<String> = tokens.iter().map(ToString::to_string).collect();
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    for (place, token) in tokens.iter().enumerate() {
        let new = match (&words[..place], &words[place..]) {
            ([.., "'"], [name, ..]) => new_lifetime(name),
            (_, ["logos", ":", ":", ..]) => Some("lexgen".into()),
            (_, ["Logos", ..]) => Some("Lexer".into()),
            ([.., "logos", ":", ":"], ["Lexer", ..]) => Some("Scanner".into()),
            _ => None,
        };
        edits.extend(new.map(|new| (token.span().byte_range(), new)));
        if let TokenTree::Group(group) = token {
            renames(group.stream(), new_lifetime, edits);
        }
    }
}

/// The source at `span`, with `edits`. What is removed takes the blanks after it along.
fn edited(span: Span, mut edits: Vec<Edit>) -> String {
    let (mut text, base) = (span.source_text().unwrap_or_default(), span.byte_range().start);
    edits.sort_by_key(|(place, _)| place.start);
    for (place, new) in edits.into_iter().rev() {
        let mut end = place.end - base;
        if new.is_empty() {
            end = text.len() - text[end..].trim_start().len();
        }
        text.replace_range(place.start - base..end, &new);
    }
    text
}
