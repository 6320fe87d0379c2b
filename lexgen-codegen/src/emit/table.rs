//! The packed table, as a constant expression.

use lexgen_format::{
    Action, Candidate, CharLoop, CharSet, CharSetId, Closer, Cut, Effects, Forbidden, Heads,
    ModeChange, Previous, Question, Recovery, Settings, SideId, StateId,
};
use lexgen_grammar::Choice;
use lexgen_grammar::table::PackedTable;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::action_number;

/// The items `SETTINGS` and `TABLE`.
pub(super) fn table(table: &PackedTable) -> TokenStream {
    let (settings, table) = (settings(&table.settings), expression(table, &quote!(SETTINGS)));
    quote! {
        const SETTINGS: rt::Settings = #settings;
        static TABLE: rt::Table = #table;
    }
}

fn expression(table: &PackedTable, its_settings: &TokenStream) -> TokenStream {
    let [columns, cells, states] =
        [table.columns.as_flattened(), table.cells.as_flattened(), table.states.as_flattened()]
            .map(Literal::byte_string);
    let char_loops = table.char_loops.iter().map(|CharLoop { state: looping, members }| {
        let looping = state(*looping);
        quote!(rt::CharLoop { state: #looping, members: [#(#members),*] })
    });
    let starts = table.starts.iter().map(start);
    let previous = table.previous.iter().map(|&it| option(it, previous));
    let sides = table.sides.iter().map(|side| expression(side, &settings(&side.settings)));
    let effects = table.effects.iter().map(effects);
    let candidates = table.assertions.lists.iter().map(|list| {
        let list = list.iter().map(candidate);
        quote!(&[#(#list),*])
    });
    let sets = table.assertions.sets.iter().map(char_set);
    let groups = table.groups.iter().map(super::groups::table_entry);
    let PackedTable { rule_names, mode_names, .. } = table;
    quote! {
        rt::Table {
            settings: #its_settings,
            columns: #columns.as_chunks().0.first_chunk().unwrap(),
            cells: #cells.as_chunks().0,
            states: #states.as_chunks().0,
            char_loops: &[#(#char_loops),*],
            starts: &[#(#starts),*],
            previous: &[#(#previous),*],
            sides: &[#(#sides),*],
            effects: &[#(#effects),*],
            candidates: &[#(#candidates),*],
            sets: &[#(#sets),*],
            groups: &[#(#groups),*],
            rule_names: &[#(#rule_names),*],
            mode_names: &[#(#mode_names),*],
        }
    }
}

fn settings(settings: &Settings) -> TokenStream {
    let Settings { is_text, skips_mark, look_ahead, unit_actions, direct_actions, .. } = settings;
    let [fallback, end] = [settings.fallback, settings.end].map(|it| option(it, action));
    let recovery = match settings.recovery {
        Recovery::Char => quote!(Char),
        Recovery::Run => quote!(Run),
        Recovery::Token => quote!(Token),
        Recovery::TokenRoundedUp => quote!(TokenRoundedUp),
    };
    quote!(rt::Settings {
        is_text: #is_text,
        skips_mark: #skips_mark,
        recovery: rt::Recovery::#recovery,
        fallback: #fallback,
        end: #end,
        look_ahead: #look_ahead,
        unit_actions: #unit_actions,
        direct_actions: #direct_actions,
    })
}

fn start(choice: &Choice<StateId, Question>) -> TokenStream {
    match choice {
        Choice::Leaf(leaf) => {
            let state = state(*leaf);
            quote!(rt::Start::State(#state))
        }
        Choice::Ask(asked, branches) => {
            let (question, [no, yes]) = (question(*asked), branches.each_ref().map(start));
            quote!(rt::Start::Ask(#question, &[#no, #yes]))
        }
    }
}

pub(super) fn question(question: Question) -> TokenStream {
    match question {
        Question::LineStart => quote!(rt::Question::LineStart),
        Question::InputStart => quote!(rt::Question::InputStart),
        Question::WordBoundary(CharSetId(set)) => {
            quote!(rt::Question::WordBoundary(rt::CharSetId(#set)))
        }
        Question::Preceded(CharSetId(set)) => quote!(rt::Question::Preceded(rt::CharSetId(#set))),
        Question::After(tokens) => quote!(rt::Question::After(#tokens)),
    }
}

fn previous(Previous(class): Previous) -> TokenStream {
    quote!(rt::Previous(#class))
}

fn effects(&Effects { skips, mode_change, cut, ref closer }: &Effects<String>) -> TokenStream {
    let mode_change = option(mode_change, |change| match change {
        ModeChange::Push(lexgen_format::ModeId(mode)) => {
            quote!(rt::ModeChange::Push(rt::ModeId(#mode)))
        }
        ModeChange::Pop => quote!(rt::ModeChange::Pop),
        ModeChange::PopLenient => quote!(rt::ModeChange::PopLenient),
        ModeChange::Switch(lexgen_format::ModeId(mode)) => {
            quote!(rt::ModeChange::Switch(rt::ModeId(#mode)))
        }
    });
    let cut = option(cut, |cut| match cut {
        Cut::Keep(len) => quote!(rt::Cut::Keep(#len)),
        Cut::GiveBack(len) => quote!(rt::Cut::GiveBack(#len)),
        Cut::Search { token, context, lazy } => {
            let [token, context] = [token, context].map(state);
            quote!(rt::Cut::Search { token: #token, context: #context, lazy: #lazy })
        }
    });
    let closer = option(closer.as_ref(), |Closer { table: SideId(side), heads, tag, body }| {
        let heads = match heads {
            Heads::Pairs(pairs) => {
                let pairs = pairs.map(|[first, second]| quote!([#first, #second]));
                quote!(Pairs([#(#pairs),*]))
            }
            Heads::Bytes(bytes) => {
                let bytes = bytes.as_flattened();
                quote!(Bytes([#([#bytes]),*]))
            }
            Heads::Any => quote!(Any),
        };
        let (tag, body) = (option(tag.as_ref(), |it| quote!(#it)), option(*body, |it| quote!(#it)));
        quote!(rt::Closer { table: rt::SideId(#side), heads: rt::Heads::#heads, tag: #tag, body: #body })
    });
    quote!(rt::Effects { skips: #skips, mode_change: #mode_change, cut: #cut, closer: #closer })
}

fn candidate(candidate: &Candidate) -> TokenStream {
    let (action, line_end) = (action(candidate.action), candidate.line_end);
    let [word_boundary, not_before] = [candidate.word_boundary, candidate.not_before]
        .map(|set| option(set, |CharSetId(set)| quote!(rt::CharSetId(#set))));
    let not_at_end = candidate.not_at_end;
    let forbidden = option(
        candidate.forbidden,
        |Forbidden { table: SideId(side), back }| quote!(rt::Forbidden { table: rt::SideId(#side), back: #back }),
    );
    quote!(rt::Candidate {
        forbidden: #forbidden,
        action: #action, line_end: #line_end, word_boundary: #word_boundary, not_before: #not_before,
        not_at_end: #not_at_end
    })
}

fn char_set(CharSet { ascii, of_bytes, ranges }: &CharSet<Vec<u8>>) -> TokenStream {
    let ranges = Literal::byte_string(ranges);
    quote!(rt::CharSet { ascii: #ascii, of_bytes: #of_bytes, ranges: #ranges })
}

pub(super) fn action(action: Action) -> TokenStream {
    if action == Action::CONFIRM {
        return quote!(rt::Action::CONFIRM);
    }
    let number = action_number(action);
    quote!(rt::Action(#number))
}

fn state(StateId(state): StateId) -> TokenStream {
    quote!(rt::StateId(#state))
}

fn option<T>(value: Option<T>, write: impl FnOnce(T) -> TokenStream) -> TokenStream {
    value.map(write).map_or_else(|| quote!(None), |value| quote!(Some(#value)))
}
