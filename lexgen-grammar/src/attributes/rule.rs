//! The arguments of `#[token(..)]`, `#[regex(..)]` and `skip(..)`.

use lexgen_automata::Syntax;
use proc_macro2::{TokenStream, TokenTree};
use syn::{Error, Ident, LitBool, LitInt};

use super::PatternText;
use super::option::Named;
use super::previous::VariantNames;
use crate::Errors;
use crate::errors::{nearest, unknown};

pub(super) const OPTIONS: &[&str] = &[
    "callback",
    "priority",
    "ignore",
    "followed_by",
    "not_followed_by",
    "mode",
    "push",
    "pop",
    "switch",
    "until",
    "nested",
    "after",
    "not_after",
    "preceded_by",
    "not_preceded_by",
];
/// The options whose names, with no value, are the paths of callbacks as well.
const ALSO_CALLBACKS: [&str; 6] =
    ["until", "nested", "after", "not_after", "preceded_by", "not_preceded_by"];

/// A rule as written.
pub(super) struct RuleArguments {
    pub(super) text: PatternText,
    pub(super) options: RuleOptions,
    /// Whether every option was understood.
    pub(super) sound: bool,
}

#[derive(Default)]
pub(super) struct RuleOptions {
    pub(super) callback: Option<TokenStream>,
    pub(super) priority: Option<i64>,
    pub(super) case: Case,
    pub(super) followed_by: Option<PatternText>,
    pub(super) not_followed_by: Option<PatternText>,
    pub(super) preceded_by: Option<PatternText>,
    pub(super) not_preceded_by: Option<PatternText>,
    pub(super) after: Vec<Ident>,
    pub(super) not_after: Vec<Ident>,
    pub(super) until: Option<PatternText>,
    pub(super) is_nested: bool,
    pub(super) modes: Vec<Ident>,
    /// `mode(*)`.
    pub(super) in_every_mode: bool,
    pub(super) mode_change: Option<WrittenChange>,
}

/// Which differences of case a rule ignores.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Case {
    /// None.
    #[default]
    Exact,
    /// `ignore(ascii_case)`.
    Ascii,
    /// `ignore(case)`.
    Any,
}

impl Case {
    /// Reads `ignore(..)`.
    pub(crate) fn read(&mut self, option: &Named) -> syn::Result<()> {
        for flag in option.names("case")? {
            let case = match flag.to_string().as_str() {
                "case" => Self::Any,
                "ascii_case" => Self::Ascii,
                _ => {
                    let choices = "the choices are `ignore(case)` and `ignore(ascii_case)`";
                    let message = format!("cannot ignore `{flag}`; {choices}");
                    return Err(Error::new(flag.span(), message));
                }
            };
            *self = case.max(*self);
        }
        Ok(())
    }

    /// The syntax for a literal. Without `unicode`, only ASCII has case.
    pub(crate) fn of_literal(self, syntax: Syntax) -> Syntax {
        let unicode = syntax.unicode && self != Self::Ascii;
        Syntax { ignore_case: self != Self::Exact, unicode, ..syntax }
    }
}

pub(super) enum WrittenChange {
    Push(Ident),
    Pop,
    PopLenient,
    Switch(Ident),
}

impl RuleArguments {
    /// Reads a pattern and then options. `items` must not be empty.
    pub(super) fn read(
        items: Vec<TokenStream>,
        variants: &VariantNames,
        errors: &mut Errors,
    ) -> Option<Self> {
        let known_errors = errors.count();
        let is_until = |option: Named| option.name == "until" && option.has_value();
        let has_closer = items.iter().filter_map(Named::of).any(is_until);
        let mut items = items.into_iter();
        let text = errors.keep(PatternText::of_item(items.next().unwrap_or_default()));
        let mut options = RuleOptions::default();
        for item in items {
            match Named::of(&item) {
                Some(option) if has_closer && option.name == "nested" && option.rest.is_empty() => {
                    options.is_nested = true;
                }
                _ => drop(errors.keep(options.read(item, variants))),
            }
        }
        Some(Self { text: text?, options, sound: errors.count() == known_errors })
    }
}

impl RuleOptions {
    fn read(&mut self, item: TokenStream, variants: &VariantNames) -> syn::Result<()> {
        let is_list = |it: &Named| {
            (it.name == "after" || it.name == "not_after") && variants.are_listed_in(it)
        };
        let Some(option) = Named::of(&item).filter(|it| is_option(it) || is_list(it)) else {
            return self.set_callback(item);
        };
        match option.name.to_string().as_str() {
            "callback" => self.set_callback(option.value("|scan| ..")?),
            "priority" => option.once(&mut self.priority, priority(&option.value("2")?)?),
            "ignore" => self.case.read(&option),
            "followed_by" => option.once(&mut self.followed_by, option.value("\"[a-z]+\"")?),
            "not_followed_by" => option.once(&mut self.not_followed_by, option.value("\"[a-z]\"")?),
            "preceded_by" => option.once(&mut self.preceded_by, option.value("\"[a-z]\"")?),
            "not_preceded_by" => option.once(&mut self.not_preceded_by, option.value("\"[a-z]\"")?),
            "after" => option.names("A, B").map(|variants| self.after.extend(variants)),
            "not_after" => option.names("A, B").map(|variants| self.not_after.extend(variants)),
            "until" => option.once(&mut self.until, option.value("r\"\\*/\"")?),
            "nested" => {
                Err(Error::new_spanned(item, "`nested` takes no value, and goes with `until`"))
            }
            "mode" if option.has_value() => option.value("Name").map(|mode| self.modes.push(mode)),
            "mode" if option.arguments().is_some_and(|list| list.to_string() == "*") => {
                self.in_every_mode = true;
                Ok(())
            }
            "mode" => option.names("A, B").map(|modes| self.modes.extend(modes)),
            "push" => self.set_change(&option, WrittenChange::Push(option.value("Mode")?)),
            "switch" => self.set_change(&option, WrittenChange::Switch(option.value("Mode")?)),
            "pop" if option.rest.is_empty() => self.set_change(&option, WrittenChange::Pop),
            "pop" if option.arguments().is_some_and(|list| list.to_string() == "lenient") => {
                self.set_change(&option, WrittenChange::PopLenient)
            }
            "pop" => Err(Error::new_spanned(
                item,
                "`pop` takes no value: it returns to the mode before the last `push`; \
                 `pop(lenient)` gives its token also where there is none",
            )),
            // Logos asks for this on a pattern such as `.*`, which is linear here like any other.
            "allow_greedy" => option.value::<LitBool>("true").map(drop),
            "ignore_case" => Err(Error::new_spanned(item, "this option is written `ignore(case)`")),
            other => Err(Error::new(option.name.span(), unknown("option", other, OPTIONS))),
        }
    }

    fn set_callback(&mut self, callback: TokenStream) -> syn::Result<()> {
        if syn::parse2::<PatternText>(callback.clone()).is_ok() {
            return Err(Error::new_spanned(
                callback,
                "a rule has one pattern; repeat the attribute for another",
            ));
        }
        if let Some(option) = option_without_comma(&callback) {
            return Err(Error::new(option.span(), format!("expected a comma before `{option}`")));
        }
        if self.callback.is_some() {
            let remedy = nearest(&callback.to_string(), OPTIONS).map_or_else(
                || "call both from one closure".to_owned(),
                |near| format!("did you mean `{near}`?"),
            );
            return Err(Error::new_spanned(
                callback,
                format!("this rule already has a callback; {remedy}"),
            ));
        }
        self.callback = Some(callback);
        Ok(())
    }

    fn set_change(&mut self, option: &Named, change: WrittenChange) -> syn::Result<()> {
        match self.mode_change.replace(change) {
            None => Ok(()),
            Some(_) => Err(Error::new(
                option.name.span(),
                "a rule can have only one of `push`, `pop` and `switch`",
            )),
        }
    }
}

/// The name of an option that follows a finished expression.
fn option_without_comma(callback: &TokenStream) -> Option<Ident> {
    let tokens: Vec<TokenTree> = callback.clone().into_iter().collect();
    let ends_expression = |token: &TokenTree| match token {
        TokenTree::Punct(_) => false,
        // Parsing refuses keywords, such as the `if` of `if mode == ..`.
        TokenTree::Ident(word) => {
            word == "true" || word == "false" || syn::parse2::<Ident>(token.clone().into()).is_ok()
        }
        _ => true,
    };
    tokens.windows(2).find_map(|pair| match pair {
        [before, TokenTree::Ident(name)]
            if OPTIONS.iter().any(|option| name == option) && ends_expression(before) =>
        {
            Some(name.clone())
        }
        _ => None,
    })
}

fn priority(number: &LitInt) -> syn::Result<i64> {
    number.base10_parse().map_err(|_| Error::new(number.span(), "a priority must fit an `i64`"))
}

/// Tells an option from a callback, which may also be a path or a call.
fn is_option(named: &Named) -> bool {
    let name = named.name.to_string();
    let is_reserved = OPTIONS.contains(&name.as_str()) && !ALSO_CALLBACKS.contains(&name.as_str());
    let is_known = is_reserved || name == "modes" || name == "ignore_case";
    let is_path =
        named.rest.to_string().starts_with("::") || name == "callback" && named.rest.is_empty();
    let is_about_case =
        named.arguments().is_some_and(|list| ["case", "ascii_case"].contains(&&*list.to_string()));
    named.has_value() || is_known && !is_path || is_about_case
}
