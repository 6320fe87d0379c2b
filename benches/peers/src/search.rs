//! The overlapping search of the aho-corasick crate: with its own choice of automaton, and with its fastest.

use std::cell::LazyCell;
use std::rc::Rc;

use aho_corasick::{AhoCorasick, AhoCorasickKind};
use bench_harness::words::{SEARCH_SIZES, search_terms};
use bench_harness::{Contender, Job, Sink, Timed, contender, timed};

const KINDS: [(&str, Option<AhoCorasickKind>); 2] =
    [("aho-corasick", None), ("aho-corasick-dfa", Some(AhoCorasickKind::DFA))];

pub fn contenders() -> Vec<Contender> {
    let of_size = |count| KINDS.map(|(name, kind)| searcher(name, kind, count));
    SEARCH_SIZES.into_iter().flat_map(of_size).collect()
}

fn searcher(name: &'static str, kind: Option<AhoCorasickKind>, count: usize) -> Contender {
    let automaton = Rc::new(LazyCell::new(move || {
        let built = AhoCorasick::builder().kind(kind).build(search_terms(count));
        built.expect("the words are few and short")
    }));
    contender!(name, Job::Find(count), {
        let automaton = Rc::clone(&automaton);
        move |text: &str| pass(&automaton, text)
    })
}

fn pass<S: Sink>(automaton: &AhoCorasick, text: &str) -> Timed<S> {
    timed(|| {
        let mut sink = S::default();
        for found in automaton.find_overlapping_iter(text) {
            sink.token(found.pattern().as_u64(), found.start() as u64, found.end() as u64);
        }
        sink
    })
}
