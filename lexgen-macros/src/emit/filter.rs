//! The `BlockFilter` impl of a mode.

use lexgen_grammar::table::Actions;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::action_number;
use super::lookups::member_bits;
use crate::plan::Filter;

/// The group of the pieces that are never whole: every byte extends it.
const NEVER_WHOLE: u16 = 1 << 15;

pub(super) fn block_filter(
    filter: &Filter,
    actions: &Actions,
    name: &Ident,
    machine: &Ident,
    keywords: Option<&Ident>,
) -> TokenStream {
    let (word, blank) = (member_bits(&filter.word), member_bits(&filter.blank));
    let pieces = filter.pieces.iter().map(|piece| {
        let action = piece
            .map_or(Literal::u16_unsuffixed(0), |piece| action_number(actions.of_rule(piece.rule)));
        let group = Literal::u16_unsuffixed(piece.map_or(NEVER_WHOLE, |piece| 1 << piece.group));
        quote!([#action, #group])
    });
    let extends = (0..=u8::MAX).map(|byte| {
        let groups =
            filter.extenders.iter().enumerate().filter(|(_, extenders)| extenders.contains(byte));
        Literal::u16_unsuffixed(groups.fold(NEVER_WHOLE, |bits, (group, _)| bits | 1 << group))
    });
    let keyword = keywords
        .map_or_else(|| quote!(action), |keywords| quote!(#keywords.probe(head, len, action)));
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
            fn piece(first: u8) -> rt::Piece {
                static PIECES: [[u16; 2]; 256] = [#(#pieces),*];
                let [action, group] = PIECES[first as usize];
                rt::Piece { action, group }
            }

            #[inline(always)]
            fn extends(after: u8) -> u16 {
                static EXTENDS: [u16; 256] = [#(#extends),*];
                EXTENDS[after as usize]
            }

            #[inline(always)]
            fn keyword(head: u64, len: usize, action: rt::Action) -> rt::Action {
                #keyword
            }

            #[inline(always)]
            fn machine(bytes: &[u8], place: &mut rt::Place) -> rt::Action {
                #machine(bytes, place)
            }
        }
    }
}
