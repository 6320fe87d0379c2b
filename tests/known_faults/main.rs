//! Kinds of fault that users of other lexer generators have met.
//!
//! The expected tokens come from a brute-force reading of the matching rules, not from a lexer.

/// A test for each `name(options) { variants } "input" => [Variant span, ..]`.
///
/// It lexes the input from a string and from a reader.
macro_rules! cases {
    ($($test:ident($($options:tt)*) $variants:tt $input:literal => [$($name:ident $span:expr),*])*) => {$(
        #[test]
        fn $test() {
            use lexgen::Lexer;

            #[derive(Lexer, Debug)]
            #[lexer(utf8 = true, $($options)*)]
            enum Token $variants

            let expected = [$((stringify!($name).to_owned(), $span)),*];
            assert_eq!(crate::named(Token::lexer($input).spanned()), expected);
            let read = Token::reader($input.as_bytes()).spanned().map(Result::unwrap);
            assert_eq!(crate::named(read), expected);
        }
    )*};
}

mod characters;
mod patterns;
mod retraction;

use std::fmt::Debug;

use lexgen::{Error, Span};

fn named<T: Debug>(tokens: impl Iterator<Item = (Result<T, Error>, Span)>) -> Vec<(String, Span)> {
    let name = |token: Result<T, Error>| token.map_or("Error".into(), |token| format!("{token:?}"));
    tokens.map(|(token, span)| (name(token), span)).collect()
}
