//! The `Lexer` impl: from an action number to a token, by way of any callback.

use lexgen_grammar::table::{Actions, Outcome};
use lexgen_grammar::{Grammar, Variant};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::Type;

use super::describe::descriptions;
use super::{Signature, action_number};

pub(super) fn impls(
    grammar: &Grammar,
    actions: &Actions,
    signature: &Signature,
    krate: &TokenStream,
    mode: &TokenStream,
) -> TokenStream {
    let Signature {
        enum_type,
        input_lifetime,
        parameters,
        added_lifetime,
        where_clause,
        on_buffer,
    } = signature;
    let settings = &grammar.settings;
    let source = if settings.bytes {
        quote!([::core::primitive::u8])
    } else {
        quote!(::core::primitive::str)
    };
    let extras = settings.extras.as_ref().map_or_else(|| quote!(()), ToTokens::to_token_stream);
    let error =
        settings.error.as_ref().map_or_else(|| quote!(#krate::Error), ToTokens::to_token_stream);
    let Arms { units, plain, callbacks } = Arms::of(grammar, actions, krate);
    let (action, text, span, scanner) =
        (local("action"), local("source"), local("span"), local("scanner"));

    let names = grammar.variants.iter().map(|variant| &variant.name);
    let descriptions = descriptions(grammar);
    let when_no_variants = grammar.variants.is_empty().then(|| quote!(_ => ""));
    let locate_error = settings.error.is_none().then(|| {
        quote! {
            #[inline]
            fn locate_error(error: #error, #span: #krate::Span) -> #error {
                error.located(#span)
            }
        }
    });
    let streamable = on_buffer.as_ref().map(|on_buffer| {
        quote! {
            #[automatically_derived]
            impl<#parameters> #krate::Streamable for #enum_type #where_clause {
                type Token<'__buffer> = #on_buffer;
                type Input = #source;
                type State = #extras;
                type Modes = #mode;
                type Automaton = __LexgenMachine;
            }
        }
    });

    quote! {
        #[automatically_derived]
        impl<#added_lifetime #parameters> #krate::Lexer<#input_lifetime> for #enum_type #where_clause {
            type Source = #source;
            type Extras = #extras;
            type Error = #error;
            type Mode = #mode;
            type Machine = __LexgenMachine;

            #[inline]
            fn describe(&self) -> &'static ::core::primitive::str {
                match self { #(Self::#names { .. } => #descriptions,)* #when_no_variants }
            }

            #[inline(always)]
            fn machine(_: &#extras) -> __LexgenMachine {
                __LexgenMachine
            }

            #[inline]
            fn unit_token(#action: #krate::__private::Action) -> Self {
                match #action.0 { #units }
            }

            #[inline]
            fn plain_token(
                #action: #krate::__private::Action,
                #text: &#input_lifetime #source,
                #span: #krate::Span,
            ) -> ::core::option::Option<Self> {
                match #action.0 { #plain _ => ::core::option::Option::None }
            }

            #[inline]
            fn run_callback(
                #action: #krate::__private::Action,
                #scanner: &mut #krate::Scanner<#input_lifetime, Self>,
            ) -> #krate::__private::Verdict<Self, #error> {
                match #action.0 { #callbacks }
            }

            #locate_error
        }

        #streamable
    }
}

/// The arms of the three functions that make tokens.
struct Arms {
    units: TokenStream,
    plain: TokenStream,
    callbacks: TokenStream,
}

impl Arms {
    fn of(grammar: &Grammar, actions: &Actions, krate: &TokenStream) -> Self {
        let (mut units, mut plain, mut callbacks) = (Vec::new(), Vec::new(), Vec::new());
        for (action, outcome) in actions.iter() {
            let variant = outcome.variant(grammar).map(|variant| grammar.variant(variant));
            let number = action_number(action).into_token_stream();
            match (callback_of(grammar, outcome), variant) {
                (Some(callback), _) => callbacks.push((number, called(callback, variant, krate))),
                (None, Some(variant)) if action.0 < actions.units => {
                    units.push((number, made(variant, krate)))
                }
                (None, Some(variant)) => {
                    let token = made(variant, krate);
                    plain.push(quote!(#number => ::core::option::Option::Some(#token),));
                }
                (None, None) => {}
            }
        }
        Self {
            units: exhaustive(units),
            plain: plain.into_iter().collect(),
            callbacks: exhaustive(callbacks),
        }
    }
}

fn callback_of(grammar: &Grammar, outcome: Outcome) -> Option<&TokenStream> {
    grammar.rule(outcome.rule()?).callback.as_ref()
}

/// The last arm takes whatever is left, so that the compiler can make a plain table of the match.
fn exhaustive(mut arms: Vec<(TokenStream, TokenStream)>) -> TokenStream {
    let last = arms.pop().map_or_else(|| quote!(::core::unreachable!()), |(_, value)| value);
    let arms = arms.iter().map(|(pattern, value)| quote!(#pattern => #value,));
    quote!(#(#arms)* _ => #last,)
}

/// The token of a rule with no callback: a field gets the matched text.
fn made(variant: &Variant, krate: &TokenStream) -> TokenStream {
    let name = &variant.name;
    let Some(field) = &variant.field else { return quote!(Self::#name {}) };
    let (source, span) = (local("source"), local("span"));
    let as_bytes =
        matches!(field, Type::Reference(reference) if matches!(*reference.elem, Type::Slice(_)));
    let slice = if as_bytes {
        quote!(&::core::convert::AsRef::<[_]>::as_ref(#source)[#span])
    } else {
        quote!(&#source[#span])
    };
    let value = call_at(field, quote!(#krate::__private::FromSlice::from_slice), &slice);
    quote!(Self::#name(#value))
}

fn called(callback: &TokenStream, variant: Option<&Variant>, krate: &TokenStream) -> TokenStream {
    let scanner = local("scanner");
    let returned = call_at(callback, quote!(#krate::__private::call), &quote!(#scanner, #callback));
    match variant {
        None => quote!(#krate::__private::SkipReturn::verdict(#returned)),
        Some(Variant { name, field: None, .. }) => {
            quote!(#krate::__private::UnitReturn::verdict(#returned, Self::#name {}))
        }
        Some(Variant { name, .. }) => {
            quote!(#krate::__private::FieldReturn::verdict(#returned, Self::#name))
        }
    }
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

/// A name that the user's callbacks cannot see.
fn local(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}
