//! Indentation around lines that hold only a backslash.

use lexgen::{Error, Layout, Lexer, Span};

use crate::Trickle;

macro_rules! layout {
    ($token:ty) => {
        impl Layout for $token {
            const NEWLINE: Self = Self::Newline;
            const INDENT: Self = Self::Indent;
            const DEDENT: Self = Self::Dedent;
            const COMMENTS: &'static [&'static str] = &["#"];
        }
    };
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"[ \t\f]+|#[^\r\n]*|\\(\r\n?|\n)")]
enum Python {
    #[token("if a:")]
    If,
    #[token("b")]
    Statement,
    #[regex(r"\r\n?|\n")]
    Newline,
    Indent,
    Dedent,
}

layout!(Python);

/// The tokens of `text`, which a reader must give too, wherever its input is cut.
fn lex(text: &str) -> Vec<(Result<Python, Error>, Span)> {
    let lexed: Vec<_> = Python::lexer(text).indented().spanned().collect();
    for step in [1, 2, 3, 7] {
        let reader = Python::reader(Trickle { bytes: text.as_bytes(), step }).indented();
        let read: Vec<_> = reader.spanned().map(Result::unwrap).collect();
        assert_eq!(read, lexed, "{text:?} by {step}");
    }
    lexed
}

/// The blocks of `text`, or "error" unless exactly the lines after an `if` are indented.
fn outline(text: &str) -> String {
    let word = |(token, _)| match token {
        Ok(Python::If) => "if a",
        Ok(Python::Statement) => "b",
        Ok(Python::Newline) => ";",
        Ok(Python::Indent) => "{",
        Ok(Python::Dedent) => "}",
        Err(_) => "error",
    };
    let outline = lex(text).into_iter().map(word).collect::<Vec<_>>().join(" ");
    let [heads, blocks, both] = ["if a", "{", "if a ; {"].map(|it| outline.matches(it).count());
    if outline.contains("error") || heads != both || blocks != both {
        "error".into()
    } else {
        outline
    }
}

/// `continuations.py` wrote the cases, with the answers of Python 3.11.7.
#[test]
fn blocks_are_those_of_cpythons_compiler() {
    let cases = include_str!("continuations.txt").lines();
    for (text, expected) in cases.map(|case| case.split_once(' ').unwrap()) {
        let unescape = |letter| ".TFRN".find(letter).map_or(letter, |at| b" \t\x0C\r\n"[at].into());
        let text: String = text.chars().map(unescape).collect();
        assert_eq!(outline(&text), expected, "{text:?}");
    }
}

#[test]
fn the_input_may_end_after_a_continuation() {
    for ending in ["\\\n", "   \\\n", "\\\r\n\\\r\n", "\\\r"] {
        assert_eq!(outline(&format!("if a:\n b\n{ending}")), "if a ; { b ; }", "{ending:?}");
    }
    assert_eq!(outline("b\n\\"), "error");
}

#[test]
fn an_indent_covers_the_margin_that_counts() {
    let indent = |text| lex(text).into_iter().find(|it| it.0 == Ok(Python::Indent)).unwrap().1;
    assert_eq!(indent("b\n\\\n\\\r\n  b"), 7..9);
    assert_eq!(indent("b\n\\\n \\\n   b"), 4..5);
    assert_eq!(indent("\u{FEFF}\\\n b"), 5..6);
}

/// Only `Joining` skips a continuation, by a rule that has a callback.
#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Joining), skip(" +", mode(*)), extras = usize)]
#[lexer(skip(r"\\\n", |scan| scan.extras += 1, mode = Joining))]
enum Lambda {
    #[token("\\")]
    Backslash,
    #[token("a", mode(*))]
    Name,
    #[token("\n", mode(*))]
    Newline,
    Indent,
    Dedent,
}

layout!(Lambda);

#[test]
fn a_backslash_continues_a_line_only_in_a_mode_that_skips_it() {
    use Lambda::{Backslash, Dedent, Indent, Name, Newline};
    let lex = |mode| {
        let mut scan = Lambda::lexer("\\\n a").indented();
        scan.switch_mode(mode);
        scan.map(Result::unwrap).collect::<Vec<_>>()
    };
    assert_eq!(lex(LambdaMode::Main), [Backslash, Newline, Indent, Name, Newline, Dedent]);
    assert_eq!(lex(LambdaMode::Joining), [Indent, Name, Newline, Dedent]);
}

#[test]
fn a_stream_waits_at_a_backslash_only_if_it_may_continue_the_line() {
    let first = |mode| {
        let mut stream = Lambda::stream().indented();
        stream.switch_mode(mode);
        stream.feed(b" \\");
        stream.next_token().unwrap()
    };
    assert_eq!(first(LambdaMode::Main), Some(Ok(Lambda::Indent)));
    assert_eq!(first(LambdaMode::Joining), None);
}
