//! A token with a closer: under the token limit, across refills, and as soon as it has ended.

use std::io::{self, Read};

use lexgen::{DEFAULT_TOKEN_LIMIT, Lexer, StreamErrorKind};
use lexgen_oracle::{Cuts, Flaky, Subject, drain};

use crate::language::stream_error;
use crate::scripted::Script;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " ", skip("#", until = "#"))]
enum Token {
    #[token("(", until = r"\)", nested)]
    Nested,
    #[regex("<(?<tag>[a-z]+)>", until = r"</\k<tag>>")]
    Element { tag: String, body: String },
    #[token("a")]
    Letter,
}

/// A token of each rule, or skipped text, of `len` bytes.
fn of_len(len: usize) -> [String; 3] {
    [("#", "#"), ("((", "))"), ("<ab>", "</ab>")]
        .map(|(open, close)| format!("{open}{}{close}", "a".repeat(len - open.len() - close.len())))
}

#[test]
fn the_limit_counts_from_the_opener_through_the_closer() {
    let around = "a ".repeat(100);
    for (longest_read, len) in [1, 7, 10_000].into_iter().flat_map(|it| [(it, 100), (it, 101)]) {
        for token in of_len(len) {
            let input = format!("{around}{token}{around}");
            let mut reader = Token::reader(Flaky(input.as_bytes(), Cuts::up_to(longest_read, 0)));
            reader.set_token_limit(100);
            let refused_at = loop {
                match reader.next_token() {
                    Ok(Some(token)) => assert!(token.is_ok()),
                    Ok(None) => break None,
                    Err(error) if error.kind() == io::ErrorKind::WouldBlock => {}
                    Err(error) => break Some(stream_error(error).offset()),
                }
            };
            assert_eq!(refused_at, (len > 100).then_some(around.len()), "{token}");
        }
    }
}

#[test]
fn an_endless_body_is_refused_until_the_limit_is_raised() {
    for (open, close) in [("a((", "))a"), ("a<ab>", "</ab>a")] {
        let text = open.as_bytes().chain(io::repeat(b'b').take(500_000)).chain(close.as_bytes());
        let mut reader = Token::reader(text);
        reader.set_token_limit(1000);
        assert_eq!(reader.next_token().unwrap(), Some(Ok(Token::Letter)));
        let error = stream_error(reader.next_token().unwrap_err());
        assert!(matches!(error.kind(), StreamErrorKind::TokenTooLong { limit: 1000, .. }));
        assert_eq!(stream_error(reader.next_token().unwrap_err()), error);
        assert!(reader.buffered().1.len() < 200_000);

        reader.set_token_limit(DEFAULT_TOKEN_LIMIT);
        let (token, span) = reader.next_spanned().unwrap().unwrap();
        assert!(token.is_ok());
        assert_eq!(span, 1..open.len() + 500_000 + close.len() - 1);
        assert_eq!(reader.next_token().unwrap(), Some(Ok(Token::Letter)));
    }
}

#[test]
fn tag_and_body_survive_as_the_buffer_moves() {
    let elements = (1..12).map(|at| ("ab".repeat(1 << at), "</ab".repeat(3000 * at)));
    let elements: Vec<(String, String)> = elements.collect();
    let input: String =
        elements.iter().map(|(tag, body)| format!("<{tag}>{body}</{tag}>")).collect();
    let subject = Subject::derived::<Token>("closers");
    let found = drain(&mut *subject.reader(Flaky(input.as_bytes(), Cuts::up_to(5000, 0)))).unwrap();
    let expected =
        elements.into_iter().map(|(tag, body)| Ok(format!("{:?}", Token::Element { tag, body })));
    assert!(found.into_iter().map(|(token, _)| token).eq(expected));
}

#[test]
fn a_closer_that_nothing_extends_needs_no_byte_after_it() {
    let mut reader = Token::reader(Script::new([Ok("(()"), Ok(")"), Ok("<a>b</"), Ok("a>")]));
    assert_eq!(reader.next_token().unwrap(), Some(Ok(Token::Nested)));
    let element = Token::Element { tag: "a".into(), body: "b".into() };
    assert_eq!(reader.next_token().unwrap(), Some(Ok(element)));
}
