//! A lexer generator: derive a fast, safe, linear-time lexer from a token enum.
//!
//! ```
//! use lexgen::Lexer;
//!
//! #[derive(Lexer, Debug, PartialEq)]
//! #[lexer(skip r"[ \t\r\n]+")]
//! enum Token<'s> {
//!     #[token("if")]
//!     If,
//!     #[regex(r"[a-z_]\w*")]
//!     Name(&'s str),
//!     #[regex("[0-9]+", |scan| scan.slice().parse().ok())]
//!     Int(u64),
//! }
//!
//! let mut scan = Token::lexer("if x 42");
//! assert_eq!(scan.next(), Some(Ok(Token::If)));
//! assert_eq!(scan.next(), Some(Ok(Token::Name("x"))));
//! assert_eq!(scan.span(), 3..4);
//! assert_eq!(scan.next(), Some(Ok(Token::Int(42))));
//! assert_eq!(scan.next(), None);
//! ```
//!
//! The longest match wins. On a tie, the higher `priority` does, then a `#[token]`, then the rule
//! written first. Patterns have the syntax of the `regex` crate, and lexing takes linear time.
//! The [derive](macro@Lexer) lists the attributes. The [manual] explains them, and begins with a
//! [tutorial](manual::tutorial).
//!
//! # Where to look
//!
//! | to | call | and get a |
//! |---|---|---|
//! | lex a string or bytes | [`Lexer::lexer`] | [`Scanner`], which is also what a callback gets |
//! | lex a file or a pipe | [`Lexer::reader`] | [`Reader`] |
//! | lex pieces that you supply, as in async code | [`Lexer::stream`] | [`Stream`] |
//! | keep all the tokens | [`Lexer::tokenize`], or [`par_tokenize`](manual::tokenize#on-all-cores) | [`Tokens`] |
//! | lex again after each edit | [`Document::edit`] | [`Change`] |
//! | stop, and go on later | [`Scanner::snapshot`], [`Scanner::resume`] | [`Snapshot`] |
//! | peek, expect and backtrack in a parser | [`Scanner::cursor`], [`Reader::cursor`] | [`Cursor`] |
//! | turn indentation into tokens | [`Scanner::indented`], given a [`Layout`] | [`Indented`] |
//! | take a token apart into typed fields | [named groups](manual::groups) | a variant with named fields |
//! | give each name a small id | `Scanner::intern` | `Symbol` in your [symbol table](manual::symbols) |
//! | tell a line and a column | [`Scanner::position`], [`LineIndex::position`] | [`Position`] |
//! | suggest a fix for an [`Error`] | [`Error::repairs`] | list of [`Repair`] |
//! | find words anywhere in a text | [`Finder::find_all`] | [`FindAll`] |
//!
//! # Features
//!
//! With none, the crate is `no_std` and never allocates, and has [`Scanner`] and [`Finder`](trait@Finder).
//!
//! | feature | default | adds |
//! |---|---|---|
//! | `std` | yes | [`Reader`], and `alloc` |
//! | `simd` | yes | vector steps, which change only the speed |
//! | `alloc` | through `std` | [`Stream`], [`Tokens`], [`Document`], [`Cursor`], [`Indented`], [`LineIndex`], [`Repair`] |
//! | `rayon` | no | [`par_tokenize`](manual::tokenize#on-all-cores) |
//! | `symbols` | no | the [symbol table](manual::symbols) |
//! | `miette` | no | [diagnostics](manual::diagnostics) made from an [`Error`] |
//! | `miette-fancy` | no | `miette` with its own renderer |

// The tables above link to what `std` adds.
#![cfg_attr(not(feature = "std"), allow(rustdoc::broken_intra_doc_links))]
#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

#[cfg(all(any(doc, doctest), feature = "std"))]
pub mod manual;

pub use lexgen_macros::{Finder, Lexer};
#[doc(inline)]
pub use lexgen_runtime::*;
