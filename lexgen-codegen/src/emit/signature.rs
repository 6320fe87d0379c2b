//! The generics of the impls: which lifetime is the input's, and whether it can be swapped for another.

use lexgen_grammar::{Grammar, InputLifetime};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Data, DeriveInput, GenericParam, Generics, Lifetime, Type};

use super::fragments::keep_grouping;
use super::rewrite::{mentions, replace, with_lifetime};

pub(super) struct Signature {
    /// The enum with its arguments.
    pub(super) enum_type: TokenStream,
    pub(super) input_lifetime: Lifetime,
    /// The enum's parameters with their bounds, each with a comma after it.
    pub(super) parameters: TokenStream,
    /// The input's lifetime and a comma, if the enum's type does not show it.
    pub(super) added_lifetime: Option<TokenStream>,
    pub(super) where_clause: TokenStream,
    /// The enum with `'__buffer` for the input's lifetime, if that is sound for any lifetime at all.
    pub(super) on_buffer: Option<TokenStream>,
    pub(super) extras: TokenStream,
    pub(super) error: TokenStream,
    /// `str` or `[u8]`.
    pub(super) source: TokenStream,
}

impl Signature {
    pub(super) fn new(input: &DeriveInput, grammar: &Grammar, krate: &TokenStream) -> Self {
        let (name, generics, settings) = (&input.ident, &input.generics, &grammar.settings);
        let own_lifetime = own_lifetime(generics, &settings.lifetime);
        let input_lifetime = own_lifetime.clone().unwrap_or_else(|| fresh_lifetime(generics));
        let written = |written: &Type| {
            with_lifetime(keep_grouping(written.to_token_stream()), &input_lifetime)
        };
        let fixed_type = |word: &Ident| {
            settings
                .fixed_types
                .iter()
                .find(|(name, _)| name == word)
                .map(|(_, fixed)| written(fixed))
        };
        let fix_types = |tokens: TokenStream| {
            replace(tokens, &|word, is_lifetime| fixed_type(word).filter(|_| !is_lifetime))
        };

        let is_fixed = |parameter: &GenericParam| matches!(parameter, GenericParam::Type(p) if fixed_type(&p.ident).is_some());
        let free: Vec<&GenericParam> = generics.params.iter().filter(|p| !is_fixed(p)).collect();
        let declarations = free.iter().map(|parameter| declaration(parameter));
        let (_, arguments, where_clause) = generics.split_for_impl();
        let enum_type = fix_types(quote!(#name #arguments));
        let extras = settings
            .extras
            .as_ref()
            .map_or_else(|| quote!(()), |extras| fix_types(written(extras)));

        let mut added_lifetime = own_lifetime.is_none().then(|| quote!(#input_lifetime,));
        let borrows = mentions(&enum_type, &input_lifetime.ident, true);
        let in_fixed_type = added_lifetime.take_if(|_| borrows);
        let is_tied = mentions(&extras, &input_lifetime.ident, true)
            || borrows && mentions(&extras, &Ident::new("Self", Span::call_site()), false)
            || is_tied(&input_lifetime, input, &free);
        let on_buffer = replace(enum_type.clone(), &|word, is_lifetime| {
            (is_lifetime && *word == input_lifetime.ident).then(|| quote!(__buffer))
        });
        let error = settings.error.as_ref().map(|error| fix_types(written(error)));
        Self {
            parameters: fix_types(quote!(#in_fixed_type #(#declarations,)*)),
            added_lifetime,
            where_clause: fix_types(where_clause.to_token_stream()),
            on_buffer: (!is_tied).then_some(on_buffer),
            error: error.unwrap_or_else(|| quote!(#krate::Error)),
            source: source_type(settings.bytes),
            extras,
            enum_type,
            input_lifetime,
        }
    }

    /// Whether the enum, its extras and its error are the same types for any lifetime of the input.
    pub(super) fn is_editable(&self) -> bool {
        self.added_lifetime.is_some()
            && self.on_buffer.is_some()
            && !mentions(&self.error, &self.input_lifetime.ident, true)
    }
}

pub(super) fn source_type(is_bytes: bool) -> TokenStream {
    if is_bytes { quote!([::core::primitive::u8]) } else { quote!(::core::primitive::str) }
}

fn own_lifetime(generics: &Generics, choice: &InputLifetime) -> Option<Lifetime> {
    match choice {
        InputLifetime::First => generics.lifetimes().next().map(|first| first.lifetime.clone()),
        InputLifetime::Named(lifetime) => Some(lifetime.clone()),
        InputLifetime::None => None,
    }
}

/// The input's lifetime for an enum that has none for it. Options and callbacks may use it as `'s`.
fn fresh_lifetime(generics: &Generics) -> Lifetime {
    let is_taken = generics.lifetimes().any(|parameter| parameter.lifetime.ident == "s");
    Lifetime::new(if is_taken { "'__input" } else { "'s" }, Span::call_site())
}

/// A parameter as an impl declares it, with no default.
fn declaration(parameter: &GenericParam) -> GenericParam {
    let mut parameter = parameter.clone();
    match &mut parameter {
        GenericParam::Type(parameter) => parameter.default = None,
        GenericParam::Const(parameter) => parameter.default = None,
        GenericParam::Lifetime(_) => {}
    }
    parameter
}

/// Whether `lifetime` may have to outlive something, or be outlived.
fn is_tied(lifetime: &Lifetime, input: &DeriveInput, parameters: &[&GenericParam]) -> bool {
    let in_bounds = parameters.iter().any(|parameter| match parameter {
        GenericParam::Lifetime(own) if own.lifetime == *lifetime => !own.bounds.is_empty(),
        other => mentions(other, &lifetime.ident, true),
    });
    // A field such as `&'input T` implies the bound `T: 'input`.
    let beside_another = |field: &syn::Field| {
        mentions(&field.ty, &lifetime.ident, true)
            && parameters.iter().any(|parameter| match parameter {
                GenericParam::Lifetime(other) => {
                    other.lifetime != *lifetime && mentions(&field.ty, &other.lifetime.ident, true)
                }
                GenericParam::Type(other) => mentions(&field.ty, &other.ident, false),
                GenericParam::Const(_) => false,
            })
    };
    in_bounds
        || mentions(&input.generics.where_clause, &lifetime.ident, true)
        || matches!(&input.data, Data::Enum(data) if data.variants.iter().flat_map(|v| &v.fields).any(beside_another))
}
