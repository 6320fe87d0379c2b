//! Overlapping search with `#[derive(Finder)]`.

use bench_harness::{Contender, Job, Sink, Timed, contender, timed};
use lexgen::Finder;

macro_rules! finder {
    ($count:literal) => {{
        mod words {
            include!(concat!(env!("OUT_DIR"), "/words_", $count, ".rs"));
        }

        fn pass<S: Sink>(text: &str) -> Timed<S> {
            timed(|| {
                let mut sink = S::default();
                for (word, span) in words::Word::find_all(text) {
                    sink.token(word as u64, span.start as u64, span.end as u64);
                }
                sink
            })
        }
        contender!("find_all", Job::Find($count), pass)
    }};
}

pub fn contenders() -> Vec<Contender> {
    vec![finder!(10), finder!(1000)]
}
