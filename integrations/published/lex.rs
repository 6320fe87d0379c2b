// The timed loop over a lexer. Each probe includes it, and names its `Token`.

/// Takes each token and its span.
pub fn lex(text: &str) -> usize {
    let mut sum = 0;
    for (token, span) in logos::Lexer::<Token>::new(text).spanned() {
        sum += span.end;
        core::hint::black_box(&token);
    }
    sum
}
