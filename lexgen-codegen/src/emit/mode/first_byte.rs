//! The start state: the first byte of a token goes through one table.
//!
//! Blanks and one-byte tokens are told by a compare each, which costs less than the jump to the other states.

use lexgen_automata::RuleId;
use lexgen_format::StateId;
use lexgen_grammar::Choice;
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

use super::ModeCode;
use crate::emit::table::question;
use crate::emit::{exhaustive, number};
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
        if !contextual.is_empty() {
            let entry = BLANK + entries.len() as u16;
            entries.push((contextual, entry));
            let (entry, roots) = (Literal::u16_unsuffixed(entry), self.in_context());
            arms.push(quote!(#entry => { at = start; #roots }));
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

    /// Chooses a root by the left context, and takes the first byte from there.
    fn in_context(&mut self) -> TokenStream {
        fn ask(choice: &Choice<usize, TokenStream>) -> TokenStream {
            match choice {
                Choice::Leaf(root) => number(*root).into_token_stream(),
                Choice::Ask(question, branches) => {
                    let [no, yes] = branches.each_ref().map(ask);
                    quote!(if rt::answer(&TABLE, #question, previous, bytes, at) { #yes } else { #no })
                }
            }
        }
        let mut leaves = self.mode.graph.root_of_leaf.iter();
        let mut root = |_: &StateId| leaves.next().map_or(0, |root| root.0);
        let chosen =
            ask(&self.table.starts[self.mode.id.0].map(&mut root, &mut |it| question(*it)));
        let roots = self.mode.structure.roots[1..].iter().enumerate();
        let arms = roots.map(|(index, &root)| {
            let state = self.state(root);
            (number(index), quote!({ #state }))
        });
        let arms = exhaustive(arms.collect());
        quote!(match #chosen { #arms })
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
