//! All tokens into a list, on one core and on all. Reading the list and dropping it are off the clock.

use bench_harness::{Contender, ERROR, Job, Sink, Timed, contender, timed};
use lexgen::Lexer;

macro_rules! list {
    ($method:ident, $grammar:ident) => {{
        fn pass<S: Sink>(text: &str) -> Timed<S> {
            timed(|| crate::$grammar::Token::$method(text)).map(|tokens| {
                let mut sink = S::default();
                for (token, span) in tokens {
                    let code = token.map_or(ERROR, |token| token.code());
                    sink.token(code, span.start as u64, span.end as u64);
                }
                sink
            })
        }
        contender!(stringify!($method), Job::Lex(stringify!($grammar)), pass)
    }};
}

pub fn contenders() -> Vec<Contender> {
    vec![
        list!(tokenize, json),
        list!(tokenize, c),
        list!(tokenize, rust),
        list!(par_tokenize, json),
        list!(par_tokenize, c),
        list!(par_tokenize, rust),
    ]
}
