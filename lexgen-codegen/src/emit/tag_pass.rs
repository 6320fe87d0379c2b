//! A tagged DFA as a function, from a match to the offsets of its tags.
//!
//! The text is known to match, so nothing is checked: a state with one way on does not read its byte,
//! and a loop only searches for the bytes that leave it.
//!
//! The states stand in a row, each after a block of its own, so that `break` jumps to any later one.
//! A jump back goes round a loop that encloses them all.

use lexgen_automata::sorted::{SortedMap, SortedSet, sort_by_key};
use lexgen_automata::tags::{OperationsId, TaggedDfa, TaggedStateId, Transition};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::Lifetime;

use super::lookups::{Lookups, pattern};
use super::number;
use super::values::local;
use crate::plan::ByteSet;

pub(super) struct TagPass<'a, 't> {
    tagged: &'a TaggedDfa,
    lookups: &'a mut Lookups<'t>,
    /// The states in reverse postorder, in which only the edges that close a cycle go back.
    order: Vec<TaggedStateId>,
    /// The places in `order` to which some edge goes back.
    revisited: SortedSet<usize>,
}

impl<'a, 't> TagPass<'a, 't> {
    pub(super) fn new(tagged: &'a TaggedDfa, lookups: &'a mut Lookups<'t>) -> Self {
        let mut order: Vec<TaggedStateId> = Vec::new();
        postorder(tagged, TaggedStateId::START, &mut SortedSet::new(), &mut order);
        order.reverse();
        Self { tagged, lookups, order, revisited: SortedSet::new() }
    }

    /// A function of `bytes`, the first `len` of which are the match.
    pub(super) fn function(mut self, name: &Ident) -> TokenStream {
        let (registers, resume) = (local("registers"), local("resume"));
        let states: Vec<TokenStream> = (0..self.order.len()).map(|it| self.state(it)).collect();
        let resumptions = self.revisited.iter().filter(|&&place| place > 0).map(|&place| {
            let (label, place) = (label(place), number(place));
            quote!(#place => break #label,)
        });
        let (first, has_loop) = (&states[0], !self.revisited.is_empty());
        let dispatch = has_loop.then(|| quote!(match #resume { #(#resumptions)* _ => {} }));
        let mut body = quote!(#dispatch #first);
        for (place, state) in states.iter().enumerate().skip(1) {
            let label = label(place);
            body = quote!(#label: { #body } #state);
        }

        let pass = match has_loop {
            true => quote!(let mut #resume: usize = 0; 'pass: loop { #body }),
            false => quote!('pass: { #body }),
        };
        let [tag_count, register_count] =
            [self.tagged.tag_count(), self.tagged.register_count()].map(number);
        let tags = (0..self.tagged.tag_count()).map(number);
        quote! {
            #[inline]
            fn #name(bytes: &[u8], len: usize) -> [usize; #tag_count] {
                let (mut at, mut #registers) = (0_usize, [rt::UNSET; #register_count]);
                #pass
                [#(#registers[#tags]),*]
            }
        }
    }

    fn state(&mut self, place: usize) -> TokenStream {
        let state = self.order[place];
        let mut edges = edges(self.tagged, state);
        let own = edges.remove(&Transition { operations: OperationsId::NONE, to: state });
        let finish = self.tagged.at_end(state).map(|list| self.operations(list, &quote!(len)));
        if edges.is_empty() {
            return quote!(#finish break 'pass;);
        }

        let search = own.map(|own| {
            let exits = edges.values().fold(ByteSet::default(), |all, &bytes| all | bytes);
            let passed = [!exits, own].into_iter().min_by_key(|set| comparisons(*set));
            let pass = self.lookups.pass_over(passed.unwrap_or(own));
            // Where the match cannot end, an exit lies within it, and vectors may read past its end.
            let bytes = if finish.is_some() { quote!(&bytes[..len]) } else { quote!(bytes) };
            quote!(at = #pass(#bytes, at);)
        });
        let finish = finish.map(|finish| quote!(if at >= len { #finish break 'pass; }));

        // The edge with the most ranges goes last, where it needs no test.
        let mut edges: Vec<(Transition, ByteSet)> = edges.into_iter().collect();
        sort_by_key(&mut edges, |(_, bytes)| bytes.ranges().len());
        let mut steps: Vec<TokenStream> = edges.iter().map(|it| self.step(place, it.0)).collect();
        let last = steps.pop();
        if steps.is_empty() {
            return quote!(#search #finish #last);
        }
        let patterns = edges.iter().map(|&(_, bytes)| pattern(bytes));
        quote!(#search #finish match bytes[at] { #(#patterns => { #steps })* _ => { #last } })
    }

    /// Takes `transition` from the state at the place `from`.
    fn step(&mut self, from: usize, transition: Transition) -> TokenStream {
        let operations = self.operations(transition.operations, &quote!(at));
        let to = self.order.iter().position(|&state| state == transition.to).unwrap_or(0);
        if to > from {
            let label = label(to);
            return quote!(#operations at += 1; break #label;);
        }
        self.revisited.insert(to);
        let (resume, to) = (local("resume"), number(to));
        quote!(#operations at += 1; #resume = #to; continue 'pass;)
    }

    fn operations(&self, list: OperationsId, offset: &TokenStream) -> TokenStream {
        let registers = local("registers");
        let assignments = self.tagged.operations(list).iter().map(|operation| {
            let target = number(operation.target.index());
            match operation.source.map(|source| number(source.index())) {
                Some(source) => quote!(#registers[#target] = #registers[#source];),
                None => quote!(#registers[#target] = #offset;),
            }
        });
        assignments.collect()
    }
}

/// The bytes of each distinct transition of `state`.
fn edges(tagged: &TaggedDfa, state: TaggedStateId) -> SortedMap<Transition, ByteSet> {
    let mut edges: SortedMap<Transition, ByteSet> = SortedMap::new();
    for (bytes, transition) in tagged.transitions(state) {
        *edges.or_default(transition) |= ByteSet::of_range(bytes);
    }
    edges
}

/// About how many comparisons it takes to tell the members of `set` from the other bytes.
fn comparisons(set: ByteSet) -> usize {
    set.ranges().len().min((!set).ranges().len())
}

fn postorder(
    tagged: &TaggedDfa,
    state: TaggedStateId,
    seen: &mut SortedSet<TaggedStateId>,
    finished: &mut Vec<TaggedStateId>,
) {
    if seen.insert(state) {
        edges(tagged, state).keys().for_each(|edge| postorder(tagged, edge.to, seen, finished));
        finished.push(state);
    }
}

fn label(place: usize) -> Lifetime {
    Lifetime::new(&format!("'state_{place}"), Span::call_site())
}
