//! Conditional compilation: does to an enum what the compiler does before a derive sees it.

use std::env::consts;

use clap::Args;
use proc_macro2::{Span, TokenStream, TokenTree};
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Attribute, Fields, ItemEnum, LitStr, Meta, Token};

/// The attributes that make a grammar.
const OURS: [&str; 6] = ["token", "regex", "lexer", "logos", "fallback", "end"];

#[derive(Args)]
pub struct CfgArgs {
    /// Features that are on, for `cfg(feature = "..")`, parted by commas or spaces; repeatable
    #[arg(short = 'F', long, value_name = "FEATURES", conflicts_with = "patterns")]
    features: Vec<String>,
    /// A condition that holds, as NAME or NAME="VALUE"; repeatable
    #[arg(long = "cfg", value_name = "SPEC", value_parser = setting, conflicts_with = "patterns")]
    settings: Vec<Setting>,
}

/// A name, and perhaps a value.
type Setting = (String, Option<String>);

/// A shell takes the quotes off a value, so they may be missing.
fn setting(spec: &str) -> Result<Setting, &'static str> {
    let (name, value) = spec.split_once('=').map_or((spec, None), |(name, it)| (name, Some(it)));
    let name = name.trim();
    if name.is_empty() || name.contains(|it: char| !it.is_alphanumeric() && it != '_') {
        return Err("expected NAME or NAME=\"VALUE\"");
    }
    Ok((name.into(), value.map(|value| value.trim().trim_matches('"').into())))
}

/// Something of the grammar that a condition has left out.
pub struct Omission {
    pub condition: String,
    /// Its name and line.
    pub what: String,
}

impl CfgArgs {
    /// The first `cfg` among `attributes` that does not hold, as written.
    pub fn unmet(&self, attributes: &[Attribute]) -> syn::Result<Option<String>> {
        for attribute in self.expanded(attributes, "", &mut Vec::new())? {
            if attribute.path().is_ident("cfg") {
                let condition = arguments(&attribute.meta)?.swap_remove(0);
                if !self.holds(&condition)? {
                    return Ok(Some(written(&condition)));
                }
            }
        }
        Ok(None)
    }

    /// Expands each `cfg_attr` in `item`, and drops the variants and fields whose `cfg` does not hold.
    pub fn configure(&self, item: &mut ItemEnum) -> syn::Result<Vec<Omission>> {
        let mut omissions: Vec<Omission> = Vec::new();
        item.attrs = self.expanded(&item.attrs, &item.ident.to_string(), &mut omissions)?;
        for mut variant in std::mem::take(&mut item.variants) {
            let name = variant.ident.to_string();
            if let Some(condition) = self.unmet(&variant.attrs)? {
                let what = format!("`{name}` (line {})", variant.ident.span().start().line);
                omissions.push(Omission { condition, what });
                continue;
            }
            variant.attrs = self.expanded(&variant.attrs, &name, &mut omissions)?;
            let fields = match &mut variant.fields {
                Fields::Named(fields) => &mut fields.named,
                Fields::Unnamed(fields) => &mut fields.unnamed,
                Fields::Unit => &mut Punctuated::new(),
            };
            for field in std::mem::take(fields) {
                fields.extend(self.unmet(&field.attrs)?.is_none().then_some(field));
            }
            item.variants.push(variant);
        }
        Ok(omissions)
    }

    /// The attributes of `owner`, with each `cfg_attr` replaced by its contents or by nothing.
    fn expanded(
        &self,
        attributes: &[Attribute],
        owner: &str,
        omissions: &mut Vec<Omission>,
    ) -> syn::Result<Vec<Attribute>> {
        let mut expanded: Vec<Attribute> = Vec::new();
        for attribute in attributes {
            if !attribute.path().is_ident("cfg_attr") {
                expanded.push(attribute.clone());
                continue;
            }
            let arguments = arguments(&attribute.meta)?;
            // What does not parse, such as `unsafe(..)`, is none of a grammar's attributes.
            let metas = arguments[1..].iter().filter_map(|it| syn::parse2(it.clone()).ok());
            let inner: Vec<Attribute> =
                metas.map(|meta| Attribute { meta, ..attribute.clone() }).collect();
            let inner = self.expanded(&inner, owner, omissions)?;
            if self.holds(&arguments[0])? {
                expanded.extend(inner);
                continue;
            }
            for dropped in inner {
                let Some(name) = OURS.iter().find(|name| dropped.path().is_ident(name)) else {
                    continue;
                };
                let line = dropped.meta.span().start().line;
                let what = format!("a `#[{name}]` of `{owner}` (line {line})");
                omissions.push(Omission { condition: written(&arguments[0]), what });
            }
        }
        Ok(expanded)
    }

    fn holds(&self, condition: &TokenStream) -> syn::Result<bool> {
        let tokens: Vec<TokenTree> = condition.clone().into_iter().collect();
        match &tokens[..] {
            [TokenTree::Ident(name)] => Ok(name == "true" || self.is_set(&name.to_string(), None)),
            [TokenTree::Ident(name), TokenTree::Punct(sign), value] if sign.as_char() == '=' => {
                let value: LitStr = syn::parse2(value.clone().into())?;
                Ok(self.is_set(&name.to_string(), Some(&value.value())))
            }
            [TokenTree::Ident(operator), TokenTree::Group(operands)] => {
                let operands = split(operands.stream());
                let values: Vec<bool> =
                    operands.iter().map(|it| self.holds(it)).collect::<syn::Result<_>>()?;
                match (operator.to_string().as_str(), &values[..]) {
                    ("all", _) => Ok(!values.contains(&false)),
                    ("any", _) => Ok(values.contains(&true)),
                    ("not", [value]) => Ok(!value),
                    _ => Err(unreadable(condition.span())),
                }
            }
            _ => Err(unreadable(condition.span())),
        }
    }

    fn is_set(&self, name: &str, value: Option<&str>) -> bool {
        let mut features = self.features.iter().flat_map(|list| list.split([',', ' ']));
        let given = self.settings.iter().filter(|(given, _)| given == name);
        let given: Vec<Option<&str>> = given.map(|(_, value)| value.as_deref()).collect();
        let is_other_family =
            self.settings.iter().any(|(given, _)| given == "unix" || given == "windows");
        let is_default = match (name, value) {
            ("feature", Some(value)) => {
                return given.contains(&Some(value)) || features.any(|it| it == value);
            }
            ("debug_assertions", None) => true,
            ("unix" | "windows", None) => name == consts::FAMILY && !is_other_family,
            ("target_family", Some(value)) => value == consts::FAMILY,
            ("target_os", Some(value)) => value == consts::OS,
            ("target_arch", Some(value)) => value == consts::ARCH,
            ("target_pointer_width", Some(value)) => value.parse() == Ok(usize::BITS),
            ("target_endian", Some(value)) => (value == "big") == cfg!(target_endian = "big"),
            _ => false,
        };
        // What is given for a name takes the place of what this machine has for it.
        if given.is_empty() { is_default } else { given.contains(&value) }
    }
}

/// The arguments of a `cfg` or `cfg_attr`. There is at least one.
fn arguments(meta: &Meta) -> syn::Result<Vec<TokenStream>> {
    let arguments = split(meta.require_list()?.tokens.clone());
    if arguments.is_empty() { Err(unreadable(meta.span())) } else { Ok(arguments) }
}

/// The parts of `list` between its commas.
fn split(list: TokenStream) -> Vec<TokenStream> {
    let tokens: Vec<TokenTree> = list.into_iter().collect();
    let parts = tokens.split(|token| syn::parse2::<Token![,]>(token.clone().into()).is_ok());
    parts.filter(|part| !part.is_empty()).map(|part| part.iter().cloned().collect()).collect()
}

fn written(condition: &TokenStream) -> String {
    let text = condition.span().source_text().unwrap_or_else(|| condition.to_string());
    Vec::from_iter(text.split_whitespace()).join(" ")
}

fn unreadable(span: Span) -> syn::Error {
    let expected = "a name, `name = \"value\"`, `all(..)`, `any(..)` or `not(..)`";
    syn::Error::new(span, format!("this is no condition; expected {expected}"))
}
