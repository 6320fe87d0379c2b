//! What is timed of lelwel. This becomes a module of that crate.

/// Takes each token and its span.
pub fn lex(text: &str) -> usize {
    let mut sum = 0;
    for (token, span) in logos::Lexer::<crate::frontend::lexer::Token>::new(text).spanned() {
        sum += span.end;
        core::hint::black_box(&token);
    }
    sum
}

/// Runs the whole parser.
pub fn parse(text: &str) -> usize {
    let mut diagnostics = Vec::new();
    let parser = crate::frontend::parser::Parser::new(text, &mut diagnostics);
    core::hint::black_box(parser.parse(&mut diagnostics));
    diagnostics.len()
}
