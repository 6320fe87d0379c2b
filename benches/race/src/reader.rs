//! Lexing through a reader.

use bench_harness::{Contender, ERROR, Job, Sink, Timed, contender, timed};
use lexgen::Lexer;

macro_rules! reader {
    ($grammar:ident) => {{
        fn pass<S: Sink>(text: &str) -> Timed<S> {
            timed(|| {
                let mut sink = S::default();
                let mut reader = crate::$grammar::Token::reader(text.as_bytes());
                while let Some(token) = reader.next_token().expect("UTF-8 in memory can be read") {
                    let code = token.map_or(ERROR, |token| token.code());
                    let span = reader.span();
                    sink.token(code, span.start as u64, span.end as u64);
                }
                sink
            })
        }
        contender!("reader", Job::Lex(stringify!($grammar)), pass)
    }};
}

pub fn contenders() -> Vec<Contender> {
    vec![reader!(json), reader!(c), reader!(rust)]
}
