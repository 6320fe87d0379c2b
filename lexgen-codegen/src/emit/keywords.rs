//! The hash table of a mode's keywords.

use lexgen_format::{Key, KeywordHash};
use lexgen_grammar::ModeId;
use proc_macro2::{Ident, Literal, TokenStream};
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
    let (mut short, mut long) = (TokenStream::new(), TokenStream::new());
    for Word { text, any_case, action } in &table.words {
        let list = if text.len() > Key::LEN { &mut long } else { &mut short };
        let (text, action) = (Literal::byte_string(text), super::table::action(*action));
        list.extend(quote!(rt::Keyword { text: #text, any_case: #any_case, action: #action },));
    }
    let KeywordHash { multiplier, any_case, slots, buckets } = table.hash;
    let (multiplier, slots, buckets) =
        (Literal::u64_unsuffixed(multiplier), number(slots), number(buckets));
    let displacements = table.displacements.iter().copied().map(Literal::u16_unsuffixed);
    lookups.add(quote! {
        const #hash: rt::KeywordHash =
            rt::KeywordHash { multiplier: #multiplier, any_case: #any_case, slots: #slots, buckets: #buckets };
        static #name: rt::Keywords<#slots, #buckets> =
            rt::Keywords::new(#hash, [#(#displacements),*], &[#short], &[#long]);
    });
    KeywordNames { table: name, hash }
}
