//! Reads the attributes of an enum that derives `Finder`.

use std::collections::HashMap;

use lexgen_automata::aho_corasick::Word;
use proc_macro2::TokenStream;
use syn::{Attribute, Data, DeriveInput, Error, Ident, Path, Variant};

use super::PatternText;
use super::header::Header;
use super::items::{self, Holds};
use super::option::Named;
use super::rule::{Case, RuleOptions};
use crate::errors::nearest;
use crate::{Errors, show_text};

/// The words of a finder, as they are written. Those with a mistake are left out.
pub struct WordList {
    /// `#[lexer(crate = path)]`.
    pub crate_path: Option<Path>,
    /// One for each `#[token(..)]`.
    pub entries: Vec<WordEntry>,
}

/// A word and the variant that it gives.
pub struct WordEntry {
    /// The variant's name.
    pub variant: Ident,
    text: PatternText,
    ignore_case: bool,
}

impl WordEntry {
    /// What to look for.
    pub fn word(&self) -> Word<'_> {
        Word { text: &self.text.value, ignore_case: self.ignore_case }
    }
}

impl WordList {
    /// Reads an enum. Every mistake goes to `errors`.
    pub fn from_derive_input(input: &DeriveInput, errors: &mut Errors) -> Self {
        // The other options are for a `Lexer` that is derived on the same enum.
        let crate_path = Header::read(input, errors).settings.crate_path;
        let mut entries: Vec<WordEntry> = Vec::new();
        if let Data::Enum(data) = &input.data {
            entries.extend(data.variants.iter().flat_map(|variant| words_of(variant, errors)));
            if entries.is_empty() && errors.count() == 0 {
                let message =
                    "there is no word to find; give a variant one, as in `#[token(\"if\")]`";
                errors.at(&input.ident, message);
            }
        } else {
            let message = "`Finder` can only be derived for an enum, with a variant for each word";
            errors.at(&input.ident, message);
        }
        Self { crate_path, entries }
    }
}

fn words_of(variant: &Variant, errors: &mut Errors) -> Vec<WordEntry> {
    let mut entries = Vec::new();
    for attribute in &variant.attrs {
        if attribute.path().is_ident("token") {
            entries.extend(read_token(attribute, &variant.ident, errors));
        } else if attribute.path().is_ident("regex") {
            let message = "a `Finder` looks for fixed words, not patterns; \
                           write a `#[token(\"..\")]` for each, or derive `Lexer`";
            errors.at(attribute, message);
        }
    }
    refuse_repeats(&entries, errors);
    if !entries.is_empty() && !variant.fields.is_empty() {
        let message = "a word's variant can have no field; the span beside it gives the text";
        errors.at(&variant.fields, message);
        entries.clear();
    }
    entries
}

fn read_token(attribute: &Attribute, variant: &Ident, errors: &mut Errors) -> Option<WordEntry> {
    let items = items::of_attribute(attribute, Holds::Expressions, "#[token(\"if\")]");
    let mut items = errors.keep(items)?.into_iter();
    let text = errors.keep(PatternText::of_item(items.next().unwrap_or_default()));
    let mut options = RuleOptions::default();
    for item in items {
        errors.keep(read_option(item, &mut options));
    }
    let text = text?;
    if text.value.is_empty() {
        errors.at_span(text.span, "an empty word would occur everywhere; give it some text");
        return None;
    }
    Some(WordEntry { variant: variant.clone(), text, ignore_case: options.case != Case::Exact })
}

fn read_option(item: TokenStream, options: &mut RuleOptions) -> syn::Result<()> {
    let message = match Named::of(&item) {
        Some(option) if option.name == "ignore" => return options.case.read(&option),
        Some(option) if nearest(&option.name.to_string(), &["ignore"]).is_some() => {
            "unknown option; did you mean `ignore(case)`?"
        }
        _ if syn::parse2::<PatternText>(item.clone()).is_ok() => {
            "a `#[token]` has one word; repeat the attribute for another"
        }
        _ => "a `Finder` gives every occurrence as it is, so its only option is `ignore(case)`",
    };
    Err(Error::new_spanned(item, message))
}

/// Two words of one variant that match the same text would give the same item twice.
fn refuse_repeats(entries: &[WordEntry], errors: &mut Errors) {
    let mut by_lower_case: HashMap<Vec<u8>, Vec<&WordEntry>> = HashMap::new();
    for entry in entries {
        let alike = by_lower_case.entry(entry.text.value.to_ascii_lowercase()).or_default();
        let clashes = |other: &&&WordEntry| {
            other.ignore_case || entry.ignore_case || other.text.value == entry.text.value
        };
        if let Some(earlier) = alike.iter().find(clashes) {
            let (variant, word) = (&entry.variant, show_text(&earlier.text.value));
            let message = format!(
                "`{variant}` already has the word {word}, so it would be found twice in one place; \
                 remove one of the two"
            );
            errors.at_span(entry.text.span, message);
        }
        alike.push(entry);
    }
}
