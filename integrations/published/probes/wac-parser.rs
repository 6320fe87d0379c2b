//! What is timed of wac-parser. This becomes a module of that crate.

use crate::lexer::Token;

include!("../lex.rs");

/// Runs the whole parser.
pub fn parse(text: &str) -> usize {
    crate::Document::parse(text).map_or(0, |document| 1 + document.statements.len())
}
