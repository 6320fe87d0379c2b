//! The `Machine` impl: the packed table, and a function for each mode.

use lexgen_grammar::table::PackedTable;
use lexgen_grammar::{Grammar, Rule};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::lookups::Lookups;
use super::mode::{ModeCode, SharedExits};
use super::{filter, groups, keywords, number, table::table as table_items};
use crate::plan::Plan;

pub(crate) fn machine(grammar: &Grammar, table: &PackedTable, plan: &Plan) -> TokenStream {
    let mut lookups = Lookups::new(table, plan.tuning.vectors);
    let mut items = TokenStream::new();
    let mut scans: Vec<TokenStream> = Vec::new();
    let mut long_keywords = TokenStream::new();
    let has_previous = !table.previous.is_empty();
    let previous = has_previous.then(|| quote!(previous));
    for mode in &plan.modes {
        let function = format_ident!("scan_{}", mode.id.0);
        let keywords =
            mode.keywords.as_ref().map(|keywords| keywords::table(keywords, mode.id, &mut lookups));
        let mut code = ModeCode {
            grammar,
            table,
            plan,
            mode,
            lookups: &mut lookups,
            exits: SharedExits::default(),
        };
        items.extend(code.function(&function, keywords.as_ref()));
        if let Some(keywords::KeywordNames { table, hash }) = &keywords {
            let mode = number(mode.id.0);
            long_keywords.extend(quote!(#mode => #table.find_long(#hash, bytes),));
        }
        let unfiltered = quote!(bounds.take(#function(bytes, bounds.end, #previous)));
        scans.push(match &mode.filter {
            Some(plan) => {
                let name = format_ident!("BlockFilter{}", mode.id.0);
                let call = quote!(#function(bytes, at, #previous));
                items.extend(filter::block_filter(plan, &table.actions, &name, &call, keywords.as_ref()));
                quote!(if VECTORS { rt::scan_filtered::<#name>(previous, bytes, bounds, block) } else { #unfiltered })
            }
            None => unfiltered,
        });
    }
    let numbers = (1..scans.len()).map(number);
    let (main, others) = (&scans[0], &scans[1..]);

    let groups = groups::machine_items(grammar, table, plan, &mut lookups);
    let has_modes =
        grammar.modes.len() > 1 || grammar.rules.iter().any(|rule| rule.mode_change.is_some());
    let depth = if has_modes { quote!({ rt::MAX_MODE_DEPTH }) } else { quote!(0) };
    let has_effects = has_modes || grammar.rules.iter().any(Rule::has_effects);
    let (memo_capacity, table) = (number(table.memo_capacity), table_items(table));
    let (has_keywords, shares_block) = (!long_keywords.is_empty(), plan.shares_block());
    let has_filter = plan.modes.iter().any(|mode| mode.filter.is_some());
    let is_plain = !has_effects && grammar.rules.iter().all(|rule| rule.callback.is_none());
    let (is_large, longest_retraction) = (plan.is_large(), number(plan.longest_retraction()));
    let has_closers = grammar.rules.iter().any(|rule| rule.until.is_some());
    let body = if has_closers { quote!(::core::option::Option<rt::Body>) } else { quote!(()) };
    let debug_vectors = plan.tuning.debug_vectors;
    let lookups = lookups.into_items();
    quote! {
        #table
        const VECTORS: bool = rt::HAS_VECTORS && (#debug_vectors || !::core::cfg!(debug_assertions));

        impl rt::Machine for __LexgenMachine {
            type Frames = rt::ArrayVec<rt::Frame, #depth>;
            type FailedScans = rt::ArrayVec<rt::FailedScan, { #memo_capacity + rt::CARRIED_SCANS }>;
            type Body = #body;

            const HAS_PREVIOUS: bool = #has_previous;
            const HAS_EFFECTS: bool = #has_effects;
            const HAS_KEYWORDS: bool = #has_keywords;
            const HAS_FILTER: bool = #has_filter;
            const IS_PLAIN: bool = #is_plain;
            const IS_LARGE: bool = #is_large;
            const LONGEST_RETRACTION: usize = #longest_retraction;
            const SHARES_BLOCK: bool = #shares_block;

            #[inline]
            fn table(self) -> &'static rt::Table {
                &TABLE
            }

            #[inline(always)]
            fn settings(self) -> &'static rt::Settings {
                &SETTINGS
            }

            #[inline(always)]
            fn scan<'b>(self, condition: rt::StartCondition, bytes: &'b [u8], bounds: &mut rt::Bounds, block: &mut impl rt::BlockHolder<'b>) -> rt::Action {
                let rt::StartCondition { mode, previous } = condition;
                match mode.0 { #(#numbers => #others,)* _ => #main }
            }

            #[inline]
            fn long_keyword(self, mode: rt::ModeId, bytes: &[u8]) -> rt::Action {
                match mode.0 { #long_keywords _ => rt::Action::CONFIRM }
            }

            #groups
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
            type FailedScans = rt::ArrayVec<rt::FailedScan, 0>;
            type Matched = ();
            type Body = ();

            fn table(self) -> &'static rt::Table {
                ::core::unreachable!()
            }

            fn settings(self) -> &'static rt::Settings {
                ::core::unreachable!()
            }

            fn scan<'b>(self, _: rt::StartCondition, _: &'b [u8], _: &mut rt::Bounds, _: &mut impl rt::BlockHolder<'b>) -> rt::Action {
                ::core::unreachable!()
            }
        }
    }
}
