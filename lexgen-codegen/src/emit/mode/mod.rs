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
use crate::plan::{ByteSet, Jump, ModePlan, Node, Plan, Stop, UnitId};

pub(super) struct ModeCode<'a> {
    pub(super) grammar: &'a Grammar,
    pub(super) table: &'a PackedTable,
    pub(super) plan: &'a Plan,
    pub(super) mode: &'a ModePlan,
    pub(super) lookups: &'a mut Lookups,
    pub(super) exits: Exits,
}

/// Which of the shared ways out the states have taken. The others are left out, or they would be dead code.
#[derive(Default)]
pub(super) struct Exits {
    word: bool,
    cold: bool,
}

impl<'a> ModeCode<'a> {
    pub(super) fn function(
        &mut self,
        name: &Ident,
        keywords: Option<&KeywordNames>,
    ) -> TokenStream {
        let structure = &self.mode.structure;
        let roots: Vec<TokenStream> = structure.roots.iter().map(|&root| self.root(root)).collect();
        let first_byte = match &roots[..] {
            [line_start, mid_line] => {
                quote!(if rt::at_line_start(bytes, at) { #line_start } else { #mid_line })
            }
            roots => quote!(#(#roots)*),
        };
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
                let (action, end) = TABLE.run(rt::ModeId(#mode), bytes, start);
                at = end;
                break 'token action;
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
        quote! {
            #[doc = #doc]
            #inline
            fn #name(bytes: &[u8], mut at: usize) -> rt::Found {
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
    fn blocks(&mut self, head: TokenStream, body: &[UnitId]) -> TokenStream {
        let joins: Vec<UnitId> = body.iter().copied().filter(|&unit| self.is_join(unit)).collect();
        joins.into_iter().fold(head, |before, unit| {
            let (label, code) = (label("to", unit), self.unit(unit));
            quote!(#label: { #before } #code)
        })
    }

    fn is_join(&self, unit: UnitId) -> bool {
        self.mode.structure.unit(unit).uses > 1 && !self.node(unit).is_leaf()
    }

    fn unit(&mut self, id: UnitId) -> TokenStream {
        let state = self.state(id);
        let Some(body) = &self.mode.structure.unit(id).body else { return state };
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
            Jump::Forward(unit) if self.is_join(unit) => {
                let label = label("to", unit);
                quote!(break #label;)
            }
            Jump::Forward(unit) => self.unit(unit),
        }
    }

    fn stop(&mut self, stop: &Stop) -> TokenStream {
        match stop {
            Stop::Accept(rule) => self.accept(*rule),
            Stop::Retract(rule, len) => {
                let (len, accept) = (number(*len), self.accept(*rule));
                quote!(at -= #len; #accept)
            }
            Stop::Guarded(candidates) => {
                let list = Literal::u32_unsuffixed(self.table.guard_lists[candidates].0);
                quote!(break 'token TABLE.first_allowed(rt::GuardListId(#list), bytes, at);)
            }
            Stop::Stuck => quote!(rt::rare(); break 'token rt::Action::STUCK;),
        }
    }

    fn accept(&mut self, rule: RuleId) -> TokenStream {
        if self.grammar.rule(rule).is_plain_skip() {
            return quote!(continue 'token;);
        }
        let action = self.lookups.action(self.table.actions.of_rule(rule), self.table);
        if self.is_host(rule) {
            self.exits.word = true;
            quote!(break 'word #action;)
        } else {
            quote!(break 'token #action;)
        }
    }

    fn is_host(&self, rule: RuleId) -> bool {
        self.mode.keywords.is_some() && self.plan.hosts.contains(&rule)
    }

    fn edges(&self, unit: UnitId) -> Vec<(ByteSet, Jump)> {
        let bytes = self.node(unit).edges.iter().map(|&(bytes, _)| bytes);
        bytes.zip(self.mode.structure.unit(unit).jumps.iter().copied()).collect()
    }

    fn node(&self, unit: UnitId) -> &'a Node {
        self.mode.graph.node(self.mode.structure.unit(unit).node)
    }
}

fn label(stem: &str, unit: UnitId) -> Lifetime {
    Lifetime::new(&format!("'{stem}_{}", unit.0), Span::call_site())
}
