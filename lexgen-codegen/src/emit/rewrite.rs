//! Searches and rewrites types as tokens, which spares users the build time of syn's visitors.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Lifetime;

/// A type with `lifetime` wherever it leaves one out, as in `&str` and `State<'_>`.
pub(super) fn with_lifetime(written: TokenStream, lifetime: &Lifetime) -> TokenStream {
    // In the arguments of a function type, a lifetime left out already means something.
    if ["fn", "Fn", "FnMut", "FnOnce"]
        .iter()
        .any(|word| mentions(&written, &Ident::new(word, Span::call_site()), false))
    {
        return written;
    }
    let is_punct =
        |token: &TokenTree, c: char| matches!(token, TokenTree::Punct(p) if p.as_char() == c);
    let mut filled = TokenStream::new();
    let mut tokens = written.into_iter().peekable();
    // What follows the `;` of an array or stands in braces is an expression, where `&` is an operator.
    while let Some(token) = tokens.next_if(|token| !is_punct(token, ';')) {
        match &token {
            TokenTree::Group(group) if group.delimiter() != Delimiter::Brace => {
                regrouped(group, with_lifetime(group.stream(), lifetime)).to_tokens(&mut filled)
            }
            _ => token.to_tokens(&mut filled),
        }
        if is_punct(&token, '&') && !tokens.peek().is_some_and(|next| is_punct(next, '\'')) {
            lifetime.to_tokens(&mut filled);
        }
    }
    filled.extend(tokens);
    replace(filled, &|word, is_lifetime| {
        (is_lifetime && word == "_").then(|| lifetime.ident.to_token_stream())
    })
}

/// Whether `name` occurs in `tokens`, as a lifetime or as anything else.
pub(super) fn mentions(tokens: impl ToTokens, name: &Ident, as_lifetime: bool) -> bool {
    let found = std::cell::Cell::new(false);
    replace(tokens.to_token_stream(), &|word, is_lifetime| {
        found.set(found.get() || word == name && is_lifetime == as_lifetime);
        None
    });
    found.get()
}

/// Replaces the words for which `by` has tokens. It is told whether a word is the name of a lifetime.
pub(super) fn replace(
    tokens: TokenStream,
    by: &dyn Fn(&Ident, bool) -> Option<TokenStream>,
) -> TokenStream {
    let mut replaced = TokenStream::new();
    let mut after_tick = false;
    for token in tokens {
        let is_tick = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '\'');
        replaced.extend(match &token {
            TokenTree::Ident(word) => by(word, after_tick).unwrap_or_else(|| token.into()),
            TokenTree::Group(group) => {
                regrouped(group, replace(group.stream(), by)).into_token_stream()
            }
            _ => token.into(),
        });
        after_tick = is_tick;
    }
    replaced
}

/// `group` with other contents, and still in its place for the sake of messages.
pub(super) fn regrouped(group: &Group, contents: TokenStream) -> Group {
    let mut regrouped = Group::new(group.delimiter(), contents);
    regrouped.set_span(group.span());
    regrouped
}
