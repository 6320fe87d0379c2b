//! From a plan to Rust.
//!
//! The machine knows nothing of the enum: it turns bytes into an action number, and is compiled once
//! whatever the enum's parameters. The `Lexer` impl turns that number into a token.

mod describe;
mod filter;
mod keywords;
mod lookups;
mod machine;
mod mode;
mod mode_enum;
mod rewrite;
mod signature;
mod tokens;
mod values;

use lexgen_grammar::Grammar;
use lexgen_grammar::table::{ActionId, Actions};
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};
use syn::DeriveInput;

pub(crate) use machine::{machine, stub_machine};

use self::signature::Signature;

/// Everything that the derive adds. `machine` holds the impl of `Machine`.
pub(crate) fn lexer(
    input: &DeriveInput,
    grammar: &Grammar,
    actions: &Actions,
    machine: &TokenStream,
) -> TokenStream {
    let krate = grammar
        .settings
        .crate_path
        .as_ref()
        .map_or_else(|| quote!(::lexgen), ToTokens::to_token_stream);
    let (mode_type, mode_enum) = mode_enum::mode_enum(input, grammar, &krate);
    let impls =
        tokens::impls(grammar, actions, &Signature::new(input, grammar), &krate, &mode_type);
    quote! {
        #mode_enum

        const _: () = {
            #[doc(hidden)]
            #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
            pub struct __LexgenMachine;

            // A block of its own, so that its names cannot hide any that a callback uses.
            const _: () = {
                use #krate::__private as rt;
                use ::core::option::Option::Some;
                use ::core::primitive::{bool, u8, u16, u32, u64, usize};

                #machine
            };

            #impls
        };
    }
}

fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

fn action_number(action: ActionId) -> Literal {
    Literal::u32_unsuffixed(action.0)
}
