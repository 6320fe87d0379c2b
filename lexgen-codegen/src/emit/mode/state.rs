//! One state: it passes over its self-loop, tries its edges, and else exits.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::ModeCode;
use crate::emit::lookups::pattern;
use crate::emit::number;
use crate::plan::{ByteSet, Exit, InstanceId, Node};

/// A state with more byte ranges than this looks its next byte up in a table.
const MOST_COMPARED_RANGES: usize = 3;

impl ModeCode<'_, '_> {
    pub(super) fn state(&mut self, id: InstanceId) -> TokenStream {
        let node = self.node(id);
        let (pass, exit) = (self.pass(node), self.exit(&node.exit));
        if node.edges.is_empty() {
            return quote!(#pass #exit);
        }
        let (sets, jumps): (Vec<ByteSet>, Vec<TokenStream>) =
            self.edges(id).into_iter().map(|(bytes, jump)| (bytes, self.jump(jump))).unzip();
        let (next, patterns) = self.tell_apart(&sets);
        // At the end of a buffer, more may come that makes a retraction wrong.
        let at_end = matches!(node.exit, Exit::Retract(..)).then(|| self.exit(&Exit::Stuck));
        quote! {
            #pass
            if at < len {
                match #next { #(#patterns => { at += 1; #jumps })* _ => {} }
            } else {
                rt::rare();
                #at_end
            }
            #exit
        }
    }

    /// Passes over the bytes that leave the machine where it is.
    fn pass(&mut self, node: &Node) -> TokenStream {
        if !node.accelerated.is_empty() {
            let pass = self.lookups.pass_over(node.accelerated);
            return quote! {
                let stop = #pass(bytes, at);
                at = if stop > at { stop - 1 } else { at };
            };
        }
        if node.self_loop.is_empty() {
            return TokenStream::new();
        }
        let pass = self.lookups.pass_over(node.self_loop);
        if !node.short_loop {
            return quote!(at = #pass(bytes, at););
        }
        let members = pattern(node.self_loop);
        let step = quote! {
            if at >= len {
                rt::rare();
                break 'short;
            }
            match bytes[at] { #members => at += 1, _ => break 'short }
        };
        quote!('short: { #step #step at = #pass(bytes, at); })
    }

    /// What to match on, and a pattern for each of `sets`.
    fn tell_apart(&mut self, sets: &[ByteSet]) -> (TokenStream, Vec<TokenStream>) {
        let ranges = sets.iter().flat_map(|set| set.ranges()).filter(|range| range.len() > 1);
        if ranges.count() <= MOST_COMPARED_RANGES {
            return (quote!(bytes[at]), sets.iter().copied().map(pattern).collect());
        }
        let table = self.lookups.table(sets.iter().copied().zip(1..));
        let entries = (1..=sets.len()).map(|entry| number(entry).into_token_stream());
        (quote!(#table[bytes[at] as usize]), entries.collect())
    }
}
