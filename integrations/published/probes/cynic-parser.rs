//! What is timed of cynic-parser. This becomes a module of that crate.

use crate::lexer::Token;

include!("../lex.rs");

/// Runs the whole parser.
pub fn parse(text: &str) -> usize {
    crate::parse_type_system_document(text).map_or(0, |schema| 1 + schema.definitions().count())
}
