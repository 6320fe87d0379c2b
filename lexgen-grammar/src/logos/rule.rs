//! One `#[token(..)]`, `#[regex(..)]` or `skip` of logos: its options, its texts and its priority.

use lexgen_automata::{Language, Syntax, fold_ascii_case};
use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Error, LitBool, LitInt};

use super::Header;
use crate::attributes::option::Named;
use crate::attributes::rule::Case;
use crate::errors::{show_place, unknown};
use crate::{Errors, PatternText, RuleKind, VariantId};

const OPTIONS: &[&str] = &["callback", "priority", "ignore", "allow_greedy"];

/// A rule as it is written for logos.
#[derive(Clone)]
pub struct LogosRule {
    /// How it was written.
    pub kind: RuleKind,
    /// Its variant. A `skip` rule has none.
    pub variant: Option<VariantId>,
    /// Its literal.
    pub text: PatternText,
    /// Its regular expression, with the subpatterns written out.
    pub regex: String,
    /// The texts that it matches.
    pub language: Language,
    /// The case that it ignores.
    pub case: Case,
    /// The callback, as written.
    pub callback: Option<TokenStream>,
    /// Whether that callback does nothing but skip the match, and so need not be called.
    pub only_skips: bool,
    /// Its place among the rules that match the same text.
    pub rank: Rank,
}

/// The higher rank wins a text that two rules match.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    /// The priority that is written, or else the one that logos 0.16.2 computes.
    pub priority: usize,
    /// The same in logos 0.13, where a class counted half. It decides what later versions refuse.
    earlier_priority: usize,
}

#[derive(Default)]
struct Options {
    callback: Option<TokenStream>,
    priority: Option<usize>,
    case: Case,
}

impl LogosRule {
    /// Reads a pattern and then options.
    pub(super) fn read(
        kind: RuleKind,
        variant: Option<VariantId>,
        items: Vec<TokenStream>,
        header: &Header,
        errors: &mut Errors,
    ) -> Option<Self> {
        let known_errors = errors.count();
        let mut items = items.into_iter();
        let text = errors.keep(PatternText::of_item(items.next().unwrap_or_default()));
        let mut options = Options::default();
        for item in items {
            errors.keep(options.read(item));
        }
        let (text, Options { callback, priority, case }) = (text?, options);
        // On a `skip`, logos reads `ignore(..)` and then does without it.
        let case = if kind == RuleKind::Skip { Case::Exact } else { case };
        let regex = match kind {
            RuleKind::Token => escaped(&text),
            RuleKind::Regex | RuleKind::Skip => errors.keep(header.expand(&text))?,
        };
        let language = errors.keep(language(kind, &text, &regex, case))?;

        let priority_by = |class_weight: usize| match kind {
            RuleKind::Token => priority.unwrap_or(2 * text.value.len()),
            _ => priority.unwrap_or_else(|| language.least_weight(2, class_weight)),
        };
        let rank = Rank { priority: priority_by(2), earlier_priority: priority_by(1) };
        let only_skips = callback.as_ref().is_some_and(|callback| only_skips(callback, header));
        let rule = Self { kind, variant, text, regex, language, case, callback, only_skips, rank };
        (errors.count() == known_errors).then_some(rule)
    }
}

impl Options {
    fn read(&mut self, item: TokenStream) -> syn::Result<()> {
        let is_option = |it: &Named| it.has_value() || it.name == "ignore" && !it.rest.is_empty();
        let Some(option) = Named::of(&item).filter(is_option) else {
            return self.set_callback(item);
        };
        match option.name.to_string().as_str() {
            "callback" => self.set_callback(option.value("|lex| ..")?),
            "priority" => {
                let number: LitInt = option.value("2")?;
                let priority = number.base10_parse();
                let negative = |_| Error::new(number.span(), "a priority must fit a `usize`");
                option.once(&mut self.priority, priority.map_err(negative)?)
            }
            "ignore" => self.case.read(&option),
            // A pattern such as `.*` is linear here like any other.
            "allow_greedy" => option.value::<LitBool>("true").map(drop),
            other => Err(Error::new(option.name.span(), unknown("option", other, OPTIONS))),
        }
    }

    fn set_callback(&mut self, callback: TokenStream) -> syn::Result<()> {
        match self.callback.replace(callback.clone()) {
            None => Ok(()),
            Some(_) => Err(Error::new_spanned(callback, "this rule already has a callback")),
        }
    }
}

fn language(kind: RuleKind, text: &PatternText, regex: &str, case: Case) -> syn::Result<Language> {
    let syntax = Syntax { ignore_case: case == Case::Any, unicode: !text.is_bytes, utf8: false };
    if kind == RuleKind::Token {
        if text.value.is_empty() {
            return Err(Error::new(text.span, "a token cannot be empty; give it some text"));
        }
        let literal = Language::literal(&text.value, case.of_literal(syntax));
        return literal.map_err(|error| Error::new(text.span, error));
    }
    let parse = |regex: &str| {
        Language::parse(regex, syntax).map_err(|it| Error::new(text.span, show_place(regex, &it)))
    };
    if case == Case::Ascii {
        parse(regex).and(parse(&fold_ascii_case(regex)))
    } else {
        parse(regex)
    }
}

/// A regular expression for just the text of a `#[token]`.
fn escaped(text: &PatternText) -> String {
    let escape =
        |&byte: &u8| br"\.+*?()|[]{}^$".contains(&byte).then_some(b'\\').into_iter().chain([byte]);
    PatternText { value: text.value.iter().flat_map(escape).collect(), ..*text }.as_regex()
}

/// Whether `callback` is `logos::skip` or `|_| logos::Skip`. A bare `skip` could be the user's own.
fn only_skips(callback: &TokenStream, header: &Header) -> bool {
    let compact = |tokens: &dyn ToTokens| tokens.to_token_stream().to_string().replace(' ', "");
    let krate = header.settings.crate_path.as_ref().map_or("logos".into(), |path| compact(path));
    let (krate, callback) = (krate.trim_start_matches("::"), compact(callback));
    let (path, name) = callback.strip_prefix("|_|").map_or((&*callback, "skip"), |it| (it, "Skip"));
    path.trim_start_matches("::") == format!("{krate}::{name}")
}
