//! The hash table of a mode's keywords.

use lexgen_grammar::ModeId;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::{action_number, number};
use crate::plan::KeywordTable;

/// The names of a mode's table and of its hash.
pub(super) struct KeywordNames {
    pub(super) table: Ident,
    pub(super) hash: Ident,
}

/// Adds the table to `items`.
pub(super) fn table(table: &KeywordTable, mode: ModeId, items: &mut TokenStream) -> KeywordNames {
    let [name, hash] = ["KEYWORDS", "KEYWORD_HASH"].map(|stem| format_ident!("{stem}_{}", mode.0));
    let slots = table
        .slots
        .iter()
        .enumerate()
        .filter_map(|(slot, keyword)| Some((number(slot), (*keyword)?)));
    let keywords = slots.map(|(slot, keyword)| {
        let [key, ignored] =
            [keyword.key | keyword.ignored, keyword.ignored].map(Literal::u64_unsuffixed);
        let action = keyword
            .action
            .map(action_number)
            .map_or_else(|| quote!(rt::Action::CONFIRM), |n| quote!(rt::Action(#n)));
        quote!((#slot, rt::Keyword { key: #key, ignored: #ignored, action: #action }))
    });
    let [slot_count, bucket_count] = [table.slots.len(), table.displacements.len()].map(number);
    let displacements = table.displacements.iter().copied().map(Literal::u16_unsuffixed);
    let (multiplier, any_case) = (Literal::u64_unsuffixed(table.multiplier), table.any_case);
    items.extend(quote! {
        const #hash: rt::KeywordHash = rt::KeywordHash { multiplier: #multiplier, any_case: #any_case };
        static #name: rt::Keywords<#slot_count, #bucket_count> =
            rt::Keywords::new([#(#displacements),*], &[#(#keywords),*]);
    });
    KeywordNames { table: name, hash }
}
