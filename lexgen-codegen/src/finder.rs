//! `#[derive(Finder)]`, from attributes to code.

use lexgen_automata::aho_corasick::{AhoCorasick, Word};
use lexgen_automata::limits;
use lexgen_grammar::{Errors, WordEntry, WordList};
use proc_macro2::TokenStream;
use syn::DeriveInput;

use crate::emit;

pub(crate) fn expand(input: &DeriveInput) -> TokenStream {
    let mut errors = Errors::default();
    let list = WordList::from_derive_input(input, &mut errors);
    let words: Vec<Word<'_>> = list.entries.iter().map(WordEntry::word).collect();
    // The trait is implemented all the same, so that the finder's users add no errors of their own.
    let automaton = AhoCorasick::new(&words, limits::FINDER_CELLS).or_else(|error| {
        errors.at(&input.ident, format!("{error}; split them between several enums"));
        AhoCorasick::new(&[], limits::FINDER_CELLS)
    });

    let table = automaton.map(|built| built.pack()).unwrap_or_default();
    let mut code = emit::finder(input, &list, &table);
    code.extend(errors.into_result().err().map(syn::Error::into_compile_error));
    code
}
