//! Reads the attributes of an enum into a [`Grammar`].

mod fields;
pub(crate) mod header;
pub(crate) mod items;
mod modes;
pub(crate) mod option;
mod pattern;
mod previous;
pub(crate) mod rule;
mod text;
mod words;

use std::cmp::Reverse;

use lexgen_automata::sorted::sort_by_key;
use proc_macro2::TokenStream;
use syn::{Attribute, Data, DeriveInput, Fields, LitStr, Meta};

pub use text::PatternText;
pub use words::{WordEntry, WordList};

use self::header::Header;
use self::items::Holds;
use self::modes::Modes;
use self::option::Named;
use self::pattern::Matching;
use self::previous::VariantNames;
use self::rule::RuleArguments;
use crate::errors::unknown;
use crate::subpatterns::Subpatterns;
use crate::{Errors, Grammar, Rule, RuleKind, Variant, VariantId};

const VARIANT_ATTRIBUTES: [&str; 4] = ["token", "regex", "fallback", "end"];

impl Grammar {
    /// Reads an enum. Every mistake goes to `errors`, and the grammar holds what is sound.
    pub fn from_derive_input(input: &DeriveInput, errors: &mut Errors) -> Self {
        let Header { settings, skips, subpatterns, modes, variants, .. } =
            Header::read(input, errors);
        let mut reader = EnumReader {
            subpatterns: Subpatterns::new(subpatterns, !settings.bytes, errors),
            modes: Modes::new(modes, errors),
            variants,
            grammar: Self {
                settings,
                modes: Vec::new(),
                variants: Vec::new(),
                rules: Vec::new(),
                fallback: None,
                end: None,
            },
            errors,
        };
        for skip in skips {
            reader.add_rule(RuleKind::Skip, skip, None);
        }
        if let Data::Enum(data) = &input.data {
            data.variants.iter().for_each(|variant| reader.add_variant(variant));
            reader.variants.refuse_trivia(&reader.grammar.variants, reader.errors);
            reader.modes.refuse_empty(&input.ident, reader.errors);
        } else {
            reader.errors.at(
                &input.ident,
                "`Lexer` can only be derived for an enum, with a variant for each token",
            );
        }

        let mut grammar = Self { modes: reader.modes.names, ..reader.grammar };
        sort_by_key(&mut grammar.rules, |rule| {
            (
                rule.until.is_none(),
                Reverse(rule.priority),
                rule.kind != RuleKind::Token,
                rule.written,
            )
        });
        grammar
    }
}

impl Variant {
    pub(crate) fn of(variant: &syn::Variant) -> Self {
        let field = match &variant.fields {
            Fields::Unnamed(fields) if fields.unnamed.len() == 1 => {
                Some(fields.unnamed[0].ty.clone())
            }
            _ => None,
        };
        let named_fields = fields::named(&variant.fields);
        Self {
            name: variant.ident.clone(),
            field,
            named_fields,
            description: None,
            is_trivia: false,
        }
    }
}

struct EnumReader<'a> {
    grammar: Grammar,
    subpatterns: Subpatterns,
    modes: Modes,
    variants: VariantNames,
    errors: &'a mut Errors,
}

impl EnumReader<'_> {
    fn add_variant(&mut self, variant: &syn::Variant) {
        let id = VariantId(self.grammar.variants.len());
        let read = Variant::of(variant);
        let can_be_made = read.field.is_some() || variant.fields.len() == read.named_fields.len();
        self.grammar.variants.push(read);

        let (mut is_made, known_errors) = (false, self.errors.count());
        for attribute in &variant.attrs {
            let name = attribute.path().get_ident().map(ToString::to_string).unwrap_or_default();
            match name.as_str() {
                "token" => self.add_variant_rule(RuleKind::Token, attribute, id),
                "regex" => self.add_variant_rule(RuleKind::Regex, attribute, id),
                "fallback" | "end" => self.mark(&name, attribute, id),
                "lexer" => self.read_variant_options(attribute, id),
                _ => continue,
            }
            is_made |= name != "lexer";
        }
        let rules_are_sound = self.errors.count() == known_errors;
        self.refuse_on_fields(&variant.fields);
        if is_made && !can_be_made {
            let message = "a token's variant can have one unnamed field at most; put these in a tuple or a struct";
            self.errors.at(&variant.fields, message);
        }
        if is_made && !(can_be_made && self.fills_named_fields(id, rules_are_sound)) {
            self.grammar.rules.retain(|rule| rule.variant != Some(id));
            self.grammar.fallback.take_if(|marked| *marked == id);
            self.grammar.end.take_if(|marked| *marked == id);
        }
    }

    /// Whether the rules of a variant have groups for its named fields. Unless they `are_sound`,
    /// one that was left out may have had the group, and so nothing more is reported.
    fn fills_named_fields(&mut self, id: VariantId, are_sound: bool) -> bool {
        let Grammar { rules, variants, fallback, end, .. } = &self.grammar;
        let (named, known_errors) = (&variants[id.0].named_fields, self.errors.count());
        let Some(first) = named.first() else { return true };
        if [*fallback, *end].contains(&Some(id)) {
            let message = "a `#[fallback]` or `#[end]` variant has no pattern, and so no groups \
                           for named fields; give it one unnamed field or none";
            self.errors.at(&first.name, message);
        } else if are_sound {
            let own: Vec<&Rule> = rules.iter().filter(|rule| rule.variant == Some(id)).collect();
            fields::check(named, &own, self.errors);
        }
        are_sound && self.errors.count() == known_errors
    }

    fn refuse_on_fields(&mut self, fields: &Fields) {
        for attribute in fields.iter().flat_map(|field| &field.attrs) {
            if VARIANT_ATTRIBUTES
                .iter()
                .chain(&["lexer"])
                .any(|name| attribute.path().is_ident(name))
            {
                self.errors
                    .at(attribute, "this attribute belongs on the variant, not on its field");
                self.modes.in_doubt = true;
            }
        }
    }

    fn add_variant_rule(&mut self, kind: RuleKind, attribute: &Attribute, variant: VariantId) {
        let example =
            if kind == RuleKind::Token { "#[token(\"if\")]" } else { "#[regex(\"[a-z]+\")]" };
        let items = self.errors.keep(items::of_attribute(attribute, Holds::Expressions, example));
        let arguments =
            items.and_then(|items| RuleArguments::read(items, &self.variants, self.errors));
        self.add_rule(kind, arguments, Some(variant));
    }

    fn add_rule(
        &mut self,
        kind: RuleKind,
        arguments: Option<RuleArguments>,
        variant: Option<VariantId>,
    ) {
        self.modes.in_doubt |= arguments.as_ref().is_none_or(|arguments| !arguments.sound);
        let Some(arguments) = arguments else { return };
        let utf8 = !self.grammar.settings.bytes;
        let matching = pattern::of_rule(kind, &arguments, utf8, &mut self.subpatterns, self.errors);
        let RuleArguments { text, mut options, sound } = arguments;
        if options.in_every_mode {
            options.modes.extend_from_slice(&self.modes.names);
        }
        let modes = self.modes.of_rule(&options.modes, self.errors);
        let change = options.mode_change.map(|change| self.modes.change(&change, self.errors));
        let lists =
            [&options.after, &options.not_after].map(|it| self.variants.find(it, self.errors));
        let is_sound = sound && change != Some(None);
        if let (
            Some(Matching { patterns, until, parts }),
            Some(modes),
            [Some(after), Some(not_after)],
            true,
        ) = (matching, modes, lists, is_sound)
        {
            let written = self.grammar.rules.last().map_or(0, |last| last.written + 1);
            self.grammar.rules.extend(patterns.into_iter().map(|pattern| Rule {
                variant,
                callback: options.callback.clone(),
                priority: options.priority.unwrap_or(0),
                modes: modes.clone(),
                mode_change: change.flatten(),
                after: after.clone(),
                not_after: not_after.clone(),
                until: until.clone(),
                parts: parts.clone(),
                ..Rule::new(kind, text.clone(), pattern, written)
            }));
        }
    }

    /// Reads `#[fallback]` or `#[end]`.
    fn mark(&mut self, name: &str, attribute: &Attribute, variant: VariantId) {
        if !matches!(attribute.meta, Meta::Path(_)) {
            self.errors.at(attribute, format!("`#[{name}]` takes no arguments"));
        }
        let slot = if name == "end" { &mut self.grammar.end } else { &mut self.grammar.fallback };
        if let Some(earlier) = slot.replace(variant) {
            let earlier = &self.grammar.variant(earlier).name;
            self.errors.at(
                attribute,
                format!("only one variant can be `#[{name}]`, and `{earlier}` already is"),
            );
        }
    }

    fn read_variant_options(&mut self, attribute: &Attribute, variant: VariantId) {
        let items = items::of_attribute(attribute, Holds::Types, "#[lexer(describe = \"a name\")]");
        for item in self.errors.keep(items).unwrap_or_default() {
            self.errors.keep(read_variant_option(&item, &mut self.grammar.variants[variant.0]));
        }
    }
}

fn read_variant_option(item: &TokenStream, variant: &mut Variant) -> syn::Result<()> {
    match Named::of(item) {
        Some(option) if option.name == "describe" => {
            option.once(&mut variant.description, option.value::<LitStr>("\"a name\"")?.value())
        }
        Some(option) if option.name == "trivia" => {
            variant.is_trivia = true;
            option
                .rest
                .is_empty()
                .then_some(())
                .ok_or_else(|| syn::Error::new_spanned(item, "`trivia` takes no value"))
        }
        other => {
            let name = other.map_or_else(|| item.to_string(), |option| option.name.to_string());
            let message = unknown("option for a variant", &name, &["describe", "trivia"]);
            Err(syn::Error::new_spanned(
                item,
                format!("{message}\nthe other options of `#[lexer(..)]` belong on the enum"),
            ))
        }
    }
}
