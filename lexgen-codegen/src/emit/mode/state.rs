//! One state: it passes over its run, tries its edges, and else stops.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::ModeCode;
use crate::emit::lookups::pattern;
use crate::emit::number;
use crate::plan::{ByteSet, Node, Stop, UnitId};

/// A state with more byte ranges than this looks its next byte up in a table.
const MOST_COMPARED_RANGES: usize = 3;

impl ModeCode<'_> {
    pub(super) fn state(&mut self, id: UnitId) -> TokenStream {
        let node = self.node(id);
        let (run, stop) = (self.run(node), self.stop(&node.stop));
        if node.edges.is_empty() {
            return quote!(#run #stop);
        }
        let (sets, jumps): (Vec<ByteSet>, Vec<TokenStream>) =
            self.edges(id).into_iter().map(|(bytes, jump)| (bytes, self.jump(jump))).unzip();
        let (next, patterns) = self.tell_apart(&sets);
        // At the end of a buffer, more may come that makes a retraction wrong.
        let at_end = matches!(node.stop, Stop::Retract(..)).then(|| self.stop(&Stop::Stuck));
        quote! {
            #run
            if at < len {
                match #next { #(#patterns => { at += 1; #jumps })* _ => {} }
            } else {
                rt::rare();
                #at_end
            }
            #stop
        }
    }

    /// Passes over the bytes that leave the machine where it is.
    fn run(&mut self, node: &Node) -> TokenStream {
        if !node.leap.is_empty() {
            let run = self.lookups.run(node.leap);
            return quote! {
                let stop = #run(bytes, at);
                at = if stop > at { stop - 1 } else { at };
            };
        }
        if node.run.is_empty() {
            return TokenStream::new();
        }
        let run = self.lookups.run(node.run);
        if !node.short_run {
            return quote!(at = #run(bytes, at););
        }
        let members = pattern(node.run);
        let step = quote! {
            if at >= len {
                rt::rare();
                break 'run;
            }
            match bytes[at] { #members => at += 1, _ => break 'run }
        };
        quote!('run: { #step #step at = #run(bytes, at); })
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
