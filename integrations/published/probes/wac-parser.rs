//! What is timed of wac-parser. This becomes a module of that crate.

/// Takes each token and its span.
pub fn lex(text: &str) -> usize {
    let mut sum = 0;
    for (token, span) in logos::Lexer::<crate::lexer::Token>::new(text).spanned() {
        sum += span.end;
        core::hint::black_box(&token);
    }
    sum
}

/// Runs the whole parser.
pub fn parse(text: &str) -> usize {
    crate::Document::parse(text).map_or(0, |document| 1 + document.statements.len())
}
