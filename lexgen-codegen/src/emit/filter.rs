//! The `BlockFilter` impl of a mode.

use lexgen_format::{Action, ByteRole};
use lexgen_grammar::table::Actions;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::keywords::KeywordNames;
use super::lookups::member_bits;
use crate::plan::BlockFilter;

pub(super) fn block_filter(
    filter: &BlockFilter,
    actions: &Actions,
    name: &Ident,
    machine: &TokenStream,
    keywords: Option<&KeywordNames>,
) -> TokenStream {
    let [word, space, blank] = filter.classes().map(member_bits);
    let roles = (0..=u8::MAX).zip(&filter.pieces).flat_map(|(byte, piece)| {
        let action = piece.map_or(Action(0), |piece| actions.of_rule(piece.rule));
        let group = piece.map_or(ByteRole::NEVER_WHOLE, |piece| 1 << piece.group);
        let extended =
            filter.extenders.iter().enumerate().filter(|(_, extenders)| extenders.contains(byte));
        let extends = extended.fold(ByteRole::NEVER_WHOLE, |bits, (group, _)| bits | 1 << group);
        ByteRole { action, group, extends }.encode()
    });
    let roles = Literal::byte_string(&roles.collect::<Vec<u8>>());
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
            fn space(vector: rt::Vector) -> u16 {
                #space
            }

            #[inline(always)]
            fn blank(vector: rt::Vector) -> u16 {
                #blank
            }

            #[inline(always)]
            fn roles() -> &'static [rt::ByteRole; 256] {
                static ROLES: [rt::ByteRole; 256] = rt::ByteRole::decode_all(#roles);
                &ROLES
            }

            #[inline(always)]
            fn keyword(head: u64, len: usize, action: rt::Action) -> rt::Action {
                #keyword
            }

            #[inline(always)]
            fn machine(bytes: &[u8], at: usize, previous: rt::Previous) -> rt::Found {
                #machine
            }
        }
    }
}
