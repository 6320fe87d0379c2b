//! What is timed of bluejay-parser. This becomes a module of that crate.

use crate::lexer::logos_lexer::Token;

include!("../lex.rs");

/// Runs the whole parser.
pub fn parse(text: &str) -> usize {
    use crate::ast::{Parse, definition::DefinitionDocument};
    let parsed = <DefinitionDocument>::parse(text);
    parsed.result.map_or(0, |schema| 1 + schema.definition_count())
}
