//! What is timed of cynic-parser. This becomes a module of that crate.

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
    crate::parse_type_system_document(text).map_or(0, |schema| 1 + schema.definitions().count())
}
