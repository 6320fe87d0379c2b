//! No read is made while a token is decided, so that a terminal or a pipe never holds one back.

use std::cell::Cell;
use std::io::{self, Read};

use lexgen::Lexer;
use lexgen_oracle::{Cuts, Disagreement, RandomLexer, Texts, assert_on_all, effort};

use crate::language::Token;
use crate::scripted::Script;

/// Notes how many bytes it had already given when it was last read.
struct Watched<'a> {
    rest: &'a [u8],
    given: usize,
    cuts: Cuts,
    last_read_at: &'a Cell<usize>,
}

impl Read for Watched<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.last_read_at.set(self.given);
        let len = self.cuts.take(&mut self.rest, buffer.len()).read(buffer)?;
        self.given += len;
        Ok(len)
    }
}

fn is_prompt(lexer: &RandomLexer, input: &[u8], cuts: Cuts) -> Result<(), Disagreement> {
    let last_read_at = &Cell::new(0);
    let mut reader = lexer.subject.reader(Watched { rest: input, given: 0, cuts, last_read_at });
    for expected in lexer.reference.lex(input) {
        reader.advance().unwrap();
        if last_read_at.get() >= expected.decided_by {
            return Err(format!("{expected:?} waits for a read at {}", last_read_at.get()));
        }
    }
    Ok(())
}

#[test]
fn random_lexers_read_only_what_decides_a_token() {
    for seed in 0..200 * effort() as u64 {
        let Some(lexer) = RandomLexer::new(seed) else { continue };
        let input = Texts::new(&lexer.reference, seed).text(150);
        let cuts = || Cuts::up_to(1 + 6 * (seed as usize % 2), seed);
        assert_on_all(&lexer.source, [input], |input| is_prompt(&lexer, input, cuts()));
    }
}

#[test]
fn a_token_that_nothing_extends_needs_no_byte_after_it() {
    let mut reader = Token::reader(Script::new([Ok("if x;"), Ok("\"a\""), Ok("y\n")]));
    for token in [Token::If, Token::Name("x"), Token::Mark, Token::Text("\"a\""), Token::Name("y")]
    {
        assert_eq!(reader.next_token().unwrap(), Some(Ok(token)));
    }
}

#[test]
fn a_winner_does_not_wait_for_the_look_ahead_of_a_loser() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Sign {
        #[token("<", not_followed_by = "=")]
        Winner,
        #[token("<", not_followed_by = "a=b")]
        #[token("<", not_followed_by = "=b")]
        Loser,
    }
    assert_eq!(Sign::reader(Script::new([Ok("<a")])).next_token().unwrap(), Some(Ok(Sign::Winner)));
}

#[test]
fn a_stream_holds_back_only_what_may_go_on() {
    let mut stream = Token::stream();
    stream.feed(b"if");
    assert_eq!(stream.next_token(), Ok(None));
    stream.feed(b"fy 1.");
    assert_eq!(stream.next_token(), Ok(Some(Ok(Token::Name("iffy")))));
    assert_eq!(stream.next_token(), Ok(None));
    stream.finish();
    assert_eq!(stream.next_token(), Ok(Some(Ok(Token::Byte(1)))));
    assert_eq!(stream.next_token(), Ok(Some(Ok(Token::Mark))));
    assert_eq!(stream.next_token(), Ok(None));
}

#[test]
fn an_assertion_on_bytes_waits_for_one_byte() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false)]
    enum Frame {
        #[regex(b"[0-9]+", not_followed_by = b"[0-9a-z]")]
        Number,
        #[regex(br"[a-z]+\b")]
        Word,
        #[regex(b"#$")]
        Last,
        #[regex(b"#")]
        Mark,
    }
    for next in 0x80..=0xFF {
        for (byte, token) in [(b'1', Frame::Number), (b'a', Frame::Word), (b'#', Frame::Mark)] {
            let mut stream = Frame::stream();
            stream.feed(&[byte]);
            assert_eq!(stream.next_token(), Ok(None));
            stream.feed(&[next]);
            assert_eq!(stream.next_token(), Ok(Some(Ok(token))), "before {next:#X}");
        }
    }
}
