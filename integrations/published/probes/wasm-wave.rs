//! What is timed of wasm-wave. This becomes a module of that crate.

/// Takes each token and its span.
pub fn lex(text: &str) -> usize {
    let mut sum = 0;
    for (token, span) in logos::Lexer::<crate::lex::Token>::new(text).spanned() {
        sum += span.end;
        core::hint::black_box(&token);
    }
    sum
}

/// Runs the whole parser.
pub fn parse(text: &str) -> usize {
    let calls = text.split(";\n").map(crate::untyped::UntypedFuncCall::parse);
    calls.filter(Result::is_ok).count()
}
