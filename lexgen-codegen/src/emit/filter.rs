//! The `BlockFilter` impl of a mode.

use lexgen_grammar::table::Actions;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::keywords::KeywordNames;
use super::lookups::member_bits;
use crate::plan::Filter;

/// The group of the pieces that are never whole: every byte extends it.
const NEVER_WHOLE: u16 = 1 << 15;

pub(super) fn block_filter(
    filter: &Filter,
    actions: &Actions,
    name: &Ident,
    machine: &Ident,
    keywords: Option<&KeywordNames>,
) -> TokenStream {
    let (word, blank) = (member_bits(&filter.word), member_bits(&filter.blank));
    let roles = (0..=u8::MAX).zip(&filter.pieces).flat_map(|(byte, piece)| {
        let action = piece.map_or(0, |piece| actions.of_rule(piece.rule).0 as u16);
        let group = piece.map_or(NEVER_WHOLE, |piece| 1 << piece.group);
        let extended =
            filter.extenders.iter().enumerate().filter(|(_, extenders)| extenders.contains(byte));
        [action, group, extended.fold(NEVER_WHOLE, |bits, (group, _)| bits | 1 << group)]
    });
    let roles = Literal::byte_string(&roles.flat_map(u16::to_le_bytes).collect::<Vec<u8>>());
    let keyword = match keywords {
        Some(KeywordNames { table, hash }) => quote!(#table.probe(#hash, head, len, action)),
        None => quote!(action),
    };
    quote! {
        struct #name;

        impl rt::BlockFilter for #name {
            #[inline(always)]
            fn word(vector: rt::Vector) -> u16 {
                #word
            }

            #[inline(always)]
            fn blank(vector: rt::Vector) -> u16 {
                #blank
            }

            #[inline(always)]
            fn roles() -> &'static [rt::ByteRole; 256] {
                static ROLES: [rt::ByteRole; 256] = rt::ByteRole::unpack(#roles);
                &ROLES
            }

            #[inline(always)]
            fn keyword(head: u64, len: usize, action: rt::Action) -> rt::Action {
                #keyword
            }

            #[inline(always)]
            fn machine(bytes: &[u8], at: usize) -> rt::Found {
                #machine(bytes, at)
            }
        }
    }
}
