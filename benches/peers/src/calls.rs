//! What a user of logos writes for the things that lexgen has built in. Each macro defines `pass`.

/// A list of 12 bytes a token, in which an error is `None`.
macro_rules! compact_list {
    () => {
        bench_harness::list_pass!(
            |text| {
                let tokens = Token::lexer(text).spanned();
                let list = tokens.map(|(token, at)| (token.ok(), at.start as u32, at.end as u32));
                list.collect::<Vec<_>>()
            },
            |(token, start, end)| (token.ok_or(()), start..end)
        );
    };
}

/// The line and column of each token, counted on from the token before.
macro_rules! counted_lines {
    () => {
        bench_harness::timed_pass!(|text, sink| {
            let (mut lexer, mut counted, mut line, mut column) = (Token::lexer(text), 0, 1, 1);
            while let Some(token) = lexer.next() {
                let span = lexer.span();
                for &byte in &text.as_bytes()[counted..span.start] {
                    if byte == b'\n' {
                        (line, column) = (line + 1, 1);
                    } else {
                        column += usize::from(byte & 0xc0 != 0x80);
                    }
                }
                counted = span.start;
                let code = bench_harness::located(bench_harness::code!(token), line, column);
                sink.token(code, span.start as u64, span.end as u64);
            }
        });
    };
}

/// A bare loop that morphs into `Piece` for each string.
macro_rules! morphing {
    () => {
        bench_harness::timed_pass!(|text, sink| {
            let mut lexer = Token::lexer(text);
            while let Some(token) = lexer.next() {
                let span = lexer.span();
                sink.token(bench_harness::code!(&token), span.start as u64, span.end as u64);
                if let Ok(Token::Open) = token {
                    let mut pieces = lexer.morph::<Piece>();
                    while let Some(piece) = pieces.next() {
                        let token = piece.map(|piece| match piece {
                            Piece::Text => Token::Text,
                            Piece::Escape => Token::Escape,
                            Piece::Close => Token::Close,
                        });
                        let (code, span) = (bench_harness::code!(&token), pieces.span());
                        sink.token(code, span.start as u64, span.end as u64);
                        if let Ok(Token::Close) = token {
                            break;
                        }
                    }
                    lexer = pieces.morph();
                }
            }
        });
    };
}
