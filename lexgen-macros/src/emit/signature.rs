//! The generics of the impls: which lifetime is the input's, and whether it can be swapped for another.

use lexgen_grammar::{Grammar, InputLifetime};
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Data, DeriveInput, GenericParam, Lifetime};

pub(super) struct Signature {
    /// The enum with its arguments.
    pub(super) enum_type: TokenStream,
    pub(super) input_lifetime: Lifetime,
    /// The enum's parameters with their bounds, each with a comma after it.
    pub(super) parameters: TokenStream,
    /// The input's lifetime and a comma, if it is not one of those.
    pub(super) added_lifetime: Option<TokenStream>,
    pub(super) where_clause: TokenStream,
    /// The enum with `'__buffer` for the input's lifetime, if that is sound for any lifetime at all.
    pub(super) on_buffer: Option<TokenStream>,
}

impl Signature {
    pub(super) fn new(input: &DeriveInput, grammar: &Grammar) -> Self {
        let (name, generics, settings) = (&input.ident, &input.generics, &grammar.settings);
        let own_lifetime: Option<Lifetime> = match &settings.lifetime {
            InputLifetime::First => {
                generics.lifetimes().next().map(|parameter| parameter.lifetime.clone())
            }
            InputLifetime::Named(lifetime) => Some(lifetime.clone()),
            InputLifetime::None => None,
        };
        let input_lifetime =
            own_lifetime.clone().unwrap_or_else(|| Lifetime::new("'__input", Span::call_site()));
        let fixed_type = |word: &Ident| {
            settings.fixed_types.iter().find(|(name, _)| name == word).map(|(_, fixed)| fixed)
        };
        let fix_types = |tokens: TokenStream| {
            replace(tokens, &|word, is_lifetime| {
                fixed_type(word).filter(|_| !is_lifetime).map(ToTokens::to_token_stream)
            })
        };

        let free = generics
            .params
            .iter()
            .filter(|p| !matches!(p, GenericParam::Type(p) if fixed_type(&p.ident).is_some()));
        let free: Vec<&GenericParam> = free.collect();
        let declarations = free.iter().map(|parameter| declaration(parameter));
        let (_, arguments, where_clause) = generics.split_for_impl();
        let enum_type = fix_types(quote!(#name #arguments));

        let on_buffer = replace(enum_type.clone(), &|word, is_lifetime| {
            (is_lifetime && *word == input_lifetime.ident).then(|| quote!(__buffer))
        });
        Self {
            parameters: fix_types(quote!(#(#declarations,)*)),
            added_lifetime: own_lifetime.is_none().then(|| quote!(#input_lifetime,)),
            where_clause: fix_types(where_clause.to_token_stream()),
            on_buffer: (!is_tied(&input_lifetime, input, grammar, &free)).then_some(on_buffer),
            enum_type,
            input_lifetime,
        }
    }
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

/// Whether `lifetime` may have to outlive something, or be outlived, or last as long as the extras.
fn is_tied(
    lifetime: &Lifetime,
    input: &DeriveInput,
    grammar: &Grammar,
    parameters: &[&GenericParam],
) -> bool {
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
        || mentions(&grammar.settings.extras, &lifetime.ident, true)
        || matches!(&input.data, Data::Enum(data) if data.variants.iter().flat_map(|v| &v.fields).any(beside_another))
}

fn mentions(tokens: impl ToTokens, name: &Ident, as_lifetime: bool) -> bool {
    let found = std::cell::Cell::new(false);
    replace(tokens.to_token_stream(), &|word, is_lifetime| {
        found.set(found.get() || word == name && is_lifetime == as_lifetime);
        None
    });
    found.get()
}

/// Replaces the words for which `by` has tokens. It is told whether a word is the name of a lifetime.
fn replace(tokens: TokenStream, by: &dyn Fn(&Ident, bool) -> Option<TokenStream>) -> TokenStream {
    let mut replaced = TokenStream::new();
    let mut after_tick = false;
    for token in tokens {
        let is_tick = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '\'');
        replaced.extend(match &token {
            TokenTree::Ident(word) => by(word, after_tick).unwrap_or_else(|| token.into()),
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), replace(group.stream(), by)).into_token_stream()
            }
            _ => token.into(),
        });
        after_tick = is_tick;
    }
    replaced
}
