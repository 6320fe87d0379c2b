//! A drop-in for [logos](https://docs.rs/logos/0.16.2), on the engine of lexgen.
//!
//! Point the `logos` line of `Cargo.toml` at this package, and change nothing else:
//!
//! ```toml
//! logos = { package = "lexgen-logos", git = "URL of this repository" }
//! ```
//!
//! Tokens, spans and errors are those of logos 0.16.2. Lexing takes linear time and constant stack,
//! needs neither `std` nor `alloc`, and has no `unsafe`.
//!
//! ```
//! use logos::Logos;
//!
//! #[derive(Logos, Debug, PartialEq)]
//! #[logos(skip " +")]
//! enum Token<'s> {
//!     #[token("let")]
//!     Let,
//!     #[regex("[a-z]+")]
//!     Name(&'s str),
//!     #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
//!     Int(u8),
//! }
//!
//! let tokens: Vec<_> = Token::lexer("let x 7 300").collect();
//! assert_eq!(tokens, [Ok(Token::Let), Ok(Token::Name("x")), Ok(Token::Int(7)), Err(())]);
//! ```
//!
//! `docs/migrating.md` in the package `lexgen-rs` lists the few differences.

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod callback;
#[doc(hidden)]
pub mod internal;
mod lexer;
pub mod source;

use core::fmt::Debug;

#[cfg(feature = "export_derive")]
pub use lexgen_macros::Logos;
use lexgen_runtime::__private::{Action, Machine, Verdict};
pub use lexgen_runtime::{Skip, Span};

pub use crate::callback::{Filter, FilterResult, skip};
pub use crate::lexer::{Lexer, SpannedIter};
pub use crate::source::Source;

/// A token type that can be lexed from input that lives for `'source`. Derive it; do not implement it.
pub trait Logos<'source>: Sized {
    /// The state that callbacks share, set by `#[logos(extras = ..)]`.
    type Extras;
    /// The input: `str`, or `[u8]` under `#[logos(utf8 = false)]`.
    type Source: Source + ?Sized + 'source;
    /// The error, set by `#[logos(error = ..)]`. Without that it is `()`.
    type Error: Default + Clone + PartialEq + Debug + 'source;

    /// The next token of `lexer`.
    #[inline]
    fn lex(lexer: &mut Lexer<'source, Self>) -> Option<Result<Self, Self::Error>> {
        lexer.next()
    }

    /// A lexer over `source`.
    #[inline]
    fn lexer(source: &'source Self::Source) -> Lexer<'source, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new(source)
    }

    /// A lexer over `source` that begins with `extras`.
    #[inline]
    fn lexer_with_extras(
        source: &'source Self::Source,
        extras: Self::Extras,
    ) -> Lexer<'source, Self> {
        Lexer::with_extras(source, extras)
    }

    #[doc(hidden)]
    type __Machine: Machine + Default;

    #[doc(hidden)]
    fn __bytes(source: &'source Self::Source) -> &'source [u8];

    /// The token of an action that just gives a variant with no field.
    #[doc(hidden)]
    fn __unit_token(action: Action) -> Self;

    /// The token of any other action, unless it has a callback.
    #[doc(hidden)]
    fn __plain_token(action: Action, source: &'source Self::Source, span: Span) -> Option<Self>;

    #[doc(hidden)]
    fn __run_callback(
        action: Action,
        lexer: &mut Lexer<'source, Self>,
    ) -> Verdict<Self, Self::Error>;

    /// The error for the current token, if no rule matches it or its callback gives no reason.
    #[doc(hidden)]
    #[inline(always)]
    fn __error(_lexer: &mut Lexer<'source, Self>) -> Self::Error {
        Self::Error::default()
    }
}

/// What only generated code uses. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use lexgen_runtime::__private::*;

    pub use crate::callback::call;
}
