//! The hash table of a mode's keywords.

use lexgen_grammar::ModeId;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::{action_number, number};
use crate::plan::KeywordTable;

/// Adds the table to `items`, and returns its name.
pub(super) fn table(table: &KeywordTable, mode: ModeId, items: &mut TokenStream) -> Ident {
    let [name, slots_name, list_name] = ["KEYWORDS", "KEYWORD_SLOTS", "KEYWORD_LIST"]
        .map(|stem| format_ident!("{stem}_{}", mode.0));
    let keywords = table.keywords.iter().map(|keyword| {
        let [head, care] = [keyword.head, keyword.care].map(Literal::u64_unsuffixed);
        let len = number(keyword.len);
        let action = keyword
            .action
            .map(action_number)
            .map_or_else(|| quote!(rt::Action::CONFIRM), |n| quote!(rt::Action(#n)));
        quote!(rt::Keyword { head: #head, care: #care, len: #len, action: #action })
    });
    let [slot_count, bucket_count, list_len] =
        [table.slots.len(), table.displacements.len(), table.keywords.len() + 1].map(number);
    let [slots, displacements] = [&table.slots, &table.displacements]
        .map(|list| list.iter().copied().map(Literal::u16_unsuffixed));
    let [multiplier, fold] = [table.multiplier, table.fold].map(Literal::u64_unsuffixed);
    items.extend(quote! {
        const #name: rt::Keywords<#slot_count, #bucket_count> = rt::Keywords {
            multiplier: #multiplier,
            fold: #fold,
            displacements: &[#(#displacements),*],
            slots: &#slots_name,
            keywords: &#list_name,
        };
        static #slots_name: [u16; #slot_count] = [#(#slots),*];
        static #list_name: [rt::Keyword; #list_len] =
            [rt::Keyword { head: 0, care: 0, len: 0, action: rt::Action::STUCK }, #(#keywords),*];
    });
    name
}
