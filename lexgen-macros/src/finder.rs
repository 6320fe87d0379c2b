//! `#[derive(Finder)]`, from attributes to code.

use lexgen_automata::aho_corasick::{AhoCorasick, Word};
use lexgen_automata::limits;
use lexgen_grammar::{Errors, WordEntry, WordList};
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};
use syn::DeriveInput;

pub(crate) fn expand(input: &DeriveInput) -> TokenStream {
    let mut errors = Errors::default();
    let list = WordList::from_derive_input(input, &mut errors);
    let words: Vec<Word<'_>> = list.entries.iter().map(WordEntry::word).collect();
    // The trait is implemented all the same, so that the finder's users add no errors of their own.
    let automaton = AhoCorasick::new(&words, limits::FINDER_CELLS).or_else(|error| {
        errors.at(&input.ident, format!("{error}; split them between several enums"));
        AhoCorasick::new(&[], limits::FINDER_CELLS)
    });

    let mut code = finder(input, &list, &automaton.map(|built| built.pack()).unwrap_or_default());
    code.extend(errors.into_result().err().map(syn::Error::into_compile_error));
    code
}

fn finder(input: &DeriveInput, list: &WordList, table: &[u8]) -> TokenStream {
    let krate =
        list.crate_path.as_ref().map_or_else(|| quote!(::lexgen), ToTokens::to_token_stream);
    let (name, table) = (&input.ident, Literal::byte_string(table));
    let (parameters, arguments, where_clause) = input.generics.split_for_impl();

    // The last arm takes whatever is left, so that the compiler can make a plain table of the match.
    let mut variants: Vec<_> = list.entries.iter().map(|entry| &entry.variant).collect();
    let last =
        variants.pop().map_or_else(|| quote!(::core::unreachable!()), |v| quote!(Self::#v {}));
    let numbers = (0..variants.len()).map(Literal::usize_unsuffixed);
    quote! {
        #[automatically_derived]
        impl #parameters #krate::Finder for #name #arguments #where_clause {
            const WORDS: &'static #krate::__private::WordTable<'static> = {
                static TABLE: #krate::__private::WordTable<'static> =
                    #krate::__private::WordTable::new(#table);
                &TABLE
            };

            #[inline]
            fn variant_of(__word: #krate::__private::WordId) -> Self {
                match __word.0 { #(#numbers => Self::#variants {},)* _ => #last }
            }
        }
    }
}
