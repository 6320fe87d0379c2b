//! What is timed of wdl-grammar. This becomes a module of that crate.

use crate::lexer::v1::Token;

include!("../lex.rs");

/// Runs the whole parser.
pub fn parse(text: &str) -> usize {
    crate::SyntaxTree::parse(text, None).1.len()
}
