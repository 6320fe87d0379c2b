//! The token limit, and that the buffer follows the longest token.

use std::io::{self, Read};

use lexgen::{DEFAULT_TOKEN_LIMIT, Lexer, Position, StreamErrorKind, Unit};
use lexgen_oracle::{Cuts, Flaky, naive_position};

use crate::language::{Token, stream_error};

/// What a reader may hold besides its token: a few of its blocks.
const SLACK: usize = 200_000;

/// How many items come before the end or the error, under a limit of 100 bytes.
fn count_under_limit(input: &str, longest_read: usize) -> io::Result<usize> {
    let mut reader = Token::reader(Flaky(input.as_bytes(), Cuts::up_to(longest_read, 0)));
    reader.set_token_limit(100);
    let mut count = 0;
    loop {
        match reader.next_token() {
            Ok(Some(_)) => count += 1,
            Ok(None) => return Ok(count),
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => {}
            Err(error) => return Err(error),
        }
    }
}

#[test]
fn the_limit_is_exact_however_the_input_is_cut() {
    let around = "a b\n".repeat(100);
    for longest_read in [1, 7, 90, 10_000] {
        let count = |len: usize| {
            count_under_limit(&format!("{around} {} {around}", "x".repeat(len)), longest_read)
        };
        assert_eq!(count(100).unwrap(), 401);
        let error = stream_error(count(101).unwrap_err());
        assert!(matches!(error.kind(), StreamErrorKind::TokenTooLong { limit: 100, .. }));
        assert_eq!((error.offset(), error.position()), (401, Position { line: 101, column: 2 }));
        assert!(error.to_string().contains("limit of 100 bytes"), "{error}");
    }
}

#[test]
fn an_endless_token_is_refused_until_the_limit_is_raised() {
    let text = b"\"".chain(io::repeat(b'x').take(500_000)).chain(&b"\" if"[..]);
    let mut reader = Token::reader(text);
    reader.set_token_limit(1000);
    let first = stream_error(reader.next_token().unwrap_err());
    assert_eq!(stream_error(reader.next_token().unwrap_err()), first);
    assert!(reader.buffered().1.len() < SLACK);

    reader.set_token_limit(DEFAULT_TOKEN_LIMIT);
    assert_eq!(reader.next_spanned().unwrap().unwrap().1, 0..500_002);
    assert_eq!(reader.next_token().unwrap(), Some(Ok(Token::If)));
}

#[test]
fn the_buffer_stays_small_on_tokens_skips_and_errors() {
    for piece in ["name \"text\" 1.5;\n", "/* nothing but comments */ ", "@@@@@@@ "] {
        let input = piece.repeat(4 * SLACK / piece.len()) + " if";
        let mut reader = Token::reader(input.as_bytes());
        while reader.next_token().unwrap().is_some() {
            assert!(reader.buffered().1.len() < SLACK, "on {piece:?}");
        }
        assert_eq!(reader.span().end, input.len());
    }
}

#[test]
fn the_buffer_shrinks_after_a_long_token() {
    let input = "x".repeat(4 * SLACK) + &" and_some_more".repeat(SLACK / 14);
    let mut reader = Token::reader(input.as_bytes());
    reader.next_token().unwrap();
    assert!((4 * SLACK..5 * SLACK).contains(&reader.buffered().1.len()));
    while reader.next_token().unwrap().is_some() {}
    assert!(reader.buffered().1.len() < SLACK);
}

#[test]
fn input_past_what_a_usize_counts_is_an_error() {
    let text = "語 é;\n".repeat(20);
    let utf16 = format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for (input, mark) in [(text.clone().into_bytes(), ""), (utf16, "\u{FEFF}")] {
        let decoded = format!("{mark}{text}");
        for (room, longest_read) in (60..70).flat_map(|room| [(room, 1), (room, 1000)]) {
            let mut reader = Token::reader(Flaky(&input, Cuts::up_to(longest_read, 0)));
            reader.__limit_input(room);
            let mut expected = Token::lexer(&decoded).spanned();
            let error = loop {
                match reader.next_spanned() {
                    Ok(next) => assert_eq!(next, expected.next()),
                    Err(error) if error.kind() == io::ErrorKind::WouldBlock => {}
                    Err(error) => break stream_error(error),
                }
            };
            assert_eq!(*error.kind(), StreamErrorKind::InputTooLong);
            // A character that is begun is finished, and UTF-16 may take twice the room of its text.
            assert!((room / 2..room + 4).contains(&error.offset()), "{error} with room for {room}");
            assert_eq!(error.position(), naive_position(&decoded, error.offset(), Unit::Char));
            assert!(error.to_string().contains(&format!("offsets of {} bits", usize::BITS)));
            assert_eq!(stream_error(reader.next_token().unwrap_err()), error);
        }
    }
}

#[test]
fn input_that_just_fits_is_whole_and_one_byte_more_is_not() {
    for (room, fits) in [(4, true), (3, false)] {
        let mut stream = Token::stream();
        stream.__limit_input(room);
        stream.feed(b"iffy");
        stream.finish();
        let expected = if fits { Ok(Some(Ok(Token::Name("iffy")))) } else { Err(room) };
        assert_eq!(stream.next_token().map_err(|error| error.offset()), expected);
    }
}
