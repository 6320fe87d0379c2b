//! The hash table of a mode's keywords.

use lexgen_format::KeywordHash;
use lexgen_grammar::ModeId;
use proc_macro2::{Ident, Literal};
use quote::{format_ident, quote};

use super::lookups::Lookups;
use super::number;
use crate::plan::{KeywordTable, Word};

/// The names of a mode's table and of its hash.
pub(super) struct KeywordNames {
    pub(super) table: Ident,
    pub(super) hash: Ident,
}

/// Adds the table to `lookups`.
pub(super) fn table(table: &KeywordTable, mode: ModeId, lookups: &mut Lookups<'_>) -> KeywordNames {
    let [name, hash] = ["KEYWORDS", "KEYWORD_HASH"].map(|stem| format_ident!("{stem}_{}", mode.0));
    let keywords = table.words.iter().map(|Word { text, any_case, action }| {
        let (text, action) = (Literal::byte_string(text), super::table::action(*action));
        quote!(rt::Keyword { text: #text, any_case: #any_case, action: #action },)
    });
    let keywords = proc_macro2::TokenStream::from_iter(keywords);
    let KeywordHash { multiplier, any_case, slots, buckets } = table.hash;
    let (multiplier, slots, buckets) =
        (Literal::u64_unsuffixed(multiplier), number(slots), number(buckets));
    let displacements = table.displacements.iter().copied().map(Literal::u16_unsuffixed);
    lookups.add(quote! {
        const #hash: rt::KeywordHash =
            rt::KeywordHash { multiplier: #multiplier, any_case: #any_case, slots: #slots, buckets: #buckets };
        static #name: rt::Keywords<#slots, #buckets> =
            rt::Keywords::new(#hash, [#(#displacements),*], &[#keywords]);
    });
    KeywordNames { table: name, hash }
}
