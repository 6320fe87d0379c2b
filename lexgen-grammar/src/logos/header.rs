//! The `#[logos(..)]` attributes of the enum.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{DeriveInput, Error, Generics, Ident, LitBool, LitStr, Type};

use super::{LogosEnum, LogosRule};
use crate::attributes::header::{binding, fixed_type, input_lifetime, skip_items};
use crate::attributes::items::{self, Holds};
use crate::attributes::option::Named;
use crate::errors::unknown;
use crate::subpatterns::EXPANDED_LEN;
use crate::{Errors, InputLifetime, PatternText, RuleKind, Settings};

const OPTIONS: &[&str] =
    &["skip", "subpattern", "extras", "error", "utf8", "crate", "lifetime", "type", "export_dir"];

#[derive(Default)]
pub(super) struct Header {
    pub(super) settings: Settings,
    pub(super) utf8: Option<bool>,
    pub(super) logos: LogosEnum,
    /// Each subpattern's name, and the group that takes the place of a reference to it.
    groups: Vec<(String, String)>,
    skips: Vec<Vec<TokenStream>>,
    lifetime: Option<InputLifetime>,
}

impl Header {
    pub(super) fn read(input: &DeriveInput, errors: &mut Errors) -> Self {
        let mut header = Self::default();
        for attribute in input.attrs.iter().filter(|it| it.path().is_ident("logos")) {
            let Some(list) = errors.keep(attribute.meta.require_list()) else { continue };
            for item in items::split(list.tokens.clone(), Holds::Types) {
                errors.keep(header.read_option(item, &input.generics));
            }
        }
        // A `skip` may use a subpattern that is declared after it.
        for items in std::mem::take(&mut header.skips) {
            let skip = LogosRule::read(RuleKind::Skip, None, items, &header, errors);
            header.logos.rules.extend(skip);
        }
        header.settings.lifetime = header.lifetime.take().unwrap_or_default();
        header
    }

    fn read_option(&mut self, item: TokenStream, generics: &Generics) -> syn::Result<()> {
        let option = Named::of(&item).ok_or_else(|| {
            Error::new_spanned(&item, "expected an option, such as `skip \" +\"`")
        })?;
        let settings = &mut self.settings;
        match option.name.to_string().as_str() {
            "skip" => skip_items(&option).map(|items| self.skips.push(items)),
            "subpattern" => {
                let (name, text): (Ident, PatternText) = binding(&option, " name = \"[0-9]\"")?;
                let flag = if text.is_bytes { "-u" } else { "u" };
                let group = format!("(?{flag}:{})", self.expand(&text)?);
                self.groups.push((name.to_string(), group));
                self.logos.subpatterns.push(item);
                Ok(())
            }
            "extras" => option.once(&mut settings.extras, option.value("MyState")?),
            "error" => self.read_error(&option),
            "crate" => option.once(&mut settings.crate_path, option.value("path::to::logos")?),
            "utf8" => option.once(&mut self.utf8, option.value::<LitBool>("false")?.value),
            "source" => option.once(&mut self.utf8, is_text(&option.value("[u8]")?)?),
            "lifetime" => option.once(&mut self.lifetime, input_lifetime(&option, generics)?),
            "type" => fixed_type(&option, generics).map(|fixed| settings.fixed_types.push(fixed)),
            // The `lexgen` command draws the automata, so a build writes no files.
            "export_dir" => option.value::<LitStr>("\"graphs\"").map(drop),
            other => Err(Error::new(option.name.span(), unknown("option", other, OPTIONS))),
        }
    }

    /// Reads `error = E`, `error(E)` or `error(E, callback)`.
    fn read_error(&mut self, option: &Named) -> syn::Result<()> {
        let Some(arguments) = option.arguments() else {
            return option.once(&mut self.settings.error, option.value("MyError")?);
        };
        let error = match &items::split(arguments, Holds::Types)[..] {
            [error] => error.clone(),
            [error, callback] => {
                let named =
                    Named::of(callback).filter(|it| it.name == "callback" && it.has_value());
                let callback = named.map_or(Ok(callback.clone()), |it| it.value("|lex| .."))?;
                self.logos.error_callback = Some(callback);
                error.clone()
            }
            _ => return Err(option.expected("(MyError, callback = make_error)")),
        };
        option.once(&mut self.settings.error, syn::parse2(error)?)
    }

    /// `text` with its subpatterns written out. As in logos, a reference inside a class is one too.
    pub(super) fn expand(&self, text: &PatternText) -> syn::Result<String> {
        let written = text.as_regex();
        let mut pieces = written.split("(?&");
        let mut expanded: String = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let is_name = |name: &str| name.chars().all(|c| c.is_alphanumeric() || c == '_');
            let reference = piece.split_once(')').filter(|(it, _)| !it.is_empty() && is_name(it));
            let Some((name, rest)) = reference else {
                expanded.extend(["(?&", piece]);
                continue;
            };
            let (_, group) = self.groups.iter().rfind(|(it, _)| it == name).ok_or_else(|| {
                let known: Vec<&String> = self.groups.iter().map(|(known, _)| known).collect();
                Error::new(text.span, unknown("subpattern", name, &known))
            })?;
            expanded.extend([group, rest]);
            if expanded.len() > EXPANDED_LEN {
                let message = format!("with its subpatterns, this passes {EXPANDED_LEN} bytes");
                return Err(Error::new(text.span, message));
            }
        }
        Ok(expanded)
    }
}

/// Whether `source = ..`, which logos had before 0.16, names text.
fn is_text(source: &Type) -> syn::Result<bool> {
    match source.to_token_stream().to_string().as_str() {
        "str" => Ok(true),
        "[u8]" => Ok(false),
        _ => Err(Error::new_spanned(source, "as in logos 0.16, the source is `str` or `[u8]`")),
    }
}
