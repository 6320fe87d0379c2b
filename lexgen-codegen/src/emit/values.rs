//! The expression that makes one rule's token, placed so that a type error in it points at the user's words.

use lexgen_format::Action;
use lexgen_grammar::{Asks, Grammar, NamedField, Rule, Variant};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::Type;

use super::action_number;
use super::fragments::keep_grouping;
use super::rewrite::replace;
use super::signature::source_type;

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

/// The verdict on a match of `rule`, if that takes more than a slice: a callback, or named fields.
pub(super) fn verdict(
    grammar: &Grammar,
    rule: &Rule,
    action: Action,
    krate: &TokenStream,
    error: &TokenStream,
) -> Option<TokenStream> {
    let (variant, number) = (rule.variant.map(|it| grammar.variant(it)), action_number(action));
    let action = quote!(#krate::__private::Action(#number));
    let called = called(rule, &action, variant, krate, error);
    let Some(variant) = variant.filter(|it| !it.named_fields.is_empty()) else { return called };

    let [scanner, groups, token, failure] = ["scanner", "groups", "token", "error"].map(local);
    let wanted = grammar.wanted_groups(rule);
    let (name, count) = (&variant.name, wanted.len());
    let fields = variant.named_fields.iter().map(|it| named_field(grammar, it, &wanted, krate));
    let verdict = called.unwrap_or_else(|| quote!(#krate::__private::Verdict::Emit(#token)));
    Some(quote! {
        match #krate::__private::with_fields::<Self, #count>(#scanner, #action, |#groups| {
            ::core::result::Result::Ok(Self::#name { #(#fields),* })
        }) {
            ::core::result::Result::Ok(#token) => #verdict,
            ::core::result::Result::Err(#failure) => #krate::__private::Verdict::BadField(#failure),
        }
    })
}

/// `field` and its value, for a rule that finds the groups `wanted`.
fn named_field(
    grammar: &Grammar,
    field: &NamedField,
    wanted: &[String],
    krate: &TokenStream,
) -> TokenStream {
    let NamedField { name, value, is_optional } = field;
    let Some(group) = wanted.iter().position(|group| *group == field.group_name()) else {
        return quote!(#name: ::core::option::Option::None);
    };
    let (groups, text) = (local("groups"), local("text"));
    let (source, slice) = if is_slice_reference(value) {
        (source_type(true), quote!(::core::convert::AsRef::<[_]>::as_ref(#text)))
    } else {
        (source_type(grammar.settings.bytes), quote!(#text))
    };
    let fixed = replace(value.to_token_stream(), &|word, is_lifetime| {
        let fixed = grammar.settings.fixed_types.iter().find(|(name, _)| name == word);
        fixed.filter(|_| !is_lifetime).map(|(_, fixed)| fixed.to_token_stream())
    });
    let fixed = keep_grouping(fixed);
    let maker = quote!(#krate::__private::FieldMaker::<&#source, #fixed>);
    let maker = call_at(value, maker, &quote!(::core::marker::PhantomData));
    let make = call_at(value, quote!(make), &slice);
    let take = if *is_optional { quote!(optional) } else { quote!(required) };
    quote!(#name: #groups.#take(#group, |#text| #maker.#make)?)
}

/// The verdict of the callback of `rule`, which is a rule of `variant` or else a `skip` rule.
fn called(
    rule: &Rule,
    action: &TokenStream,
    variant: Option<&Variant>,
    krate: &TokenStream,
    error: &TokenStream,
) -> Option<TokenStream> {
    let (scanner, callback) = (local("scanner"), &keep_grouping(rule.callback.clone()?));
    let (call, arguments) = match rule.callback_asks() {
        Asks::No => (quote!(call), quote!(#scanner, #callback)),
        _ => (quote!(call_with_groups), quote!(#scanner, #action, #callback)),
    };
    let returned = call_at(callback, quote!(#krate::__private::#call), &arguments);
    let (meaning, token) = match variant {
        None => (quote!(SkipReturn::<Self, #error>), None),
        Some(variant) if !variant.named_fields.is_empty() => {
            (quote!(FilledReturn::<Self, #error, _>), Some(local("token").into_token_stream()))
        }
        Some(Variant { name, field: None, .. }) => {
            (quote!(UnitReturn::<Self, #error, _>), Some(quote!(Self::#name {})))
        }
        Some(Variant { name, field: Some(Type::Tuple(unit)), .. }) if unit.elems.is_empty() => {
            (quote!(UnitReturn::<Self, #error, _>), Some(quote!(Self::#name(()))))
        }
        // Told `Self`, the compiler would infer the field from the return and blame the variant.
        Some(Variant { name, .. }) => {
            (quote!(FieldReturn::<_, _, #error, _>), Some(quote!(Self::#name)))
        }
    };
    let verdict = quote!(#krate::__private::#meaning::verdict);
    if !has_question_mark(callback.clone()) {
        return Some(call_at(callback, verdict, &quote!(#returned, #token)));
    }
    let [open, result] = ["open", "verdict"].map(local);
    let returned =
        call_at(callback, quote!(#krate::__private::OpenReturn::of), &quote!(&#open, #returned));
    let verdict = call_at(callback, verdict, &quote!(#returned, #token));
    // The default comes last, when the variant has told the compiler all that it can.
    Some(quote!({
        let #open = #krate::__private::OpenReturn::<_, #error>(::core::marker::PhantomData);
        let #result = #verdict;
        #open.settle();
        #result
    }))
}

/// Whether `code` has a `?`, which converts an error into a type that it does not name.
fn has_question_mark(code: TokenStream) -> bool {
    code.into_iter().any(|token| match token {
        TokenTree::Punct(punct) => punct.as_char() == '?',
        TokenTree::Group(group) => has_question_mark(group.stream()),
        _ => false,
    })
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
