//! The `#[lexer(..)]` attributes of the enum.

use lexgen_format::Recovery;
use proc_macro2::TokenStream;
use syn::parse::{ParseStream, Parser};
use syn::{DeriveInput, Error, Generics, Ident, Lifetime, LitBool, Token, Type};

use super::items::{self, Holds};
use super::modes::DeclaredMode;
use super::option::Named;
use super::previous::VariantNames;
use super::rule::{self, RuleArguments};
use super::{PatternText, VARIANT_ATTRIBUTES};
use crate::errors::{nearest, unknown};
use crate::{Errors, InputLifetime, Settings};

const OPTIONS: &[&str] = &[
    "skip",
    "subpattern",
    "extras",
    "error",
    "utf8",
    "crate",
    "recover",
    "bom",
    "modes",
    "lifetime",
    "type",
];

#[derive(Default)]
pub(super) struct Header {
    pub(super) settings: Settings,
    pub(super) skips: Vec<Option<RuleArguments>>,
    pub(super) subpatterns: Vec<(Ident, PatternText)>,
    pub(super) modes: Vec<DeclaredMode>,
    pub(super) variants: VariantNames,
    utf8: Option<bool>,
    recovery: Option<Recovery>,
    bom: Option<Ident>,
    lifetime: Option<InputLifetime>,
}

impl Header {
    pub(super) fn read(input: &DeriveInput, errors: &mut Errors) -> Self {
        let mut header = Self { variants: VariantNames::of(input), ..Self::default() };
        for attribute in &input.attrs {
            let path = attribute.path();
            if path.is_ident("lexer") {
                let items = items::of_attribute(attribute, Holds::Types, "#[lexer(skip \" +\")]");
                for item in errors.keep(items).unwrap_or_default() {
                    let read = header.read_item(&item, &input.generics, errors);
                    errors.keep(read);
                }
            } else if VARIANT_ATTRIBUTES.iter().any(|name| path.is_ident(name)) {
                errors.at(attribute, "this attribute belongs on a variant, not on the enum");
            }
        }
        header.settings.bytes = header.utf8 == Some(false);
        header.settings.recovery = header.recovery.unwrap_or_default();
        header.settings.keeps_mark = header.bom.as_ref().is_some_and(|bom| bom == "keep");
        if let Some(skip) =
            header.bom.as_ref().filter(|&bom| bom == "skip" && header.settings.bytes)
        {
            errors.at(skip, "a lexer of bytes never passes over a byte-order mark; add `skip b\"\\xEF\\xBB\\xBF\"`");
        }
        header.settings.lifetime = header.lifetime.take().unwrap_or_default();
        header
    }

    fn read_item(
        &mut self,
        item: &TokenStream,
        generics: &Generics,
        errors: &mut Errors,
    ) -> syn::Result<()> {
        let mut option = Named::of(item)
            .ok_or_else(|| Error::new_spanned(item, "expected an option, such as `skip \" +\"`"))?;
        let name = option.name.to_string();
        if let Some(advice) = misplaced(&name, &option) {
            return Err(Error::new(option.name.span(), advice));
        }
        let Some(meant) = nearest(&name, OPTIONS).filter(|&meant| meant != name) else {
            return self.read_option(&option, generics, errors);
        };
        // Going on as if it were spelt right spares the errors that its absence would cause.
        option.name = Ident::new(meant, option.name.span());
        self.read_option(&option, generics, errors).ok();
        Err(Error::new(option.name.span(), unknown("option", &name, OPTIONS)))
    }

    fn read_option(
        &mut self,
        option: &Named,
        generics: &Generics,
        errors: &mut Errors,
    ) -> syn::Result<()> {
        let settings = &mut self.settings;
        match option.name.to_string().as_str() {
            "skip" => skip_items(option)
                .map(|items| self.skips.push(RuleArguments::read(items, &self.variants, errors))),
            "subpattern" => {
                binding(option, " name = \"[0-9]\"").map(|bound| self.subpatterns.push(bound))
            }
            "extras" => option.once(&mut settings.extras, option.value("MyState")?),
            "error" => option.once(&mut settings.error, error_type(option, errors)?),
            "crate" => option.once(&mut settings.crate_path, option.value("path::to::lexgen")?),
            "utf8" => option.once(&mut self.utf8, option.value::<LitBool>("false")?.value),
            "recover" => option.once(&mut self.recovery, recovery(&option.value("run")?)?),
            "bom" => option
                .once(&mut self.bom, choice(option.value("keep")?, "`bom`", &["keep", "skip"])?),
            "modes" if option.has_value() => {
                self.modes.extend(option.value::<DeclaredMode>("").ok());
                Err(option.expected("(A, B)"))
            }
            "modes" => option.list::<DeclaredMode>("A, B").map(|modes| self.modes.extend(modes)),
            "lifetime" => option.once(&mut self.lifetime, input_lifetime(option, generics)?),
            "type" => fixed_type(option, generics).map(|fixed| settings.fixed_types.push(fixed)),
            "__tuning" => option.names("no_filter").map(|names| settings.tuning.extend(names)),
            other => Err(Error::new(option.name.span(), unknown("option", other, OPTIONS))),
        }
    }
}

/// Advice for a name that means something elsewhere, or in logos.
fn misplaced(name: &str, option: &Named) -> Option<String> {
    // `mode(A, B)` is more likely a slip for `modes(A, B)`.
    let is_for_rules = rule::OPTIONS.contains(&name) && (name != "mode" || option.has_value());
    Some(match name {
        _ if is_for_rules => format!(
            "`{name}` is an option of one rule; for a skip, put it in the parentheses of `skip(\" +\", ..)`"
        ),
        "describe" | "trivia" => format!("`{name}` belongs on a variant, not on the enum"),
        "source" => "there is no `source` option; to lex `[u8]`, write `utf8 = false`".to_owned(),
        "export_dir" => {
            "there is no `export_dir` option; the `lexgen` command draws the automata".to_owned()
        }
        _ => return None,
    })
}

/// The type in `error = E` or `error(E)`.
fn error_type(option: &Named, errors: &mut Errors) -> syn::Result<Type> {
    let Some(arguments) = option.arguments() else { return option.value("MyError") };
    let mut items = items::split(arguments, Holds::Types).into_iter();
    let error = items.next().and_then(|item| syn::parse2(item).ok());
    if let Some(callback) = items.next() {
        let message = "`error` takes no callback; implement `From<lexgen::Error>` for the type, \
                       which gives the span and the cause";
        errors.at(callback, message);
    }
    error.ok_or_else(|| option.expected(" = MyError"))
}

/// The rule in `skip "re"`, `skip = "re"` or `skip("re", options)`.
pub(crate) fn skip_items(option: &Named) -> syn::Result<Vec<TokenStream>> {
    let items = match option.arguments() {
        Some(arguments) => items::split(arguments, Holds::Expressions),
        None if option.has_value() => vec![option.value("\" +\"")?],
        None => items::split(option.rest.clone(), Holds::Expressions),
    };
    if items.is_empty() { Err(option.expected(" \" +\"")) } else { Ok(items) }
}

/// The name and the value in `option name = value`.
pub(crate) fn binding<T: syn::parse::Parse>(option: &Named, form: &str) -> syn::Result<(Ident, T)> {
    let parse = |input: ParseStream<'_>| {
        let name: Ident = input.parse()?;
        input.parse::<Token![=]>()?;
        Ok((name, input.parse()?))
    };
    parse.parse2(option.rest.clone()).map_err(|_| option.expected(form))
}

/// `word`, which must be one of the `known` values of an option.
fn choice(word: Ident, option: &str, known: &[&str]) -> syn::Result<Ident> {
    match word.to_string() {
        name if known.contains(&name.as_str()) => Ok(word),
        name => Err(Error::new(word.span(), unknown(&format!("value of {option}"), &name, known))),
    }
}

fn recovery(policy: &Ident) -> syn::Result<Recovery> {
    match policy.to_string().as_str() {
        "run" => Ok(Recovery::Run),
        "char" => Ok(Recovery::Char),
        "token" => Ok(Recovery::Token),
        other => {
            let message = unknown("way to recover", other, &["run", "token", "char"]);
            Err(Error::new(policy.span(), message))
        }
    }
}

pub(crate) fn input_lifetime(option: &Named, generics: &Generics) -> syn::Result<InputLifetime> {
    if option.value::<Ident>("").is_ok_and(|word| word == "none") {
        return Ok(InputLifetime::None);
    }
    let lifetime: Lifetime = option.value("'src")?;
    if generics.lifetimes().all(|parameter| parameter.lifetime != lifetime) {
        return Err(Error::new_spanned(
            &lifetime,
            format!("the enum has no lifetime `{lifetime}`; name one of its own, or `none`"),
        ));
    }
    Ok(InputLifetime::Named(lifetime))
}

pub(crate) fn fixed_type(option: &Named, generics: &Generics) -> syn::Result<(Ident, Type)> {
    let (name, concrete) = binding(option, " T = u32")?;
    if generics.type_params().all(|parameter| parameter.ident != name) {
        return Err(Error::new(name.span(), format!("the enum has no type parameter `{name}`")));
    }
    Ok((name, concrete))
}
