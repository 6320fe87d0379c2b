//! The `Lexer` impl: from an action number to a token, by way of any callback.

use lexgen_format::Previous;
use lexgen_grammar::Grammar;
use lexgen_grammar::table::Actions;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::describe::describe;
use super::values::{local, made, verdict};
use super::{Signature, action_number, exhaustive, number};

/// A token of more bytes costs more to copy than a jump does.
const LARGEST_LOADED_TOKEN: usize = 128;

pub(super) fn impls(
    grammar: &Grammar,
    actions: &Actions,
    signature: &Signature,
    krate: &TokenStream,
    mode: &TokenStream,
) -> TokenStream {
    let Signature { enum_type, input_lifetime, parameters, where_clause, .. } = signature;
    let Signature { added_lifetime, source, extras, error, .. } = signature;
    let (describe, makers) = (describe(grammar), makers(grammar, actions, signature, krate));
    let as_previous = as_previous(grammar, krate);
    let streamable = streamable(signature, krate, mode);
    let editable = signature.is_editable().then(|| {
        quote! {
            #[automatically_derived]
            impl<#parameters> #krate::Editable for #enum_type #where_clause {
                type Failure = #error;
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

            #describe

            #[inline(always)]
            fn machine(_: &#extras) -> __LexgenMachine {
                __LexgenMachine
            }

            #makers
            #as_previous
        }

        #streamable
        #editable
    }
}

/// The method that tells what a token is to `after` and `not_after`, if any rule asks.
fn as_previous(grammar: &Grammar, krate: &TokenStream) -> Option<TokenStream> {
    let classes = Some(grammar.as_previous()).filter(|classes| !classes.is_empty())?;
    let names = grammar.variants.iter().map(|variant| &variant.name);
    let classes = classes.into_iter().map(|class| match class {
        Some(Previous(class)) => quote!(Some(#krate::__private::Previous(#class))),
        None => quote!(None),
    });
    Some(quote! {
        #[inline(always)]
        fn __as_previous(&self, _: &#krate::__private::Table) -> ::core::option::Option<#krate::__private::Previous> {
            match self { #(Self::#names { .. } => ::core::option::Option::#classes,)* }
        }
    })
}

fn streamable(
    signature: &Signature,
    krate: &TokenStream,
    mode: &TokenStream,
) -> Option<TokenStream> {
    let Signature { enum_type, parameters, where_clause, source, extras, .. } = signature;
    let on_buffer = signature.on_buffer.as_ref()?;
    Some(quote! {
        #[automatically_derived]
        impl<#parameters> #krate::Streamable for #enum_type #where_clause {
            type Token<'__buffer> = #on_buffer;
            type Input = #source;
            type State = #extras;
            type Modes = #mode;
            type Automaton = __LexgenMachine;
        }
    })
}

/// The functions that make tokens and errors.
fn makers(
    grammar: &Grammar,
    actions: &Actions,
    signature: &Signature,
    krate: &TokenStream,
) -> TokenStream {
    let Signature { input_lifetime, error, .. } = signature;
    let (plain_makers, callbacks) = token_makers(grammar, actions, signature, krate, "");
    let [action, span, scanner, failure, explain, convert] =
        ["action", "span", "scanner", "error", "explain", "convert"].map(local);
    quote! {
        #plain_makers

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn run_callback(
            #action: #krate::__private::Action,
            #scanner: &mut #krate::Scanner<#input_lifetime, Self>,
        ) -> #krate::__private::Verdict<Self, #error> {
            match #action.0 { #callbacks }
        }

        #[inline(always)]
        fn __make_error(
            #explain: impl ::core::ops::FnOnce() -> #krate::Error,
            #convert: impl ::core::ops::FnOnce(#krate::Error) -> #error,
        ) -> #error {
            #krate::__private::ErrorMaker::<#error>(::core::marker::PhantomData).make(#explain, #convert)
        }

        #[inline]
        fn locate_error(#failure: #error, #span: #krate::Span) -> #error {
            #krate::__private::ErrorMaker::<#error>(::core::marker::PhantomData).place(#failure, #span)
        }
    }
}

/// The functions that make tokens with no callback, with `prefix` before their names,
/// and the arms that run the callbacks.
pub(super) fn token_makers(
    grammar: &Grammar,
    actions: &Actions,
    Signature { input_lifetime, source, error, .. }: &Signature,
    krate: &TokenStream,
    prefix: &str,
) -> (TokenStream, TokenStream) {
    let Arms { units, plain, callbacks } = Arms::of(grammar, actions, krate, error);
    let [action, text, span] = ["action", "source", "span"].map(local);
    let [unit_token, plain_token] =
        ["unit", "plain"].map(|kind| format_ident!("{prefix}{kind}_token"));
    let functions = quote! {
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn #unit_token(#action: #krate::__private::Action) -> Self {
            #units
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn #plain_token(
            #action: #krate::__private::Action,
            #text: &#input_lifetime #source,
            #span: #krate::Span,
        ) -> ::core::option::Option<Self> {
            match #action.0 { #plain _ => ::core::option::Option::None }
        }
    };
    (functions, callbacks)
}

/// The body of the function that gives one of `units`, whose actions count from 0.
///
/// A `match` would often become a jump, which the processor cannot predict. So an optimised build
/// takes the token out of a copy of a constant array, which the compiler turns into one load from
/// `opt-level = 2` on.
fn unit_token(grammar: &Grammar, units: &[TokenStream]) -> TokenStream {
    let Some(first) = units.first() else { return quote!(::core::unreachable!()) };
    let ([action, array], numbers) = (["action", "units"].map(local), (0..units.len()).map(number));
    let matched = quote!(match #action.0 { #(#numbers => #units,)* _ => ::core::unreachable!() });
    // With no other kind of token to merge with, the `match` is a mere number, and the caller can see through it.
    if grammar.rules.iter().all(|rule| rule.callback.is_none())
        && grammar.variants.iter().all(|it| it.field.is_none() && it.named_fields.is_empty())
    {
        return matched;
    }
    quote! {
        if const { ::core::cfg!(debug_assertions) || ::core::mem::size_of::<Self>() > #LARGEST_LOADED_TOKEN } {
            #matched
        } else {
            let mut #array = const { ::core::mem::ManuallyDrop::new([#(#units),*]) };
            ::core::mem::replace(&mut #array[#action.0 as ::core::primitive::usize], #first)
        }
    }
}

/// The bodies or arms of the three functions that make tokens.
struct Arms {
    units: TokenStream,
    plain: TokenStream,
    callbacks: TokenStream,
}

impl Arms {
    fn of(grammar: &Grammar, actions: &Actions, krate: &TokenStream, error: &TokenStream) -> Self {
        let (mut units, mut plain, mut callbacks) = (Vec::new(), Vec::new(), Vec::new());
        for (action, outcome) in actions.iter() {
            let variant = outcome.variant(grammar).map(|variant| grammar.variant(variant));
            let number = action_number(action);
            let rule = outcome.rule().map(|rule| grammar.rule(rule));
            match (rule.and_then(|rule| verdict(grammar, rule, action, krate, error)), variant) {
                (Some(verdict), _) => callbacks.push((number, verdict)),
                (None, Some(variant)) if action.0 < actions.units => {
                    units.push(made(variant, krate))
                }
                (None, Some(variant)) => {
                    let token = made(variant, krate);
                    plain.push(quote!(#number => ::core::option::Option::Some(#token),));
                }
                (None, None) => {}
            }
        }
        Self {
            units: unit_token(grammar, &units),
            plain: plain.into_iter().collect(),
            callbacks: exhaustive(callbacks),
        }
    }
}
