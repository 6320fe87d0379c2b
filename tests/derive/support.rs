//! Short forms of what a lexer gives, so that a test can state all of it in a line.

use std::fmt::Debug;

use lexgen::{Error, Lexer};

/// The tokens of an input that has no errors.
pub fn tokens<'s, T>(input: &'s T::Source) -> Vec<T>
where
    T: Lexer<'s, Extras: Default, Error: Debug>,
{
    T::lexer(input).map(Result::unwrap).collect()
}

/// Each token as `Variant[text]`, and each error as `![text]`.
pub fn lexemes<'s, T>(text: &'s str) -> String
where
    T: Lexer<'s, Source = str, Extras: Default> + Debug,
{
    let show = |(token, span): (Result<T, T::Error>, lexgen::Span)| match token {
        Ok(token) => format!("{token:?}[{}]", &text[span]),
        Err(_) => format!("![{}]", &text[span]),
    };
    T::lexer(text).spanned().map(show).collect::<Vec<String>>().join(" ")
}

/// The errors in an input.
pub fn errors<'s, T>(input: &'s T::Source) -> Vec<Error>
where
    T: Lexer<'s, Extras: Default, Error = Error>,
{
    T::lexer(input).filter_map(Result::err).collect()
}

/// The message of the first error in an input.
pub fn message<'s, T>(input: &'s T::Source) -> String
where
    T: Lexer<'s, Extras: Default, Error = Error>,
{
    errors::<T>(input)[0].to_string()
}
