//! Errors and their messages, recovery, `#[fallback]`, `#[end]` and the byte-order mark.

use lexgen::{Error, ErrorKind, Lexer};

use crate::support::{errors, lexemes, message, tokens};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " +")]
enum Token {
    #[regex(r#""[^"\n]*""#)]
    Str,
    #[regex("[0-9]+", |scan| scan.slice().parse(), not_followed_by = "[a-z]")]
    Byte(u8),
    #[regex(r"~[0-9.]+", |scan| scan.slice()[1..].parse())]
    Float(f32),
    #[regex("[a-z]+", |scan| scan.slice() != "goto")]
    Name,
    #[token("\t", |_| Err::<(), _>("tabs are not allowed"))]
    Tab,
    #[token("<>", |scan| Err::<(), _>(Error::new(ErrorKind::Message("write !="), scan.span().end - 1..scan.span().end)))]
    Unequal,
}

#[test]
fn an_error_covers_one_character_and_scanning_goes_on() {
    assert_eq!(lexemes::<Token>("a€😀 \"b"), "Name[a] ![€] ![😀] ![\"] Name[b]");
    let error = &errors::<Token>("a€")[0];
    assert_eq!((error.kind(), error.span()), (&ErrorKind::UnexpectedChar('€'), 1..4));
}

#[test]
fn a_number_may_not_touch_a_letter() {
    assert_eq!(lexemes::<Token>("8abcdef"), "![8] Name[abcdef]");
}

#[test]
fn messages_name_the_cause() {
    for (text, expected) in [
        ("a ?", "at byte 2: unexpected character '?'"),
        ("\u{7}", r"at byte 0: unexpected character '\u{7}'"),
        ("\u{200B}", r"at byte 0: unexpected character '\u{200b}'"),
        (" \"ab", "at byte 1: unterminated Str: stopped by the end of input at byte 4"),
        ("\"é\n", r"at byte 0: unterminated Str: stopped by '\n' at byte 3"),
        ("8a", "at byte 0: Byte may not be followed by 'a' at byte 1"),
        ("a goto", "at byte 2: invalid Name"),
        ("a 256", "at byte 2: number too large to fit in target type"),
        ("a ~1.2.3", "at byte 2: invalid float literal"),
        ("a\t", "at byte 1: tabs are not allowed"),
    ] {
        assert_eq!(message::<Token>(text), expected);
    }
}

#[test]
fn a_skip_rule_is_named_by_its_pattern_as_written() {
    #[derive(Lexer)]
    #[lexer(skip r"\(\*[^*]*\*\)", skip "#[^\n]*\n")]
    enum Commented {}

    let stop = "stopped by the end of input at byte 2";
    for (text, pattern) in [("(*", r"\(\*[^*]*\*\)"), ("#a", r"#[^\n]*\n")] {
        let expected = format!("at byte 0: unterminated skip \"{pattern}\": {stop}");
        assert_eq!(message::<Commented>(text), expected);
    }
}

#[test]
fn a_callbacks_error_gets_the_span_of_the_token_unless_it_has_its_own() {
    let spans: Vec<_> = errors::<Token>("300 goto\t<>").iter().map(Error::span).collect();
    assert_eq!(spans, [0..3, 4..8, 8..9, 10..11]);
}

#[test]
fn it_gets_that_span_also_when_the_error_type_is_spelt_out() {
    #[derive(Lexer)]
    #[lexer(skip " ", error = Error)]
    enum Spelt {
        #[token("!", |_| Err::<(), _>("no"))]
        Bang,
    }
    assert_eq!(errors::<Spelt>("  !")[0].span(), 2..3);
}

#[test]
fn an_error_is_a_small_plain_value() {
    fn size<T: Clone + Eq + Send + Sync + Unpin + std::panic::UnwindSafe>() -> usize {
        size_of::<T>()
    }
    assert!(size::<Error>() <= 72);
    assert_eq!(size::<Option<Result<u64, Error>>>(), size::<Error>());
}

#[test]
fn an_error_is_a_standard_error() {
    let boxed: Box<dyn std::error::Error + Send + Sync> = errors::<Token>("?").remove(0).into();
    assert_eq!(boxed.to_string(), "at byte 0: unexpected character '?'");
}

#[test]
fn in_bytes_an_error_covers_one_byte() {
    #[derive(Lexer)]
    #[lexer(utf8 = false)]
    enum Bytes {
        #[token("a")]
        A,
    }
    let spans: Vec<_> = errors::<Bytes>("\u{FEFF}a".as_bytes()).iter().map(Error::span).collect();
    assert_eq!(spans, [0..1, 1..2, 2..3]);
    assert_eq!(message::<Bytes>(b"a\xFF"), r"at byte 1: unexpected byte '\xff'");
}

#[test]
fn recover_run_joins_unmatched_text_up_to_the_next_match() {
    #[derive(Lexer, Debug)]
    #[lexer(recover = run, skip " ")]
    enum Run {
        #[token("ab")]
        Pair,
        #[token("!", |_| false)]
        Rejected,
    }
    assert_eq!(lexemes::<Run>("?€aab? ?!!a"), "![?€a] Pair[ab] ![?] ![?] ![!] ![!] ![a]");
    let error = &errors::<Run>("?€a")[0];
    assert_eq!((error.kind(), error.span()), (&ErrorKind::UnexpectedChar('?'), 0..5));
}

#[test]
fn recover_token_covers_the_whole_characters_that_the_failed_scan_read() {
    #[derive(Lexer, Debug)]
    #[lexer(recover = token, skip r"\s")]
    enum Token {
        #[regex(r#""[^"\n]*""#)]
        Text,
        #[token("<-é")]
        Arrow,
    }
    assert_eq!(lexemes::<Token>("\"abc def\n??"), "![\"abc def] ![?] ![?]");
    // `é` and `è` share their first byte.
    assert_eq!(lexemes::<Token>("<-è<<-é"), "![<-] ![è] ![<] Arrow[<-é]");
}

#[test]
fn fallback_takes_unmatched_text_but_not_a_callbacks_error() {
    #[derive(Lexer, Debug)]
    enum Single {
        #[regex("[a-z]", |scan| scan.slice() == "a")]
        Letter,
        #[fallback]
        #[token("!")]
        Other,
    }
    assert_eq!(lexemes::<Single>("a€?b!"), "Letter[a] Other[€] Other[?] ![b] Other[!]");

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(recover = run)]
    enum Runs<'s> {
        #[token("{{")]
        Open,
        #[fallback]
        Text(&'s str),
    }
    assert_eq!(tokens::<Runs>("a{é{{b"), [Runs::Text("a{é"), Runs::Open, Runs::Text("b")]);
}

#[test]
fn end_comes_once_with_an_empty_span() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Ended {
        #[token("a")]
        A,
        #[end]
        End,
    }
    assert_eq!(["", "a", "?"].map(lexemes::<Ended>), ["End[]", "A[a] End[]", "![?] End[]"]);
    let mut scan = Ended::lexer("a  ").spanned();
    assert_eq!(scan.nth(1), Some((Ok(Ended::End), 3..3)));
    assert_eq!([scan.next(), scan.next()], [None, None]);
}

#[test]
fn a_byte_order_mark_is_passed_over_only_at_the_start_and_only_if_unmatched() {
    assert_eq!(Token::lexer("\u{FEFF}a").spanned().next(), Some((Ok(Token::Name), 3..4)));
    assert_eq!(lexemes::<Token>("\u{FEFF}"), "");
    assert_eq!(lexemes::<Token>("\u{FEFF}\u{FEFF}a\u{FEFF}"), "![\u{FEFF}] Name[a] ![\u{FEFF}]");

    #[derive(Lexer, Debug)]
    enum Marked {
        #[token("\u{FEFF}")]
        Mark,
    }
    assert_eq!(lexemes::<Marked>("\u{FEFF}"), "Mark[\u{FEFF}]");
}

#[test]
fn the_error_may_be_a_string() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = String)]
    enum Token {
        #[regex("[0-9]+", |scan| scan.slice().parse().map_err(|_| format!("{} is too large", scan.slice())))]
        Byte(u8),
        #[token("!", |_| Err::<(), _>("no bangs"))]
        Bang,
    }
    let errors: Vec<String> = Token::lexer("300!?").filter_map(Result::err).collect();
    assert_eq!(errors, ["300 is too large", "no bangs", "at byte 4: unexpected character '?'"]);
}

#[test]
fn a_kept_byte_order_mark_is_input_like_any_other() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(bom = keep)]
    enum Token {
        #[regex("[a-z]+")]
        Word,
        #[fallback]
        Other,
    }
    let expected = [(Ok(Token::Other), 0..3), (Ok(Token::Word), 3..4)];
    assert_eq!(Vec::from_iter(Token::lexer("\u{FEFF}a").spanned()), expected);
    let utf16 = Token::reader(&b"\xFF\xFEa\0"[..]).spanned();
    assert_eq!(Vec::from_iter(utf16.map(Result::unwrap)), expected);
}
