//! The `Machine` impl: the packed table, and a function for each mode.

use lexgen_grammar::table::PackedTable;
use lexgen_grammar::{Grammar, Rule};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::lookups::Lookups;
use super::mode::{Exits, ModeCode};
use super::{filter, keywords, number};
use crate::plan::Plan;

pub(crate) fn machine(grammar: &Grammar, table: &PackedTable, plan: &Plan) -> TokenStream {
    let mut lookups = Lookups::new(plan.tuning.vectors);
    let mut items = TokenStream::new();
    let mut scans: Vec<TokenStream> = Vec::new();
    for mode in &plan.modes {
        let function = format_ident!("scan_{}", mode.id.0);
        let keywords =
            mode.keywords.as_ref().map(|keywords| keywords::table(keywords, mode.id, &mut items));
        let mut code =
            ModeCode { grammar, table, plan, mode, lookups: &mut lookups, exits: Exits::default() };
        items.extend(code.function(&function, keywords.as_ref()));
        scans.push(match &mode.filter {
            Some(plan) => {
                let name = format_ident!("Filter{}", mode.id.0);
                items.extend(filter::block_filter(plan, &table.actions, &name, &function, keywords.as_ref()));
                quote!(if VECTORS { rt::scan_filtered::<#name>(bytes, place, block) } else { place.take(#function(bytes, place.end)) })
            }
            None => quote!(place.take(#function(bytes, place.end))),
        });
    }
    let numbers = (1..scans.len()).map(number);
    let (main, others) = (&scans[0], &scans[1..]);

    let has_modes =
        grammar.modes.len() > 1 || grammar.rules.iter().any(|rule| rule.mode_change.is_some());
    let depth = if has_modes { quote!({ rt::MAX_MODE_DEPTH }) } else { quote!(0) };
    let ends_silently = !has_modes && grammar.end.is_none();
    let has_effects = has_modes || grammar.rules.iter().any(Rule::has_effects);
    let dead_ends = number(table.dead_end_capacity);
    let [units, direct] = [table.actions.units, table.actions.direct].map(Literal::u32_unsuffixed);
    let (bytes, rule_names, mode_names) =
        (Literal::byte_string(&table.bytes), &table.rule_names, &table.mode_names);
    let debug_vectors = plan.tuning.debug_vectors;
    let lookups = lookups.into_items();
    quote! {
        static TABLE: rt::Table = rt::Table::new(#bytes, &[#(#rule_names),*], &[#(#mode_names),*]);
        const VECTORS: bool = #debug_vectors || !::core::cfg!(debug_assertions);

        impl rt::Machine for __LexgenMachine {
            type Frames = rt::ArrayVec<rt::Frame, #depth>;
            type DeadEnds = rt::ArrayVec<rt::Dead, #dead_ends>;

            const UNITS: u32 = #units;
            const DIRECT: u32 = #direct;
            const ENDS_SILENTLY: bool = #ends_silently;
            const HAS_EFFECTS: bool = #has_effects;

            #[inline]
            fn table(self) -> &'static rt::Table {
                &TABLE
            }

            #[inline(always)]
            fn scan<'b>(self, mode: rt::ModeId, bytes: &'b [u8], place: &mut rt::Place, block: &mut impl rt::BlockHolder<'b>) -> rt::Action {
                match mode.0 { #(#numbers => #others,)* _ => #main }
            }
        }

        #items
        #lookups
    }
}

/// Stands in for the machine of a grammar with mistakes. The build fails, so it never runs.
pub(crate) fn stub_machine() -> TokenStream {
    quote! {
        impl rt::Machine for __LexgenMachine {
            type Frames = rt::ArrayVec<rt::Frame, 0>;
            type DeadEnds = rt::ArrayVec<rt::Dead, 0>;

            const UNITS: u32 = 0;
            const DIRECT: u32 = 0;
            const ENDS_SILENTLY: bool = true;
            const HAS_EFFECTS: bool = false;

            fn table(self) -> &'static rt::Table {
                ::core::unreachable!()
            }

            fn scan<'b>(self, _: rt::ModeId, _: &'b [u8], _: &mut rt::Place, _: &mut impl rt::BlockHolder<'b>) -> rt::Action {
                ::core::unreachable!()
            }
        }
    }
}
