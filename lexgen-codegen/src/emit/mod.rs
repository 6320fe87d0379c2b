//! From a plan to Rust, and from a finder's automaton too.
//!
//! The machine knows nothing of the enum: it turns bytes into an action number, and is compiled once
//! whatever the enum's parameters. The `Lexer` impl turns that number into a token.

mod describe;
mod filter;
mod finder;
mod fragments;
mod groups;
mod keywords;
mod logos;
mod lookups;
mod machine;
mod mode;
mod mode_enum;
mod rewrite;
mod signature;
mod table;
mod tag_pass;
mod tokens;
mod values;

use lexgen_format::Action;
use lexgen_grammar::Grammar;
use lexgen_grammar::table::Actions;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{DeriveInput, Path};

pub(crate) use finder::finder;
pub(crate) use logos::logos;
pub(crate) use machine::{machine, stub_machine};

use self::signature::Signature;

/// The names of the machine's variables. A constant or a unit variant of such a name in the user's
/// scope would turn a binding into a pattern, so each is first hidden behind a function.
pub(crate) const MACHINE_LOCALS: [&str; 16] = [
    "action",
    "at",
    "block",
    "bounds",
    "bytes",
    "condition",
    "first",
    "found",
    "head",
    "len",
    "mode",
    "previous",
    "start",
    "stop",
    "stops",
    "vector",
];

/// Everything that the derive adds. `machine` holds the impl of `Machine`.
pub(crate) fn lexer(
    input: &DeriveInput,
    grammar: &Grammar,
    actions: &Actions,
    machine: &TokenStream,
) -> TokenStream {
    let krate = crate_path(grammar.settings.crate_path.as_ref());
    let (mode_type, mode_enum) = mode_enum::mode_enum(input, grammar, &krate);
    let signature = Signature::new(input, grammar, &krate);
    let impls = tokens::impls(grammar, actions, &signature, &krate, &mode_type);
    let items = with_machine(&krate, machine, &impls);
    quote!(#mode_enum #items)
}

/// A block that declares `__LexgenMachine`, for which `machine` has the impl, and then has `impls`.
fn with_machine(krate: &TokenStream, machine: &TokenStream, impls: &TokenStream) -> TokenStream {
    let locals = MACHINE_LOCALS.map(|name| Ident::new(name, Span::call_site()));
    quote! {
        const _: () = {
            #[doc(hidden)]
            #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
            #[derive(::core::default::Default)]
            pub struct __LexgenMachine;

            // A block of its own, so that its names cannot hide any that a callback uses.
            const _: () = {
                use #krate::__private as rt;
                use ::core::option::Option::{None, Some};
                use ::core::primitive::{bool, u8, u16, u32, u64, usize};
                use rt::{#(rare as #locals),*};

                #machine
            };

            #impls
        };
    }
}

fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

fn action_number(action: Action) -> Literal {
    Literal::u32_unsuffixed(action.0)
}

/// The last arm takes whatever is left, so that the compiler can make a plain table of the match.
fn exhaustive(mut arms: Vec<(Literal, TokenStream)>) -> TokenStream {
    let last = arms.pop().map_or_else(|| quote!(::core::unreachable!()), |(_, value)| value);
    let arms = arms.iter().map(|(pattern, value)| quote!(#pattern => #value,));
    quote!(#(#arms)* _ => #last,)
}

/// The path of lexgen, given that in `#[lexer(crate = ..)]`.
fn crate_path(written: Option<&Path>) -> TokenStream {
    written.map_or_else(|| quote!(::lexgen), ToTokens::to_token_stream)
}
