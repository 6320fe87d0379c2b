//! The loops around `next()`. They are macros, so that logos and lexgen run the very same text.

/// Defines a module for each grammar that the build script wrote, and `derived_lexers()`, their
/// contenders. `$lexer` is the trait that has `lexer(input)`.
#[macro_export]
macro_rules! derived_lexers {
    ($name:literal, $lexer:path) => {
        $crate::derived_lexers!($name, $lexer, c csv json log rust script sql);
    };
    ($name:literal, $lexer:path, $($grammar:ident)+) => {
        $(pub(crate) mod $grammar {
            use $lexer;
            include!(concat!(env!("OUT_DIR"), "/", stringify!($grammar), ".rs"));

            pub fn pass<S: $crate::Sink>(text: &str) -> $crate::Timed<S> {
                $crate::timed(move || {
                    let mut sink = S::default();
                    $crate::drain!(Token::lexer(text), sink);
                    sink
                })
            }
        })+

        mod short_inputs {
            use $lexer;

            pub fn pass<S: $crate::Sink>(text: &str) -> $crate::Timed<S> {
                $crate::timed(move || {
                    let mut sink = S::default();
                    for start in (0..text.len()).step_by($crate::SHORT_INPUT) {
                        // The length must be as unknown to the compiler as a real input's is.
                        let input = std::hint::black_box(&text[start..start + $crate::SHORT_INPUT]);
                        $crate::drain!(super::c::Token::lexer(input), sink);
                    }
                    sink
                })
            }
        }

        // A lexer of its own, so that the parser's many calls do not change how `json` is inlined.
        #[allow(dead_code, reason = "the parser has no use for `code`")]
        mod json_parser {
            use $lexer;
            include!(concat!(env!("OUT_DIR"), "/json.rs"));
            $crate::json_parser!();
        }

        pub(crate) fn derived_lexers() -> Vec<$crate::Contender> {
            vec![
                $($crate::contender!($name, $crate::Job::Lex(stringify!($grammar)), $grammar::pass),)+
                $crate::contender!($name, $crate::Job::ShortInputs, short_inputs::pass),
                $crate::contender!($name, $crate::Job::ParseJson, json_parser::pass),
            ]
        }
    };
}

/// Gives the kind and span of every token of a lexer to a sink.
#[macro_export]
macro_rules! drain {
    ($lexer:expr, $sink:ident) => {
        let mut lexer = $lexer;
        while let Some(token) = lexer.next() {
            let code = match token {
                Ok(token) => token.code(),
                Err(_) => $crate::ERROR,
            };
            let span = lexer.span();
            $sink.token(code, span.start as u64, span.end as u64);
        }
    };
}
