//! Log lines into named fields.

use bench_harness::{Code, Contender, ERROR, Job, Sink, Timed, contender, timed};
use lexgen::Lexer;

macro_rules! lexers {
    ($($format:ident $pattern:tt { $($field:ident: $type:ty),* })*) => {
        vec![$({
            #[derive(Lexer)]
            enum Token<'s> {
                #[regex($pattern)]
                Line { $($field: $type),* },
            }

            fn pass<S: Sink>(text: &str) -> Timed<S> {
                timed(|| {
                    let mut sink = S::default();
                    for (token, span) in Token::lexer(text).spanned() {
                        let code = token.map_or(ERROR, |Token::Line { $($field),* }| ($($field),*).code());
                        sink.token(code, span.start as u64, span.end as u64);
                    }
                    sink
                })
            }
            contender!("lexgen", Job::Lex(stringify!($format)), pass)
        }),*]
    };
}

pub fn contenders() -> Vec<Contender> {
    bench_harness::log_formats!(lexers)
}
