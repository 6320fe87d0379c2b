//! The `Finder` impl: the packed automaton, and the variant of each word.

use lexgen_grammar::WordList;
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::DeriveInput;

use super::{crate_path, exhaustive, number};

pub(crate) fn finder(input: &DeriveInput, list: &WordList, table: &[u8]) -> TokenStream {
    let krate = crate_path(list.crate_path.as_ref());
    let (name, table) = (&input.ident, Literal::byte_string(table));
    let (parameters, arguments, where_clause) = input.generics.split_for_impl();

    let variants = list.entries.iter().map(|entry| &entry.variant);
    let arms =
        variants.enumerate().map(|(word, variant)| (number(word), quote!(Self::#variant {})));
    let arms = exhaustive(arms.collect());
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
                match __word.0 { #arms }
            }
        }
    }
}
