//! What is timed of starlark_syntax. This becomes a module of that crate.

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
    let dialect = crate::dialect::Dialect::Extended;
    crate::syntax::AstModule::parse("input.star", text.to_owned(), &dialect).is_ok().into()
}
