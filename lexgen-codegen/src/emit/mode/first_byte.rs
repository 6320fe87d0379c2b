//! The start state: the first byte of a token goes through one table.
//!
//! Blanks and one-byte tokens are told by a compare each, which costs less than the jump to the other states.

use lexgen_automata::RuleId;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::ModeCode;
use crate::plan::{ByteSet, Exit, Jump};

/// The table's entry for a blank. No rule begins with a byte whose entry is 0. After this come the
/// entries that jump to a state, and then one for each action, for the bytes that are whole tokens.
const BLANK: u16 = 1;

impl ModeCode<'_, '_> {
    pub(super) fn first_byte(&mut self) -> TokenStream {
        let (blanks, roots) = (self.mode.blanks, &self.mode.structure.roots);
        let mut singles: Vec<(ByteSet, RuleId)> = Vec::new();
        let mut entries: Vec<(ByteSet, u16)> = vec![(blanks, BLANK)];
        let mut arms: Vec<TokenStream> = Vec::new();
        for (bytes, jump) in self.edges(roots[0]) {
            if let Some(rule) = self.one_byte_token(jump) {
                singles.push((bytes, rule));
            } else {
                let entry = BLANK + entries.len() as u16;
                entries.push((bytes, entry));
                let (entry, jump) = (Literal::u16_unsuffixed(entry), self.jump(jump));
                arms.push(quote!(#entry => { #jump }));
            }
        }
        let contextual = self.mode.graph.contextual_bytes();
        if let (&[_, line_start, mid_line], false) = (&roots[..], contextual.is_empty()) {
            let entry = BLANK + entries.len() as u16;
            entries.push((contextual, entry));
            let (entry, [line_start, mid_line]) = (
                Literal::u16_unsuffixed(entry),
                [line_start, mid_line].map(|root| self.state(root)),
            );
            arms.push(quote!(#entry => {
                at = start;
                if rt::at_line_start(bytes, at) { #line_start } else { #mid_line }
            }));
        }
        let first_action = BLANK + entries.len() as u16;
        let entry_of = |rule: RuleId| first_action + self.table.actions.of_rule(rule).0 as u16;
        entries.extend(singles.into_iter().map(|(bytes, rule)| (bytes, entry_of(rule))));

        let table = self.lookups.table(entries);
        let entry_at = quote!(#table[bytes[at] as usize] as u32);
        let pass_blanks = (!blanks.is_empty()).then(|| pass_blanks(&entry_at));
        let (first_action, unmatched) =
            (Literal::u16_unsuffixed(first_action), self.exit(&Exit::Unmatched));
        quote! {
            let mut first = #entry_at;
            #pass_blanks
            at += 1;
            if first >= #first_action {
                break 'token rt::Action(first - #first_action);
            }
            match first { #(#arms)* _ => { #unmatched } }
        }
    }

    fn one_byte_token(&self, jump: Jump) -> Option<RuleId> {
        let Jump::Forward(instance) = jump else { return None };
        let node = self.node(instance);
        let Exit::Accept(rule) = node.exit else { return None };
        (node.is_leaf() && !self.is_identifier(rule) && !self.grammar.rule(rule).is_plain_skip())
            .then_some(rule)
    }
}

/// Moves `first` on to the first byte that is no blank. A lone blank is common, and takes one test.
fn pass_blanks(entry_at: &TokenStream) -> TokenStream {
    let blank = Literal::u16_unsuffixed(BLANK);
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
}
