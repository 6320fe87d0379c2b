//! `#[derive(Lexer)]` and `#[derive(Logos)]`, from attributes to code.

use lexgen_grammar::table::{Actions, PackedTable};
use lexgen_grammar::{Errors, Grammar, compile, leftovers_of_logos};
use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;
use syn::DeriveInput;

use crate::emit;
use crate::plan::{Plan, Tuning};

pub(crate) fn expand(input: &DeriveInput) -> TokenStream {
    let mut code = generate(input, Grammar::from_derive_input, emit::lexer);
    code.extend(
        leftovers_of_logos(input).into_iter().map(|(place, advice)| warning(place, advice)),
    );
    code
}

/// A derive can warn only by using something that is deprecated.
fn warning(place: Span, message: &str) -> TokenStream {
    quote_spanned! {place=>
        const _: () = {
            #[deprecated = #message]
            const ATTRIBUTE_OF_LOGOS: () = ();
            ATTRIBUTE_OF_LOGOS
        };
    }
}

pub(crate) fn expand_logos(input: &DeriveInput) -> TokenStream {
    generate(input, Grammar::from_logos_input, emit::logos)
}

/// The two derives differ in how they `read` attributes, and in the `impls` around the machine.
fn generate(
    input: &DeriveInput,
    read: fn(&DeriveInput, &mut Errors) -> Grammar,
    impls: fn(&DeriveInput, &Grammar, &Actions, &TokenStream) -> TokenStream,
) -> TokenStream {
    let mut errors = Errors::default();
    let grammar = read(input, &mut errors);
    let tuning = Tuning::of(&grammar, &mut errors);
    let automata = compile(&grammar, &mut errors);

    match (automata, errors.into_result()) {
        (Some(automata), Ok(())) => {
            let table = PackedTable::new(&grammar, &automata);
            let plan = Plan::new(&grammar, &automata, &table, tuning);
            impls(input, &grammar, &table.actions, &emit::machine(&grammar, &table, &plan))
        }
        // The trait is implemented all the same, so that the lexer's users add no errors of their own.
        (_, errors) => {
            let mut code = impls(input, &grammar, &Actions::of(&grammar), &emit::stub_machine());
            code.extend(errors.err().map(syn::Error::into_compile_error));
            code
        }
    }
}

#[cfg(test)]
mod tests;
