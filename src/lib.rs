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

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

#[cfg(all(doctest, feature = "std"))]
mod manual;

pub use lexgen_macros::*;
#[doc(inline)]
pub use lexgen_runtime::*;
