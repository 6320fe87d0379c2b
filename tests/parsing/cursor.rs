//! The cursor, against a list of all tokens and an index into it.

use std::io::{self, Read};
use std::rc::Rc;

use lexgen::{
    Checkpoint, Cursor, Error, ErrorKind, Layout, Lexer, LineIndex, Span, TokenSource, Unit,
};

use crate::{Trickle, random_text};

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip r"\s+", extras = usize)]
enum Token {
    #[token(";")]
    Semicolon,
    #[regex("[a-zé]+")]
    Identifier,
    /// Holds how many callbacks have run, so a second run would show.
    #[regex("[0-9]+", |scan| { scan.extras += 1; scan.extras })]
    Number(usize),
}

/// Moves `cursor` at random, and checks each answer against the tokens of `text`.
fn wander<S>(mut cursor: Cursor<S>, text: &str, random: &mut fastrand::Rng)
where
    S: TokenSource<Token = Token, Error = Error, Source = str>,
{
    let all: Vec<(Result<Token, Error>, Span)> = Token::lexer(text).spanned().collect();
    let token = |index: usize| all.get(index).map(|(token, _)| token.as_ref());
    let lines = LineIndex::new(text);
    let mut saved: Vec<(Checkpoint, usize)> = Vec::new();
    let mut taken = 0;
    for _ in 0..600 {
        match random.usize(..24) {
            0 | 1 => saved.push((cursor.checkpoint(), taken)),
            2..=4 if !saved.is_empty() => drop(saved.remove(random.usize(..saved.len()))),
            5 if !saved.is_empty() => {
                let (checkpoint, then) = &saved[random.usize(..saved.len())];
                cursor.rewind(checkpoint);
                taken = *then;
            }
            n @ 6..=9 => assert_eq!(cursor.peek_nth(3 * (n - 6)), token(taken + 3 * (n - 6))),
            10 => assert_eq!(cursor.peek(), token(taken)),
            11 => {
                let span = all.get(taken).map_or(text.len()..text.len(), |next| next.1.clone());
                assert_eq!(cursor.peek_span(), span);
                let position = lines.position(span.start, Unit::Char);
                assert_eq!(cursor.position_of(span.start, Unit::Char), Some(position));
            }
            12 => {
                let is_next = token(taken) == Some(Ok(&Token::Semicolon));
                assert_eq!(cursor.eat(Token::Semicolon), is_next);
                taken += usize::from(is_next);
            }
            13 => {
                let position = lines.position(cursor.span().start, Unit::Utf16);
                assert_eq!(cursor.position_in(Unit::Utf16), position);
                let end = lines.position(cursor.span().end, Unit::Byte);
                assert_eq!(cursor.end_position_in(Unit::Byte), end);
            }
            _ => {
                assert_eq!(cursor.next().as_ref().map(Result::as_ref), token(taken));
                taken = all.len().min(taken + 1);
            }
        }
        let span = all[..taken].last().map_or(0..0, |current| current.1.clone());
        assert_eq!((cursor.span(), &*cursor.slice()), (span.clone(), &text[span]));
    }
}

#[test]
fn any_moves_give_the_tokens_of_the_scanner() {
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..60 {
        let text = random_text(&mut random, &[";", "é", "abc ", "12 ", "?", "\r\n", "\r"], 300);
        wander(Token::lexer(&text).cursor(), &text, &mut random);
        wander(Token::reader(Trickle(text.as_bytes())).cursor(), &text, &mut random);
    }
}

#[test]
fn expect_says_what_it_found() {
    let mut cursor = Token::lexer("x 7 ; ?").cursor();
    let error = cursor.expect(Token::Semicolon).unwrap_err();
    assert_eq!(error.to_string(), "at byte 0: expected `;`, found identifier");
    assert_eq!(cursor.expect(Token::Identifier), Ok(0..1));
    let name: &'static str = cursor.slice();

    let error = cursor.expect_end().unwrap_err();
    assert_eq!(error.to_string(), "at byte 2: expected end of input, found number");
    let count = |token: &Token| if let Token::Number(count) = token { Some(*count) } else { None };
    assert_eq!(cursor.expect_map("a number", count), Ok(1));
    assert!(cursor.at(Token::Semicolon) && cursor.eat(Token::Semicolon));

    assert_eq!(
        cursor.expect(Token::Semicolon).unwrap_err().kind(),
        &ErrorKind::UnexpectedChar('?')
    );
    let error = cursor.expect_map("a number", count).unwrap_err();
    assert_eq!(error.to_string(), "at byte 7: expected a number, found end of input");
    assert_eq!((cursor.expect_end(), name), (Ok(()), "x"));
}

#[test]
fn nothing_is_lexed_before_it_is_needed() {
    let mut cursor = Token::lexer("1 2 3").cursor();
    cursor.next();
    assert_eq!(*cursor.extras(), 1);
    *cursor.extras_mut() = 10;
    assert_eq!(cursor.peek(), Some(Ok(&Token::Number(11))));
}

#[test]
fn tokens_are_kept_only_for_a_live_checkpoint() {
    #[derive(Lexer, Clone)]
    #[lexer(extras = Rc<()>)]
    enum Counted {
        #[token("x", |scan| scan.extras.clone())]
        Token(#[expect(dead_code, reason = "it is only counted")] Rc<()>),
    }
    let mut cursor = Counted::reader(io::repeat(b'x').take(200_000)).cursor();
    let mut checkpoint = cursor.checkpoint();
    while cursor.next().is_some() {
        // For half of the input a checkpoint is always alive, but never an old one.
        if cursor.span().end < 100_000 {
            checkpoint = cursor.checkpoint();
        } else {
            checkpoint = Counted::lexer("").cursor().checkpoint();
        }
        assert!(Rc::strong_count(cursor.extras()) < 50);
        assert!(cursor.get_ref().buffered().1.len() < 70_000);
    }
    drop(checkpoint);
    assert_eq!(cursor.position().column, 200_000);
}

#[test]
#[should_panic(expected = "a checkpoint of another cursor")]
fn a_foreign_checkpoint_is_refused() {
    let (mut one, mut other) = (Token::lexer("a").cursor(), Token::lexer("b").cursor());
    let _own = one.checkpoint();
    one.rewind(other.checkpoint());
}

#[test]
fn a_failed_read_is_an_error_and_can_be_tried_again() {
    struct FailsOnce(bool);
    impl Read for FailsOnce {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            if std::mem::take(&mut self.0) { Err(io::ErrorKind::TimedOut.into()) } else { Ok(0) }
        }
    }
    let mut cursor = Token::reader(b"; ab".chain(FailsOnce(true)).chain(&b"c"[..])).cursor();
    assert!(cursor.eat(Token::Semicolon));
    assert_eq!(cursor.expect_end().unwrap_err().kind(), &ErrorKind::Io(io::ErrorKind::TimedOut));
    assert_eq!(cursor.next(), None);
    assert_eq!(cursor.take_io_error().unwrap().kind(), io::ErrorKind::TimedOut);
    assert_eq!((cursor.next(), cursor.slice()), (Some(Ok(Token::Identifier)), "abc"));
}

#[test]
fn bad_bytes_are_a_located_error() {
    let mut cursor = Token::reader(&b";\ncaf\xE9 ;"[..]).cursor();
    let error = cursor.find_map(Result::err).unwrap();
    assert!(error.to_string().contains("legacy code page"), "{error}");
    assert_eq!(cursor.position().to_string(), "2:4");
}

#[test]
fn an_indented_lexer_has_a_cursor_too() {
    #[derive(Lexer, Clone, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Line {
        #[regex("[a-z]+")]
        Word,
        #[token("\n")]
        Newline,
        Indent,
        Dedent,
    }
    impl Layout for Line {
        const NEWLINE: Self = Self::Newline;
        const INDENT: Self = Self::Indent;
        const DEDENT: Self = Self::Dedent;
        const COMMENTS: &'static [&'static str] = &[];
    }
    fn outline(mut cursor: Cursor<impl TokenSource<Token = Line, Error = Error>>) -> String {
        let start = cursor.checkpoint();
        cursor.by_ref().for_each(drop);
        cursor.rewind(start);
        let mut tokens: Vec<String> = Vec::new();
        while let Some(token) = cursor.next() {
            tokens.push(format!("{:?}@{}", token.unwrap(), cursor.position()));
        }
        tokens.join(" ")
    }
    let text = "a\n b\nc\n";
    let expected =
        "Word@1:1 Newline@1:2 Indent@2:1 Word@2:2 Newline@2:3 Dedent@3:1 Word@3:1 Newline@3:2";
    assert_eq!(outline(Line::lexer(text).indented().cursor()), expected);
    assert_eq!(outline(Line::reader(Trickle(text.as_bytes())).indented().cursor()), expected);
}

/// Gives each piece in one read, and fails with `WouldBlock` between any two.
struct Halting<'a>(Vec<&'a [u8]>, bool);

impl Read for Halting<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.0.is_empty() {
            return Ok(0);
        }
        self.1 = !self.1;
        if self.1 { self.0.remove(0).read(buffer) } else { Err(io::ErrorKind::WouldBlock.into()) }
    }
}

/// Each byte of a line break is a match of its own.
#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip r"[ \r\n]")]
enum Sparse {
    #[regex("[a-z]+")]
    Word,
}

#[test]
fn a_read_that_fails_inside_a_crlf_adds_no_line() {
    for is_new_cursor in [false, true] {
        let mut cursor = Sparse::reader(Halting(vec![b"a\r", b"\nb "], false)).cursor();
        assert_eq!(cursor.nth(1).unwrap().unwrap_err().span(), 2..2);
        cursor.position();
        cursor.take_io_error().unwrap();
        if is_new_cursor {
            cursor = cursor.into_inner().cursor();
        }
        assert_eq!(cursor.next(), Some(Ok(Sparse::Word)));
        assert_eq!(cursor.position().to_string(), "2:1");
    }
}

#[test]
fn skipped_text_past_the_token_limit_is_not_kept() {
    const GAP: usize = 1_000_000;
    let text = ["a b", "c", "d"].join(&format!("{}\r\n", " ".repeat(GAP)));
    let memory = allocation_counter::measure(|| {
        let mut reader = Sparse::reader(text.as_bytes());
        reader.set_token_limit(1000);
        let mut cursor = reader.cursor();
        let start = cursor.checkpoint();
        assert_eq!(cursor.peek_nth(4), None);
        assert_eq!(cursor.position_of(GAP / 2, Unit::Char), None);
        for _ in 0..2 {
            for (word, position) in [("a", "1:1"), ("b", "1:3"), ("c", "2:1"), ("d", "3:1")] {
                cursor.next();
                assert_eq!((&*cursor.position().to_string(), cursor.slice()), (position, word));
            }
            cursor.rewind(&start);
        }
    });
    assert!(memory.bytes_max < GAP as u64 / 2, "{memory:?}");
}

#[test]
fn a_token_from_inside_a_margin_follows_its_dedent() {
    #[derive(Lexer, Clone, Debug, PartialEq)]
    enum Lossless {
        #[regex("[a-z]+")]
        Word,
        #[regex(" +")]
        Blank,
        #[token("\n")]
        Newline,
        Indent,
        Dedent,
    }
    impl Layout for Lossless {
        const NEWLINE: Self = Self::Newline;
        const INDENT: Self = Self::Indent;
        const DEDENT: Self = Self::Dedent;
        const COMMENTS: &'static [&'static str] = &[];
    }
    fn check(mut cursor: Cursor<impl TokenSource<Token = Lossless, Error = Error, Source = str>>) {
        cursor.find(|token| *token == Ok(Lossless::Dedent));
        assert_eq!(cursor.position().to_string(), "4:41");
        let after_dedent = cursor.checkpoint();
        cursor.by_ref().for_each(drop);
        cursor.rewind(after_dedent);
        assert_eq!(cursor.next(), Some(Ok(Lossless::Blank)));
        assert_eq!((&*cursor.position().to_string(), cursor.slice().len()), ("4:1", 40));
    }
    let text = format!("a\n{0}b\n{0} c\n{0}d\ne\n", " ".repeat(40));
    check(Lossless::lexer(&text).indented().cursor());
    check(Lossless::reader(Trickle(text.as_bytes())).indented().cursor());
}

#[test]
fn a_callback_on_a_stream_may_look_ahead_with_a_cursor() {
    #[derive(Lexer, Clone, Debug, PartialEq)]
    #[lexer(skip r"\s")]
    enum Outer {
        #[token("a", |scan| scan.position().line)]
        Line(usize),
        #[token(":", line_of_next)]
        Colon(usize),
    }
    fn line_of_next(scan: &mut lexgen::Scanner<'_, Outer>) -> usize {
        let mut ahead = scan.clone().cursor();
        // The callback of a later token moves the scanner's own count of lines past the next.
        ahead.peek_nth(1);
        ahead.next();
        ahead.position().line
    }
    let text = format!("{}:\na\na\n", "\n".repeat(100));
    let first = Outer::reader(Trickle(text.as_bytes())).spanned().next().unwrap().unwrap();
    assert_eq!(first, (Ok(Outer::Colon(102)), 100..101));
}
