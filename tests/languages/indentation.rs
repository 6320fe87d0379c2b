//! The indentation adaptor. Every case runs from a string and from readers.

use lexgen::{Error, ErrorKind, Layout, Lexer, Position, Role, Span, StreamErrorKind, Unit};

use crate::Trickle;

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip r"[ \t\f]+|#[^\r\n]*|\\(\r\n?|\n)|/\*(?s:.)*?\*/", extras = usize)]
enum Token<'s> {
    #[regex(r"\w+", |scan| { scan.extras += 1; scan.slice() })]
    Word(&'s str),
    #[token("-")]
    Minus,
    #[regex(r"--[^\r\n]*")]
    Remark,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[regex(r"\r\n?|\n")]
    Newline,
    Indent,
    Dedent,
}

impl Layout for Token<'_> {
    const NEWLINE: Self = Self::Newline;
    const INDENT: Self = Self::Indent;
    const DEDENT: Self = Self::Dedent;
    const COMMENTS: &'static [&'static str] = &["#", "--", "/*"];

    fn role(&self) -> Role {
        match self {
            Self::Open => Role::Open,
            Self::Close => Role::Close,
            Self::Remark => Role::Comment,
            _ => Role::Code,
        }
    }
}

/// A token in short, with its span, its text and the positions of its ends.
type Seen = (String, Span, String, Position, Position);

fn in_short(token: Result<Token<'_>, Error>) -> String {
    match token {
        Ok(Token::Word(word)) => word.to_owned(),
        Ok(Token::Newline) => ";".to_owned(),
        Ok(Token::Indent) => "{".to_owned(),
        Ok(Token::Dedent) => "}".to_owned(),
        Ok(other) => format!("{other:?}"),
        Err(error) => format!("<{:?}>", error.kind()),
    }
}

fn lex(text: &str, tab_width: Option<usize>) -> Vec<Seen> {
    let mut scan = Token::lexer(text).indented();
    if let Some(width) = tab_width {
        scan = scan.tab_width(width);
    }
    let mut seen = Vec::new();
    while let Some(token) = scan.next().map(in_short) {
        let (start, end) = (scan.position(), scan.end_position_in(Unit::Char));
        seen.push((token, scan.span(), scan.slice().to_owned(), start, end));
    }
    for step in [1, 3, 1000] {
        assert_eq!(read(text, tab_width, step), (seen.clone(), scan.extras), "{text:?} by {step}");
    }
    seen
}

/// What a reader sees, and how many callbacks it ran.
fn read(text: &str, tab_width: Option<usize>, step: usize) -> (Vec<Seen>, usize) {
    let mut reader = Token::reader(Trickle { bytes: text.as_bytes(), step }).indented();
    if let Some(width) = tab_width {
        reader = reader.tab_width(width);
    }
    let mut seen = Vec::new();
    loop {
        // Both ways of taking a token, in turn.
        let (token, located) = if seen.len() % 2 == step % 2 {
            let Some(token) = reader.next_token().unwrap() else { break };
            (in_short(token), None)
        } else {
            let Some((token, _, start)) = reader.next_located(Unit::Char).unwrap() else { break };
            (in_short(token), Some(start))
        };
        let (start, end) =
            (located.unwrap_or(reader.position()), reader.end_position_in(Unit::Char));
        seen.push((token, reader.span(), reader.slice().to_owned(), start, end));
    }
    (seen, *reader.extras())
}

fn outline_with(text: &str, tab_width: Option<usize>) -> String {
    lex(text, tab_width).into_iter().map(|seen| seen.0).collect::<Vec<_>>().join(" ")
}

fn outline(text: &str) -> String {
    outline_with(text, None)
}

#[test]
fn blocks_open_and_close_several_at_once() {
    assert_eq!(outline("a\n  b\n    c\n      d\n  e\nf\n"), "a ; { b ; { c ; { d ; } } e ; } f ;");
    assert_eq!(outline("  a\nb\n"), "{ a ; } b ;");
}

#[test]
fn blank_and_comment_lines_do_not_count() {
    assert_eq!(outline("\n# x\na # y\n\n      \n  b\n# z\n       # z\n  c\n"), "a ; { b ; c ; }");
    assert_eq!(outline("a\n     -- x\nb -- y\n  -c\n"), "a ; Remark b Remark ; { Minus c ; }");
    assert_eq!(outline("a\n   /* x\n y */\nb\n"), "a ; b ;");
}

#[test]
fn code_after_a_comment_must_stay_in_its_block() {
    assert_eq!(outline("a\n  b\n  /* x */ c\n"), "a ; { b ; c ; }");
    assert_eq!(outline("a\n  /* x */ b c\n"), "a ; <CodeAfterComment> c ;");
}

#[test]
fn brackets_and_backslashes_join_lines() {
    assert_eq!(outline("a (\n   (b\n)\n\n c)\n d\n"), "a Open Open b Close c Close ; { d ; }");
    assert_eq!(outline("a\n  b \\\nc \\\r\n      d\n  e\n"), "a ; { b c d ; e ; }");
    assert_eq!(outline("a)\n b\n"), "a Close ; { b ; }");
}

#[test]
fn the_end_of_input_closes_everything() {
    for ending in ["", "\n", "\n\n", "\n   ", " # x", "\n # x", "  "] {
        assert_eq!(outline(&format!("a\n b\n  c{ending}")), "a ; { b ; { c ; } }", "{ending:?}");
    }
    for blank in ["", "\n", "  ", "# x", "\u{FEFF}"] {
        assert_eq!(outline(blank), "");
    }
    assert_eq!(outline("a\n (b (\n"), "a ; { Open b Open <UnclosedBracket { opened_at: 3 }> ; }");
}

#[test]
fn every_kind_of_line_break_and_a_byte_order_mark() {
    for line_break in ["\n", "\r\n", "\r"] {
        for mark in ["", "\u{FEFF}"] {
            let text = format!("{mark} a\n\n   b\n #\nc\n").replace('\n', line_break);
            assert_eq!(outline(&text), "{ a ; { b ; } } c ;", "{text:?}");
            assert_eq!(lex(&text, None)[0].2, " ");
        }
    }
}

#[test]
fn a_form_feed_starts_the_margin_anew() {
    assert_eq!(outline("a\n  b\n\x0C\n     \x0C  c\n\x0Cd\n"), "a ; { b ; c ; } d ;");
}

#[test]
fn tabs_must_mean_the_same_at_any_width_unless_one_is_set() {
    assert_eq!(outline("a\n\tb\n\t  c\n\td\n"), "a ; { b ; { c ; } d ; }");
    assert_eq!(outline("a\n\tb\n        c\n"), "a ; { b ; <InconsistentTabs> c ; }");
    let mixed = "a\n    b\n\tc\n";
    assert_eq!(outline(mixed), "a ; { b ; <InconsistentTabs> { c ; } }");
    assert_eq!(outline_with(mixed, Some(4)), "a ; { b ; c ; }");
    assert_eq!(outline_with(mixed, Some(8)), "a ; { b ; { c ; } }");
    assert_eq!(outline_with("a\n  \tb\n    c\n", Some(4)), "a ; { b ; c ; }");
}

#[test]
fn a_dedent_to_no_level_is_one_error() {
    let text = "a\n    b\n        c\n  d\n  e\nf\n";
    let error = "<UnmatchedDedent { found: 2, outer: 0, inner: 4 }>";
    assert_eq!(outline(text), format!("a ; {{ b ; {{ c ; {error} }} d ; e ; }} f ;"));
    let error = Token::lexer(text).indented().find_map(Result::err).unwrap();
    assert_eq!(
        error.to_string(),
        "at byte 18: an indentation of 2 matches no open block; the nearest have 0 and 4"
    );
}

#[test]
fn lexical_errors_pass_through() {
    assert_eq!(outline("a\n  ?\nb"), "a ; { <UnexpectedChar('?')> ; } b ;");
}

#[test]
fn made_tokens_have_spans_texts_and_positions() {
    let seen = lex("é\r\n  b\n    c\n  d", None);
    let made: Vec<String> = seen
        .iter()
        .filter(|seen| [";", "{", "}"].contains(&&*seen.0))
        .map(|(token, span, text, start, end)| format!("{token} {span:?} {text:?} {start}-{end}"))
        .collect();
    let expected = [
        r#"; 2..4 "\r\n" 1:2-2:1"#,
        r#"{ 4..6 "  " 2:1-2:3"#,
        r#"; 7..8 "\n" 2:4-3:1"#,
        r#"{ 8..12 "    " 3:1-3:5"#,
        r#"; 13..14 "\n" 3:6-4:1"#,
        r#"} 16..16 "" 4:3-4:3"#,
        r#"; 17..17 "" 4:4-4:4"#,
        r#"} 17..17 "" 4:4-4:4"#,
    ];
    assert_eq!(made, expected);
}

#[test]
fn deep_blocks_outlast_the_buffer_of_a_reader() {
    let text: String = (0..100).map(|depth| format!("{:depth$}a\n\n", "")).collect();
    assert_eq!(outline(&text), format!("a ;{}{}", " { a ;".repeat(99), " }".repeat(99)));
}

#[test]
fn a_stream_gives_a_newline_before_it_sees_the_next_line() {
    let mut stream = Token::stream().indented();
    let mut after = |piece: &str| {
        if piece.is_empty() {
            stream.finish()
        } else {
            stream.feed(piece.as_bytes())
        }
        let tokens = std::iter::from_fn(|| stream.next_token().unwrap().map(in_short));
        tokens.collect::<Vec<_>>().join(" ")
    };
    assert_eq!(["a\n", "  -", "b\n", ""].map(&mut after), ["a ;", "", "{ Minus b ;", "}"]);
}

#[test]
fn a_stream_does_not_wait_for_a_margin_that_cannot_end() {
    let fault = |input: &[u8]| {
        let mut stream = Token::stream().indented();
        stream.set_token_limit(8);
        stream.feed(input);
        std::iter::from_fn(|| stream.next_token().map(|token| token.map(drop)).transpose())
            .find_map(Result::err)
            .map(|error| *error.kind())
    };
    assert!(matches!(fault(b"a\n            "), Some(StreamErrorKind::TokenTooLong { .. })));
    assert!(matches!(fault(b"a\n  \xFF b"), Some(StreamErrorKind::Encoding(_))));
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(utf8 = false, skip " ")]
enum Greedy {
    #[token("a")]
    A,
    #[regex(r"\n[\n ]*")]
    Newline,
    Indent,
    Dedent,
    #[end]
    End,
}

impl Layout for Greedy {
    const NEWLINE: Self = Self::Newline;
    const INDENT: Self = Self::Indent;
    const DEDENT: Self = Self::Dedent;
    const COMMENTS: &'static [&'static str] = &[];
}

#[test]
fn bytes_a_line_break_that_takes_the_margin_and_an_end_token() {
    use Greedy::{A, Dedent, End, Indent, Newline};
    let text = b"a\n \n  a ";
    let expected = [
        (A, 0..1),
        (Newline, 1..6),
        (Indent, 4..6),
        (A, 6..7),
        (Newline, 8..8),
        (Dedent, 8..8),
        (End, 8..8),
    ]
    .map(|(token, span)| (Ok(token), span));
    assert_eq!(Greedy::lexer(text).indented().spanned().collect::<Vec<_>>(), expected);
    let reader = Greedy::reader(Trickle { bytes: text, step: 1 }).indented();
    assert_eq!(reader.spanned().map(Result::unwrap).collect::<Vec<_>>(), expected);
    let unmatched = Greedy::lexer(b"?").indented().next().unwrap().unwrap_err();
    assert_eq!(unmatched.kind(), &ErrorKind::UnexpectedByte(b'?'));
}

#[test]
fn a_callback_may_look_ahead_with_an_indented_scanner_also_on_a_stream() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip r"[ \n\w]")]
    enum Outer {
        #[token(":", opens_block)]
        Colon(Option<usize>),
    }

    /// The line of the indent that follows, if one does.
    fn opens_block<'s>(scan: &mut lexgen::Scanner<'s, Outer>) -> Outer {
        let mut inner = scan.clone().morph_default_extras::<Token<'s>>().indented();
        let is_indent = inner.next() == Some(Ok(Token::Indent)) && inner.slice() == "  ";
        Outer::Colon(is_indent.then(|| inner.position().line))
    }

    let text = format!("{}a:\n  b\nc:\nd\n", "x\n".repeat(100));
    let expected = [Outer::Colon(Some(102)), Outer::Colon(None)];
    assert_eq!(Vec::from_iter(Outer::lexer(&text).flatten()), expected);
    let reader = Outer::reader(Trickle { bytes: text.as_bytes(), step: 1 });
    assert_eq!(Vec::from_iter(reader.spanned().map(|read| read.unwrap().0.unwrap())), expected);
}
