//! Where the input is cut, and which reads fail, makes no difference.

use std::io::ErrorKind;

use lexgen::{Lexer, Position};
use lexgen_oracle::{assert_on_all, drain, effort, streams_agree};

use crate::language::{Token, WORDS, read, subject, text_of};
use crate::scripted::Script;

#[test]
fn random_cuts_and_failures_change_nothing() {
    let subject = subject();
    for seed in 0..300 * effort() as u64 {
        let input = text_of(WORDS, 250, seed).into_bytes();
        assert_on_all("", [input], |input| streams_agree(&subject, input, seed));
    }
}

#[test]
fn every_pair_of_cuts_changes_nothing() {
    let input = "\u{FEFF}#é\r\n#\r1.5 1.語 7😀/* */ /*\"a".as_bytes();
    let subject = subject();
    let expected = subject.lex(input);
    for second in 0..=input.len() {
        for first in 0..=second {
            let mut stream = subject.reader(std::io::empty());
            let mut found = Vec::new();
            let pieces = [&input[..first], &input[first..second], &input[second..]];
            for piece in pieces.map(Some).into_iter().chain([None]) {
                stream.push(piece);
                found.extend(std::iter::from_fn(|| stream.poll().unwrap()));
            }
            assert_eq!(found, expected, "cut at {first} and {second}");
        }
    }
}

#[test]
fn tokens_and_retractions_straddle_many_full_blocks() {
    let long = "語x".repeat(30_000);
    let input = format!("{long} \"{long}\" /* {long} */ if /* {long} \"{long}");
    let subject = subject();
    let expected = subject.lex(input.as_bytes());
    assert_eq!(expected.len(), 8);
    assert!(drain(&mut *subject.reader(input.as_bytes())).unwrap() == expected);
    assert!(read(&subject, input.as_bytes(), 5000).unwrap() == expected);
}

#[test]
fn interruptions_are_retried_and_other_errors_lose_nothing() {
    use ErrorKind::{BrokenPipe, Interrupted, TimedOut};
    let steps =
        [Ok("ab"), Err(Interrupted), Err(TimedOut), Ok("c d"), Err(BrokenPipe), Ok("e"), Ok("")];
    let mut reader = Token::reader(Script::new(steps));
    assert_eq!(reader.next_token().unwrap_err().kind(), TimedOut);
    assert_eq!(reader.next_token().unwrap(), Some(Ok(Token::Name("abc"))));
    assert_eq!(reader.next_token().unwrap_err().kind(), BrokenPipe);
    assert_eq!(reader.next_token().unwrap(), Some(Ok(Token::Name("de"))));
    assert_eq!((reader.span(), reader.slice()), (4..6, "de"));
    // The input is not asked again once it has ended.
    assert_eq!(reader.next_token().unwrap(), None);
    assert_eq!(reader.next_token().unwrap(), None);
}

#[test]
fn lines_are_counted_in_input_that_has_left_the_buffer() {
    let input = "a\r\nb\rc\n".repeat(20_000) + "é😀 if";
    let mut reader = Token::reader(input.as_bytes());
    while reader.next_token().unwrap() != Some(Ok(Token::If)) {}
    assert!(reader.buffered().0 > 0);
    assert_eq!(reader.position(), Position { line: 60_001, column: 4 });
}
