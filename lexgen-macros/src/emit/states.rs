//! The function that lexes one token of a mode: its states as nested blocks and loops.
//!
//! It keeps no record of the last match. A state that cannot go on knows what that means, or else
//! answers `STUCK`, and the runtime's interpreter scans the token again with retraction.

use lexgen_automata::RuleId;
use lexgen_grammar::Grammar;
use lexgen_grammar::table::PackedTable;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;
use syn::Lifetime;

use super::keywords::KeywordNames;
use super::lookups::{Lookups, pattern};
use super::{action_number, number};
use crate::plan::{ByteSet, Jump, ModePlan, Node, Plan, Stop, UnitId};

/// A state with more byte ranges than this looks its next byte up in a table.
const MOST_COMPARED_RANGES: usize = 3;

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
        let inline = if self.plan.is_inlined(self.mode) {
            quote!(#[cfg_attr(not(debug_assertions), inline(always))])
        } else {
            quote!(#[inline(never)])
        };
        quote! {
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

    /// The first byte goes through one table. Blanks and one-byte tokens are told by a compare each,
    /// which costs less than the jump to the other states.
    fn root(&mut self, id: UnitId) -> TokenStream {
        const BLANK: u16 = 1;
        let blanks = self.mode.blanks;
        let (mut singles, mut others): (Vec<(ByteSet, RuleId)>, Vec<(ByteSet, Jump)>) =
            (Vec::new(), Vec::new());
        for (bytes, jump) in self.edges(id) {
            match self.one_byte_token(jump) {
                Some(rule) => singles.push((bytes, rule)),
                None => others.push((bytes & !blanks, jump)),
            }
        }
        let first_single = BLANK + 1 + others.len() as u16;
        let entry = |rule: RuleId| first_single + self.table.actions.of_rule(rule).0 as u16;
        let singles = singles.iter().map(|&(bytes, rule)| (bytes, entry(rule)));
        let entries = others.iter().map(|&(bytes, _)| bytes).zip(BLANK + 1..);
        let table = self.lookups.table(entries.chain(singles).chain([(blanks, BLANK)]));

        let numbered = (BLANK + 1..).map(Literal::u16_unsuffixed).zip(others);
        let (numbers, arms): (Vec<Literal>, Vec<TokenStream>) = numbered
            .filter(|(_, (bytes, _))| !bytes.is_empty())
            .map(|(number, (_, jump))| (number, self.jump(jump)))
            .unzip();
        let [blank, first_single] = [BLANK, first_single].map(Literal::u16_unsuffixed);
        let stuck = self.stop(&Stop::Stuck);
        let entry_at = quote!(#table[bytes[at] as usize] as u32);
        let pass_blanks = (!blanks.is_empty()).then(|| {
            quote! {
                if first == #blank {
                    'blanks: {
                        at += 1;
                        if at < len {
                            first = #entry_at;
                            if first != #blank {
                                break 'blanks;
                            }
                            if VECTORS {
                                at = rt::pass_repeats(bytes, at);
                            }
                        }
                        while at < len {
                            first = #entry_at;
                            if first != #blank {
                                break 'blanks;
                            }
                            at += 1;
                        }
                        rt::rare();
                        break 'token rt::Action::END;
                    }
                    start = at;
                }
            }
        });
        quote! {
            let mut first = #entry_at;
            #pass_blanks
            at += 1;
            if first >= #first_single {
                break 'token rt::Action(first - #first_single);
            }
            match first {
                #(#numbers => { #arms })*
                _ => { #stuck }
            }
        }
    }

    fn one_byte_token(&self, jump: Jump) -> Option<RuleId> {
        let Jump::Forward(unit) = jump else { return None };
        let node = self.node(unit);
        let Stop::Accept(rule) = node.stop else { return None };
        (node.is_leaf() && !self.is_host(rule) && !self.grammar.rule(rule).is_plain_skip())
            .then_some(rule)
    }

    fn state(&mut self, id: UnitId) -> TokenStream {
        let node = self.node(id);
        let run = (!node.run.is_empty()).then(|| {
            let run = self.lookups.run(node.run);
            let first_bytes = node.short_run.then(|| {
                let members = pattern(node.run);
                quote! {
                    if at >= len {
                        rt::rare();
                        break 'run;
                    }
                    match bytes[at] { #members => at += 1, _ => break 'run }
                }
            });
            match first_bytes {
                Some(step) => quote!('run: { #step #step at = #run(bytes, at); }),
                None => quote!(at = #run(bytes, at);),
            }
        });
        let leap = (!node.leap.is_empty()).then(|| {
            let run = self.lookups.run(node.leap);
            quote! {
                let stop = #run(bytes, at);
                at = if stop > at { stop - 1 } else { at };
            }
        });
        let stop = self.stop(&node.stop);
        let edges = self.edges(id);
        if edges.is_empty() {
            return quote!(#run #stop);
        }

        let ranges = edges
            .iter()
            .flat_map(|(bytes, _)| bytes.ranges())
            .filter(|range| range.len() > 1)
            .count();
        let (next, patterns): (TokenStream, Vec<TokenStream>) = if ranges > MOST_COMPARED_RANGES {
            let table = self.lookups.table(edges.iter().map(|&(bytes, _)| bytes).zip(1..));
            (
                quote!(#table[bytes[at] as usize]),
                (1..=edges.len()).map(number).map(|entry| quote!(#entry)).collect(),
            )
        } else {
            (quote!(bytes[at]), edges.iter().map(|&(bytes, _)| pattern(bytes)).collect())
        };
        let jumps: Vec<TokenStream> = edges.iter().map(|&(_, jump)| self.jump(jump)).collect();
        // At the end of a buffer, more may come that makes a retraction wrong.
        let at_end =
            matches!(node.stop, Stop::Retract(..)).then(|| quote!(break 'token rt::Action::STUCK;));
        quote! {
            #run
            #leap
            if at < len {
                match #next { #(#patterns => { at += 1; #jumps })* _ => {} }
            } else {
                rt::rare();
                #at_end
            }
            #stop
        }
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
                let list = Literal::u32_unsuffixed(self.table.guard_lists[candidates]);
                quote!(break 'token TABLE.first_allowed(rt::GuardListId(#list), bytes, at);)
            }
            Stop::Stuck => quote!(rt::rare(); break 'token rt::Action::STUCK;),
        }
    }

    fn accept(&mut self, rule: RuleId) -> TokenStream {
        let action = action_number(self.table.actions.of_rule(rule));
        if self.grammar.rule(rule).is_plain_skip() {
            quote!(continue 'token;)
        } else if self.is_host(rule) {
            self.exits.word = true;
            quote!(break 'word rt::Action(#action);)
        } else {
            quote!(break 'token rt::Action(#action);)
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
