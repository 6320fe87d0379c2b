//! The machine's part in groups: their data in the table, and a compiled pass for each rule.

use lexgen_automata::tags::TaggedDfa;
use lexgen_format::{Boundary, Group};
use lexgen_grammar::table::{PackedGroups, PackedTable};
use lexgen_grammar::{Asks, Grammar};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::lookups::Lookups;
use super::table::action;
use super::tag_pass::TagPass;
use super::values::local;
use super::{action_number, number};
use crate::plan::Plan;

/// A tagged DFA with more states than this is left to the interpreter.
const MOST_COMPILED_STATES: usize = 192;

/// An entry of `Table::groups`.
pub(super) fn table_entry(groups: &PackedGroups) -> TokenStream {
    let (action, list, program) =
        (action(groups.action), groups.list.iter().map(group), &groups.program);
    let [states, edges, operations] =
        [&program.states, &program.edges, &program.operations].map(|it| Literal::byte_string(it));
    quote!(rt::Groups {
        action: #action,
        list: &[#(#list),*],
        program: rt::TagProgram { states: #states, edges: #edges, operations: #operations },
    })
}

fn group(Group { name, start, end }: &Group<String>) -> TokenStream {
    let [start, end] = [start, end].map(|boundary| match boundary {
        Boundary::AfterStart(distance) => quote!(rt::Boundary::AfterStart(#distance)),
        Boundary::BeforeEnd(distance) => quote!(rt::Boundary::BeforeEnd(#distance)),
        Boundary::BeforeTag(tag, distance) => quote!(rt::Boundary::BeforeTag(#tag, #distance)),
    });
    quote!(rt::Group { name: #name, start: #start, end: #end })
}

/// The items of the `Machine` impl that concern groups. The passes themselves go to `lookups`.
pub(super) fn machine_items(
    grammar: &Grammar,
    table: &PackedTable,
    Plan { groups: automata, tuning, .. }: &Plan,
    lookups: &mut Lookups<'_>,
) -> TokenStream {
    let room = if grammar.rules.iter().any(|rule| rule.callback_asks() != Asks::No) {
        quote!(::core::option::Option<rt::Matched>)
    } else {
        quote!(())
    };
    let refusal = automata.oversized.first().map(|(rule, message)| {
        let panic = quote_spanned!(grammar.rule(*rule).span()=> ::core::panic!("{}", #message));
        quote!(const GROUPS_FIT: () = #panic;)
    });

    let compile = |groups: &PackedGroups| {
        let tagged = &automata.tagged[&table.actions.outcomes[groups.action.0 as usize].rule()?];
        let is_compiled = tuning.tag_passes && tagged.states().len() <= MOST_COMPILED_STATES;
        is_compiled.then(|| arm(groups, tagged, lookups))
    };
    let arms: TokenStream = table.groups.iter().filter_map(compile).collect();
    let find_groups = (!arms.is_empty()).then(|| {
        quote! {
            #[inline(always)]
            fn find_groups(
                self,
                action: rt::Action,
                bytes: &[u8],
                len: usize,
                mut found: impl ::core::ops::FnMut(usize, ::core::ops::Range<usize>),
            ) {
                match action.0 { #arms _ => rt::find_groups(&TABLE, action, &bytes[..len], &mut found) }
            }
        }
    });
    quote! {
        type Matched = #room;
        #refusal
        #find_groups
    }
}

/// The arm that finds the groups of one rule. Each is written out, so that its offsets are constants.
fn arm(groups: &PackedGroups, tagged: &TaggedDfa, lookups: &mut Lookups<'_>) -> TokenStream {
    let (action, tags, span) = (action_number(groups.action), local("tags"), local("span"));
    let pass = if tagged.tag_count() == 0 {
        quote!([])
    } else {
        let name = format_ident!("tags_{}", groups.action.0);
        let function = TagPass::new(tagged, lookups).function(&name);
        lookups.add(function);
        quote!(#name(bytes, len))
    };
    let (indexes, list) = ((0..groups.list.len()).map(number), groups.list.iter().map(group));
    quote!(#action => {
        let #tags = #pass;
        #(if let Some(#span) = (#list).span(len, &#tags) { found(#indexes, #span); })*
    })
}
