//! The expression that makes one rule's token, placed so that a type error in it points at the user's words.

use lexgen_grammar::Variant;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::Type;

use super::fragments::keep_grouping;

/// The token of a rule with no callback: a field gets the matched text.
pub(super) fn made(variant: &Variant, krate: &TokenStream) -> TokenStream {
    let name = &variant.name;
    let Some(field) = &variant.field else { return quote!(Self::#name {}) };
    let (source, span) = (local("source"), local("span"));
    let whole = if is_slice_reference(field) {
        quote!(::core::convert::AsRef::<[_]>::as_ref(#source))
    } else {
        quote!(#source)
    };
    let slice = call_at(field, quote!(::core::ops::Index::index), &quote!(#whole, #span));
    let value = call_at(field, quote!(#krate::__private::FromSlice::from_slice), &slice);
    quote!(Self::#name(#value))
}

/// Whether a field is like `&[u8]`, which may also take the bytes of a text.
fn is_slice_reference(field: &Type) -> bool {
    match field {
        Type::Group(fragment) => is_slice_reference(&fragment.elem),
        Type::Reference(reference) => matches!(*reference.elem, Type::Slice(_)),
        _ => false,
    }
}

/// The verdict of `callback`, on a rule of `variant` or else on a `skip` rule.
pub(super) fn called(
    callback: &TokenStream,
    variant: Option<&Variant>,
    krate: &TokenStream,
    error: &TokenStream,
) -> TokenStream {
    let (scanner, callback) = (local("scanner"), &keep_grouping(callback.clone()));
    let returned = call_at(callback, quote!(#krate::__private::call), &quote!(#scanner, #callback));
    let (meaning, token) = match variant {
        None => (quote!(SkipReturn::<Self, #error>), None),
        Some(Variant { name, field: None, .. }) => {
            (quote!(UnitReturn::<Self, #error, _>), Some(quote!(Self::#name {})))
        }
        // Told `Self`, the compiler would infer the field from the return and blame the variant.
        Some(Variant { name, .. }) => {
            (quote!(FieldReturn::<_, _, #error, _>), Some(quote!(Self::#name)))
        }
    };
    call_at(callback, quote!(#krate::__private::#meaning::verdict), &quote!(#returned, #token))
}

/// A call that the compiler places at `place`, so that a type error there points at the user's words.
fn call_at(place: impl ToTokens, function: TokenStream, arguments: &TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = place.into_token_stream().into_iter().collect();
    let [first, last] = [tokens.first(), tokens.last()].map(|token| {
        token.map_or_else(Span::call_site, |token| Span::call_site().located_at(token.span()))
    });
    let function = function.into_iter().map(|mut token| {
        token.set_span(token.span().located_at(first));
        token
    });
    let arguments = quote_spanned!(last=> (#arguments));
    quote!(#(#function)* #arguments)
}

/// A variable that the user's callbacks cannot see. Its underscores keep it clear of the user's items.
pub(super) fn local(name: &str) -> Ident {
    Ident::new(&format!("__{name}"), Span::mixed_site())
}
