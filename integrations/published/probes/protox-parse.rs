//! What is timed of protox-parse. This becomes a module of that crate.

use crate::lex::Token;

include!("../lex.rs");

/// Runs the whole parser.
pub fn parse(text: &str) -> usize {
    crate::parse("input.proto", text).map_or(0, |file| 1 + file.message_type.len())
}
