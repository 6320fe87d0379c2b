//! The function that lexes one token of a mode: its states as nested blocks and loops.
//!
//! It keeps no record of the last match. A state that cannot go on knows what that means, or else
//! answers `STUCK`, and the runtime's interpreter scans the token again with retraction.

mod first_byte;
mod state;

use lexgen_automata::RuleId;
use lexgen_grammar::Grammar;
use lexgen_grammar::table::PackedTable;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;
use syn::Lifetime;

use super::keywords::KeywordNames;
use super::lookups::Lookups;
use super::number;
use crate::plan::{ByteSet, Exit, InstanceId, Jump, ModePlan, Node, Plan};

pub(super) struct ModeCode<'a, 't> {
    pub(super) grammar: &'a Grammar,
    pub(super) table: &'a PackedTable,
    pub(super) plan: &'a Plan,
    pub(super) mode: &'a ModePlan,
    pub(super) lookups: &'a mut Lookups<'t>,
    pub(super) exits: SharedExits,
}

/// Which of the shared ways out the states have taken. The others are left out, or they would be dead code.
#[derive(Default)]
pub(super) struct SharedExits {
    word: bool,
    cold: bool,
}

impl<'a> ModeCode<'a, '_> {
    pub(super) fn function(
        &mut self,
        name: &Ident,
        keywords: Option<&KeywordNames>,
    ) -> TokenStream {
        let structure = &self.mode.structure;
        let first_byte = self.first_byte();
        let mut states = self.blocks(first_byte, &structure.body);
        if let Some(KeywordNames { table, hash }) = keywords.filter(|_| self.exits.word) {
            states = quote! {
                let action: rt::Action = 'word: { #states };
                break 'token #table.find(#hash, bytes, start, at, action);
            };
        }
        if self.exits.cold {
            let mode = number(self.mode.id.0);
            states = quote! {
                'cold: { #states }
                let found = rt::scan_table(&TABLE, rt::StartCondition { mode: rt::ModeId(#mode), previous }, bytes, start);
                at = found.end;
                break 'token found.action;
            };
        }
        // The attribute is left out of debug builds, where inlining would only add code.
        let inline = if self.plan.is_inlined(self.mode) {
            quote!(#[cfg_attr(not(debug_assertions), inline(always))])
        } else {
            quote!(#[inline(never)])
        };
        let doc =
            format!("Lexes one token of the mode `{}`.", self.table.mode_names[self.mode.id.0]);
        // A lexer that never asks for the previous token spends no register on it.
        let (parameter, constant) = if self.table.previous.is_empty() {
            (None, Some(quote!(let previous = rt::Previous::NONE;)))
        } else {
            (Some(quote!(previous: rt::Previous)), None)
        };
        quote! {
            #[doc = #doc]
            #inline
            fn #name(bytes: &[u8], mut at: usize, #parameter) -> rt::Found {
                #constant
                let len = bytes.len();
                let mut start = at;
                let action = 'token: loop {
                    if at >= len {
                        rt::rare();
                        break 'token rt::Action::END;
                    }
                    start = at;
                    #states
                };
                rt::Found { action, start, end: at }
            }
        }
    }

    /// `head`, and after it each of `body` that is reached from several places, behind a block to break from.
    fn blocks(&mut self, head: TokenStream, body: &[InstanceId]) -> TokenStream {
        let joins: Vec<InstanceId> =
            body.iter().copied().filter(|&instance| self.is_join(instance)).collect();
        joins.into_iter().fold(head, |before, instance| {
            let (label, code) = (label("to", instance), self.instance(instance));
            quote!(#label: { #before } #code)
        })
    }

    fn is_join(&self, instance: InstanceId) -> bool {
        self.mode.structure.instance(instance).uses > 1 && !self.node(instance).is_leaf()
    }

    fn instance(&mut self, id: InstanceId) -> TokenStream {
        let state = self.state(id);
        let Some(body) = &self.mode.structure.instance(id).body else { return state };
        let (label, body) = (label("loop", id), self.blocks(state, body));
        quote!(#label: loop { #body })
    }

    fn jump(&mut self, jump: Jump) -> TokenStream {
        match jump {
            Jump::Cold => {
                self.exits.cold = true;
                quote!(break 'cold;)
            }
            Jump::Back(head) => {
                let label = label("loop", head);
                quote!(continue #label;)
            }
            Jump::Forward(instance) if self.is_join(instance) => {
                let label = label("to", instance);
                quote!(break #label;)
            }
            Jump::Forward(instance) => self.instance(instance),
        }
    }

    fn exit(&mut self, exit: &Exit) -> TokenStream {
        match exit {
            Exit::Accept(rule) => self.accept(*rule),
            Exit::Retract(rule, len) => {
                let (len, accept) = (number(*len), self.accept(*rule));
                quote!(at -= #len; #accept)
            }
            Exit::Conditional(candidates) => {
                let list = Literal::u16_unsuffixed(self.table.assertions.ids[candidates].0);
                quote!(break 'token rt::first_allowed(&TABLE, rt::CandidatesId(#list), bytes, at);)
            }
            Exit::Unmatched => quote!(break 'token rt::Action::UNMATCHED;),
            Exit::Stuck => quote!(rt::rare(); break 'token rt::Action::STUCK;),
        }
    }

    fn accept(&mut self, rule: RuleId) -> TokenStream {
        if self.grammar.rule(rule).is_plain_skip() {
            return quote!(continue 'token;);
        }
        let action = self.lookups.action(self.table.actions.of_rule(rule));
        if self.is_identifier(rule) {
            self.exits.word = true;
            quote!(break 'word #action;)
        } else {
            quote!(break 'token #action;)
        }
    }

    fn is_identifier(&self, rule: RuleId) -> bool {
        self.mode.keywords.is_some() && self.plan.identifiers.contains(&rule)
    }

    fn edges(&self, instance: InstanceId) -> Vec<(ByteSet, Jump)> {
        let bytes = self.node(instance).edges.iter().map(|&(bytes, _)| bytes);
        bytes.zip(self.mode.structure.instance(instance).jumps.iter().copied()).collect()
    }

    fn node(&self, instance: InstanceId) -> &'a Node {
        self.mode.graph.node(self.mode.structure.instance(instance).node)
    }
}

fn label(stem: &str, instance: InstanceId) -> Lifetime {
    Lifetime::new(&format!("'{stem}_{}", instance.0), Span::call_site())
}
