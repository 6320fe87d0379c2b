//! The `#[lexer(..)]` attributes of the enum.

use proc_macro2::TokenStream;
use syn::parse::{ParseStream, Parser};
use syn::{DeriveInput, Error, Generics, Ident, Lifetime, LitBool, Token, Type};

use super::PatternText;
use super::items::{self, Holds};
use super::option::Named;
use super::rule::RuleArguments;
use crate::errors::unknown;
use crate::{Errors, InputLifetime, Settings};

const OPTIONS: &[&str] = &[
    "skip",
    "subpattern",
    "extras",
    "error",
    "utf8",
    "crate",
    "recover",
    "modes",
    "lifetime",
    "type",
];

#[derive(Default)]
pub(super) struct Header {
    pub(super) settings: Settings,
    pub(super) skips: Vec<Option<RuleArguments>>,
    pub(super) subpatterns: Vec<(Ident, PatternText)>,
    pub(super) modes: Vec<Ident>,
    utf8: Option<bool>,
    merge_errors: Option<bool>,
    lifetime: Option<InputLifetime>,
}

impl Header {
    pub(super) fn read(input: &DeriveInput, errors: &mut Errors) -> Self {
        let mut header = Self::default();
        for attribute in &input.attrs {
            let path = attribute.path();
            if path.is_ident("lexer") {
                let items = items::of_attribute(attribute, Holds::Types, "#[lexer(skip \" +\")]");
                for item in errors.keep(items).unwrap_or_default() {
                    let read = header.read_item(&item, &input.generics, errors);
                    errors.keep(read);
                }
            } else if ["token", "regex", "fallback", "end"].iter().any(|name| path.is_ident(name)) {
                errors.at(attribute, "this attribute belongs on a variant, not on the enum");
            }
        }
        header.settings.bytes = header.utf8 == Some(false);
        header.settings.merge_errors = header.merge_errors == Some(true);
        header.settings.lifetime = header.lifetime.take().unwrap_or_default();
        header
    }

    fn read_item(
        &mut self,
        item: &TokenStream,
        generics: &Generics,
        errors: &mut Errors,
    ) -> syn::Result<()> {
        let option = Named::of(item)
            .ok_or_else(|| Error::new_spanned(item, "expected an option, such as `skip \" +\"`"))?;
        let settings = &mut self.settings;
        match option.name.to_string().as_str() {
            "skip" => {
                skip_items(&option).map(|items| self.skips.push(RuleArguments::read(items, errors)))
            }
            "subpattern" => {
                binding(&option, " name = \"[0-9]\"").map(|bound| self.subpatterns.push(bound))
            }
            "extras" => option.once(&mut settings.extras, option.value("MyState")?),
            "error" => option.once(&mut settings.error, option.value("MyError")?),
            "crate" => option.once(&mut settings.crate_path, option.value("path::to::lexgen")?),
            "utf8" => option.once(&mut self.utf8, option.value::<LitBool>("false")?.value),
            "recover" => option.once(&mut self.merge_errors, merges_errors(&option.value("run")?)?),
            "modes" => option.names("A, B").map(|modes| self.modes.extend(modes)),
            "lifetime" => option.once(&mut self.lifetime, input_lifetime(&option, generics)?),
            "type" => fixed_type(&option, generics).map(|fixed| settings.fixed_types.push(fixed)),
            "__tuning" => option.names("no_filter").map(|names| settings.tuning.extend(names)),
            other => Err(Error::new(option.name.span(), unknown("option", other, OPTIONS))),
        }
    }
}

/// The rule in `skip "re"`, `skip = "re"` or `skip("re", options)`.
fn skip_items(option: &Named) -> syn::Result<Vec<TokenStream>> {
    let items = match option.arguments() {
        Some(arguments) => items::split(arguments, Holds::Expressions),
        None if option.has_value() => vec![option.value("\" +\"")?],
        None => items::split(option.rest.clone(), Holds::Expressions),
    };
    if items.is_empty() { Err(option.expected(" \" +\"")) } else { Ok(items) }
}

/// The name and the value in `option name = value`.
fn binding<T: syn::parse::Parse>(option: &Named, form: &str) -> syn::Result<(Ident, T)> {
    let parse = |input: ParseStream<'_>| {
        let name: Ident = input.parse()?;
        input.parse::<Token![=]>()?;
        Ok((name, input.parse()?))
    };
    parse.parse2(option.rest.clone()).map_err(|_| option.expected(form))
}

fn merges_errors(policy: &Ident) -> syn::Result<bool> {
    match policy.to_string().as_str() {
        "run" => Ok(true),
        "char" => Ok(false),
        other => Err(Error::new(policy.span(), unknown("way to recover", other, &["run", "char"]))),
    }
}

fn input_lifetime(option: &Named, generics: &Generics) -> syn::Result<InputLifetime> {
    if option.value::<Ident>("").is_ok_and(|word| word == "none") {
        return Ok(InputLifetime::None);
    }
    let lifetime: Lifetime = option.value("'src")?;
    if generics.lifetimes().all(|parameter| parameter.lifetime != lifetime) {
        return Err(Error::new_spanned(
            &lifetime,
            format!("the enum has no lifetime `{lifetime}`"),
        ));
    }
    Ok(InputLifetime::Named(lifetime))
}

fn fixed_type(option: &Named, generics: &Generics) -> syn::Result<(Ident, Type)> {
    let (name, concrete) = binding(option, " T = u32")?;
    if generics.type_params().all(|parameter| parameter.ident != name) {
        return Err(Error::new(name.span(), format!("the enum has no type parameter `{name}`")));
    }
    Ok((name, concrete))
}
