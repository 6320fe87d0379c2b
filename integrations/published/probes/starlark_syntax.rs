//! What is timed of starlark_syntax. This becomes a module of that crate.

use crate::lexer::Token;

include!("../lex.rs");

/// Runs the whole parser.
pub fn parse(text: &str) -> usize {
    let dialect = crate::dialect::Dialect::Extended;
    crate::syntax::AstModule::parse("input.star", text.to_owned(), &dialect).is_ok().into()
}
