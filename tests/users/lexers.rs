//! Lexers in a user's crate with the strictest lints. `.ci/users` builds this file in several ways.
//!
//! As a static library with `-C panic=abort`, it fails to build if anything needs `std`,
//! whose panic handler would clash with the one here, or `alloc`, for which there is no allocator.

#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings, clippy::all, clippy::pedantic, clippy::nursery)]
#![deny(future_incompatible, let_underscore, rust_2018_idioms, rust_2021_compatibility)]
#![deny(missing_copy_implementations, missing_debug_implementations, missing_docs)]
#![deny(trivial_casts, trivial_numeric_casts, unnameable_types, unreachable_pub)]
#![deny(unused_lifetimes, unused_qualifications, unused_results)]

use core::str::FromStr;

use lexgen::{Filter, Finder, Lexer, Scanner};

/// A lexer with every kind of rule.
#[derive(Lexer, Clone, Copy, Debug)]
#[lexer(skip r"\s+", skip("//.*", |scan| scan.extras += 1), extras = usize, recover = run)]
#[lexer(modes(Text, Heir: Main), subpattern digit = "[0-9]")]
#[non_exhaustive]
pub enum Token<'s> {
    /// Enough words for a keyword table.
    #[token("if")]
    #[token("else")]
    #[token("while")]
    #[token("select", ignore(case))]
    Keyword,
    /// A borrowed field.
    #[regex(r"[a-z_]\w*")]
    Name(&'s str),
    /// A retraction, a guard and a closure.
    #[regex(r"(?&digit)+(\.(?&digit)+)?\b", |scan| scan.slice().parse())]
    Number(f64),
    /// An anchor, trailing context and a path.
    #[regex("^#[a-z]+", directive, followed_by = " +[a-z]")]
    Directive(usize),
    /// Named fields, one of which is found by a loop of several states.
    #[regex(r"@(?<key>([a-z]|\\.)+)(=(?<value>[0-9]+))?")]
    Setting {
        /// Text.
        key: &'s str,
        /// A parsed field.
        value: Option<u16>,
    },
    /// A callback that asks for a group.
    #[regex("%(?<flag>[a-z]+)%+", |scan| scan.group("flag")?.parse().ok())]
    Flag(bool),
    /// A change of mode.
    #[token("'", push = Text)]
    #[regex("[^']*'", mode = Text, pop)]
    Quote,
    /// A closer that repeats a group.
    #[regex(r"\[(?<level>=*)\[", until = r"\]\k<level>\]", switch = Heir)]
    Long {
        /// The text between the brackets.
        body: &'s str,
    },
    /// A closer that nests.
    #[token("/*", until = r"\*/", nested)]
    #[lexer(trivia)]
    Comment,
    /// Left context of each kind, and a longer look-ahead.
    #[regex("/[a-z]+/", not_after(Name, Unequal), not_followed_by = "[a-z]=")]
    #[regex(r"\b!", preceded_by = "[a-z]", pop(lenient))]
    #[regex(r"\A#!")]
    Placed,
    /// Naming this variant in generated code is no use of it.
    #[deprecated]
    #[token("<>")]
    Unequal,
    /// Unmatched text.
    #[fallback]
    Unknown(&'s [u8]),
    /// The end of input.
    #[end]
    End,
}

fn directive<'s>(scan: &mut Scanner<'s, Token<'s>>) -> Filter<usize> {
    scan.bump(1);
    if scan.extras == 0 { Filter::Emit(scan.slice().len()) } else { Filter::Skip }
}

#[derive(Lexer)]
#[lexer(utf8 = false, error = (), modes(Idle), recover = token)]
enum Private<N: FromStr> {
    #[regex(b"[0-9]+", |scan| str::from_utf8(scan.slice()).ok()?.parse::<N>().ok())]
    Number(N),
    #[token(b"\xFF", mode(Main, Idle))]
    Mark,
    #[regex(b"#(?<number>[0-9]{2})")]
    Fixed { number: N },
}

#[derive(Lexer, Finder)]
enum Smallest {
    #[token("a")]
    Only,
}

/// A finder.
#[derive(Finder, Clone, Copy, Debug)]
pub enum Word {
    /// Two words.
    #[token("he")]
    #[token("she", ignore(case))]
    Pronoun,
    /// As in a lexer, naming this variant in generated code is no use of it.
    #[deprecated]
    #[token("thee")]
    Archaic,
}

/// Runs each finder.
#[must_use]
pub fn count_words(text: &str) -> usize {
    Word::find_all(text).count() + Smallest::find_all(text).count()
}

/// Runs each lexer.
#[must_use]
pub fn count(text: &str) -> usize {
    let ones = Private::<u8>::lexer(text.as_bytes())
        .filter(|token| matches!(token, Ok(Private::Number(1) | Private::Fixed { number: 1 })));
    Token::lexer(text).count() + ones.count() + Smallest::lexer(text).count()
}

#[cfg(panic = "abort")]
#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
