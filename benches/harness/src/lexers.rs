//! The lexers of the tables `main` and `further`, which logos and lexgen define by the same text.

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
            $crate::bare!();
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
