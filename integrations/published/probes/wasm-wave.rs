//! What is timed of wasm-wave. This becomes a module of that crate.

use crate::lex::Token;

include!("../lex.rs");

/// Runs the whole parser.
pub fn parse(text: &str) -> usize {
    let calls = text.split(";\n").map(crate::untyped::UntypedFuncCall::parse);
    calls.filter(Result::is_ok).count()
}
