//! The `Lexer` impl: from an action number to a token, by way of any callback.

use lexgen_grammar::Grammar;
use lexgen_grammar::table::{Actions, Outcome};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::describe::descriptions;
use super::values::{called, local, made};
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
        extras,
        error,
    } = signature;
    let settings = &grammar.settings;
    let source = if settings.bytes {
        quote!([::core::primitive::u8])
    } else {
        quote!(::core::primitive::str)
    };
    let error = error.clone().unwrap_or_else(|| quote!(#krate::Error));
    let Arms { units, plain, callbacks } = Arms::of(grammar, actions, krate, &error);
    let [action, text, span, scanner, failure] =
        ["action", "source", "span", "scanner", "error"].map(local);

    let names = grammar.variants.iter().map(|variant| &variant.name);
    let descriptions = descriptions(grammar);
    // Inlined, a match that is no mere addition may stay a jump, mispredicted at every other token.
    let inline_units = if units_are_consecutive(grammar, actions) {
        quote!(#[inline])
    } else {
        quote!(#[inline(never)])
    };
    let when_no_variants = grammar.variants.is_empty().then(|| quote!(_ => ""));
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

            #inline_units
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

            #[inline]
            fn locate_error(#failure: #error, #span: #krate::Span) -> #error {
                #krate::__private::Placer::<#error>(::core::marker::PhantomData).place(#failure, #span)
            }
        }

        #streamable
    }
}

fn units_are_consecutive(grammar: &Grammar, actions: &Actions) -> bool {
    let variants =
        actions.outcomes[..actions.units as usize].iter().filter_map(|unit| unit.variant(grammar));
    variants.is_sorted_by(|variant, next| variant.0 + 1 == next.0)
}

/// The arms of the three functions that make tokens.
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
            let number = action_number(action).into_token_stream();
            match (callback_of(grammar, outcome), variant) {
                (Some(callback), _) => {
                    callbacks.push((number, called(callback, variant, krate, error)))
                }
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
