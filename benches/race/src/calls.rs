//! The ways of taking tokens that logos does not have. Each macro defines `pass`, given `Token`.
#![allow(unused_macros, reason = "a build may leave out any table")]

/// All tokens into a list, by `tokenize` or by the method that is named.
macro_rules! tokenize {
    () => {
        tokenize!(tokenize);
    };
    ($method:ident) => {
        bench_harness::list_pass!(|text| Token::$method(text), |entry| entry);
    };
}

/// A loop over a reader.
macro_rules! from_reader {
    () => {
        bench_harness::timed_pass!(|text, sink| {
            let mut reader = Token::reader(text.as_bytes());
            while let Some(token) = reader.next_token().expect("UTF-8 in memory can be read") {
                let (code, span) = (bench_harness::code!(token), reader.span());
                sink.token(code, span.start as u64, span.end as u64);
            }
        });
    };
}

/// The cursor, used from two functions.
macro_rules! cursor {
    () => {
        bench_harness::peeking_parser!(
            lexgen::Cursor<lexgen::Scanner<'_, Token>>,
            |text| Token::lexer(text).cursor(),
            |cursor| cursor.peek(),
            cursor.next().map(|token| (token, cursor.span()))
        );
    };
}

/// `position()` at each token.
macro_rules! position {
    () => {
        bench_harness::timed_pass!(|text, sink| {
            let mut lexer = Token::lexer(text);
            while let Some(token) = lexer.next() {
                let (span, at) = (lexer.span(), lexer.position());
                let code = bench_harness::located(bench_harness::code!(token), at.line, at.column);
                sink.token(code, span.start as u64, span.end as u64);
            }
        });
    };
}
