//! What is timed of lelwel. This becomes a module of that crate.

use crate::frontend::lexer::Token;

include!("../lex.rs");

/// Runs the whole parser.
pub fn parse(text: &str) -> usize {
    let mut diagnostics = Vec::new();
    let parser = crate::frontend::parser::Parser::new(text, &mut diagnostics);
    core::hint::black_box(parser.parse(&mut diagnostics));
    diagnostics.len()
}
