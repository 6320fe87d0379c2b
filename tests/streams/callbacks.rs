//! A callback on a stream gives what it gives on a string, or else a clear error.

use std::cell::Cell;
use std::io::ErrorKind;

use lexgen::{Error, Filter, Lexer, Scanner, StreamErrorKind};
use lexgen_oracle::{Subject, assert_on_all, effort, streams_agree};

use crate::language::{read, stream_error, text_of};
use crate::scripted::Script;

/// With no extras, any callback can safely run again.
#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"[ \n]+", modes(Inner), __tuning(debug_vectors))]
enum Plain<'s> {
    #[regex("[a-zé]+", mode(Main, Inner))]
    Name(&'s str),
    #[token("[[", long_bracket)]
    Long(&'s str),
    #[token("--", |scan| { long_bracket(scan); lexgen::Skip })]
    Comment,
    #[token("$", |scan| scan.remainder().len())]
    BytesLeft(usize),
    #[token("%", |scan| scan.bump(2))]
    BlindBump,
    #[regex("[0-9]+", |scan| { scan.retract(scan.slice().len() / 2); scan.slice() })]
    Half(&'s str),
    #[token("?", |scan| format!("{:?}", scan.clone().next().map(|next| (next, scan.span()))))]
    Peek(String),
    #[token("@", |scan| scan.position().to_string())]
    Place(String),
    #[token("(", enter_unless_closed, mode(Main, Inner))]
    Open(usize),
    #[token(")", |scan| scan.pop_mode(), mode(Main, Inner))]
    Close,
    #[regex("[0-9]", |scan| { scan.retract(1); scan.switch_mode(PlainMode::Main); lexgen::Skip }, mode = Inner)]
    Leave,
}

fn long_bracket<'s, T: Lexer<'s, Source = str>>(scan: &mut Scanner<'s, T>) -> Option<&'s str> {
    scan.bump(scan.read_ahead(|rest| rest.find("]]"))? + 2);
    Some(scan.slice())
}

/// Changes mode before it reads ahead, which a second run must not repeat.
fn enter_unless_closed<'s>(scan: &mut Scanner<'s, Plain<'s>>) -> Result<usize, Error> {
    scan.push_mode(PlainMode::Inner)?;
    if scan.read_ahead(|rest| rest.chars().next()) == Some(')') {
        scan.bump(1);
        scan.pop_mode()?;
    }
    Ok(scan.mode_depth())
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"[ \n]+", extras = usize, __tuning(debug_vectors))]
enum Counting {
    #[regex("[a-zé]+", count)]
    Name(usize),
    #[token("[[", |scan| long_bracket(scan).map(|_| count(scan)))]
    Long(usize),
    #[regex("[0-9]", |scan| if count(scan).is_multiple_of(2) { Filter::Emit(()) } else { Filter::Skip })]
    EveryOther,
    #[token("$", |scan| scan.remainder().len())]
    BytesLeft(usize),
    #[token("%", |scan| scan.bump(2))]
    BlindBump,
}

fn count(scan: &mut Scanner<'_, Counting>) -> usize {
    scan.extras += 1;
    scan.extras
}

const WORDS: &[&str] = &["ab", "é", " ", " ", "\n", "[[", "]]", "]]", "]", "1", "2345"];

fn assert_agreement(subject: &Subject, more_words: &[&str]) {
    let words = [WORDS, more_words].concat();
    for seed in 0..150 * effort() as u64 {
        let input = text_of(&words, 150, seed).into_bytes();
        assert_on_all("", [input], |input| streams_agree(subject, input, seed));
    }
}

#[test]
fn reading_ahead_moving_peeking_and_modes_agree_with_the_scanner() {
    let words = ["--", "?", "@", "(", ")", ")", "()"];
    assert_agreement(&Subject::derived::<Plain>("plain"), &words);
}

#[test]
fn remainder_and_a_blind_bump_never_see_a_cut_off_buffer() {
    assert_agreement(&Subject::derived::<Plain>("plain"), &["$", "%ab", "%é", "?"]);
}

#[test]
fn extras_change_once_for_each_token() {
    assert_agreement(&Subject::derived::<Counting>("counting"), &[]);

    let mut reader = Counting::reader_with_extras(&b"a [[ b ]] c"[..], 10);
    while reader.next_token().unwrap().is_some() {}
    assert_eq!(*reader.extras(), 13);
}

#[track_caller]
fn assert_cut_off(subject: &Subject, input: &str, name: &str, offset: usize) {
    let error = stream_error(read(subject, input.as_bytes(), 1).unwrap_err());
    assert!(matches!(*error.kind(), StreamErrorKind::CallbackCutOff { rule, .. } if rule == name));
    assert_eq!(error.offset(), offset);
    assert!(error.to_string().contains("`read_ahead`"), "{error}");
}

#[test]
fn with_extras_a_callback_that_does_not_ask_is_an_error() {
    let subject = Subject::derived::<Counting>("counting");
    assert_cut_off(&subject, "a $ b", "BytesLeft", 2);
    assert_cut_off(&subject, "a %bc", "BlindBump", 2);
}

#[test]
fn asking_for_a_source_that_is_gone_is_an_error() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Whole {
        #[token("a", |scan| scan.source().starts_with(' '))]
        Look,
    }
    assert_cut_off(&Subject::derived::<Whole>("whole"), &(" ".repeat(500) + "a"), "Look", 500);
}

#[test]
fn a_callback_is_answered_as_soon_as_its_input_arrives() {
    let steps = [Ok("[[ a"), Err(ErrorKind::TimedOut), Ok(" ]"), Ok("]")];
    let mut reader = Plain::reader(Script::new(steps));
    assert_eq!(reader.next_token().unwrap_err().kind(), ErrorKind::TimedOut);
    assert_eq!(reader.next_token().unwrap(), Some(Ok(Plain::Long("[[ a ]]"))));
}

/// Feeds `input` a byte at a time, and returns the end of the first token.
fn trickle(input: &str, limit: usize) -> Result<Option<usize>, StreamErrorKind> {
    let mut stream = Plain::stream();
    stream.set_token_limit(limit);
    for byte in input.bytes() {
        stream.feed(&[byte]);
        if let Some((_, span)) = stream.next_spanned().map_err(|error| *error.kind())? {
            return Ok(Some(span.end));
        }
    }
    Ok(None)
}

#[test]
fn reading_ahead_is_held_to_the_token_limit() {
    let endless = "x".repeat(200);
    let [asking, not_asking] = ["[[", "$"].map(|start| trickle(&format!("{start}{endless}"), 100));
    assert!(matches!(asking, Err(StreamErrorKind::TokenTooLong { limit: 100, .. })));
    assert!(matches!(not_asking, Err(StreamErrorKind::CallbackCutOff { rule: "BytesLeft", .. })));
}

#[test]
fn a_token_just_within_the_limit_is_given_though_runs_are_spaced_out() {
    let input = format!("[[{}]]{}", "x".repeat(9996), " ".repeat(1000));
    assert_eq!(trickle(&input, 10_000), Ok(Some(10_000)));
}

#[test]
fn reading_ahead_a_byte_at_a_time_is_linear() {
    #[derive(Lexer, Debug)]
    #[lexer(extras = Cell<usize>)]
    enum Searching {
        #[token("<", |scan| scan.read_ahead(|rest| {
            scan.extras.set(scan.extras.get() + rest.len());
            rest.ends_with('>').then_some(())
        }))]
        Open,
    }
    let [short, long] = [10_000, 100_000].map(|len| {
        let mut stream = Searching::stream();
        for byte in std::iter::once(b'<').chain(std::iter::repeat_n(b'x', len)) {
            stream.feed(&[byte]);
            assert!(stream.next_token().unwrap().is_none());
        }
        stream.into_extras().get()
    });
    assert!(long <= 11 * short, "{short} bytes searched, then {long}");
}

#[test]
fn moves_after_a_bump_past_the_buffer_do_not_panic() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Peeking {
        #[token("é", |scan| { scan.bump(2); scan.retract(1) })]
        Pair,
    }

    let mut stream = Peeking::stream();
    stream.feed("é".as_bytes());
    assert_eq!(stream.next_token(), Ok(None));
    stream.feed(b"ab");
    assert_eq!(stream.next_spanned(), Ok(Some((Ok(Peeking::Pair), 0..3))));
}
