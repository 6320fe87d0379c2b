//! The work of an edit follows the damage, not the length of the text.

use lexgen::{Document, Lexer, Scanner, Unit};

use crate::work;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+", modes(Block))]
#[rustfmt::skip]
enum Token {
    #[regex("[a-z]+", mode(Main, Block))] Word,
    #[regex(r"\s+", mode = Block)] Blank,
    #[regex(r"/\*([^*]|\*+[^*/])*\*+/")] Comment,
    #[regex(r#""([^"\\]|\\(?s:.))*""#)] Quoted,
    #[regex("[/*]")] Sign,
    #[token("{", push = Block)] Open,
    #[token("<", |scan| scan.remainder().starts_with('>'))] Remainder,
    #[token("[", bracketed)] Bracketed,
    #[token("$", |scan| scan.span().start)] Offset(usize),
    #[token("@", |scan| scan.position().line)] Line(usize),
    #[token("'", |scan| scan.clone().nth(2).is_some())] Peek,
}

fn bracketed(scan: &mut Scanner<'_, Token>) -> Option<()> {
    scan.bump(scan.read_ahead(|rest| rest.find(']'))? + 1);
    Some(())
}

/// The most work that typing and deleting take, with positions, at places all over the `lines`.
fn keystroke(head: &str, line: &str, lines: usize, tail: &str) -> u64 {
    let mut document = Document::<Token>::new([head, &line.repeat(lines), tail].concat());
    let mut most = 0;
    for at in [1, lines / 3, lines / 2, lines].map(|lines| head.len() + lines * line.len()) {
        for key in ["x", " ", "\n", "?"] {
            // This one is too near the opener for an overshoot to be told apart.
            let at = at.max(head.len() + 50 * line.len());
            most = most.max(work(|| {
                document.edit(at..at, key);
                document.position(at + 1, Unit::Utf16);
                document.edit(at..at + 1, "");
            }));
        }
    }
    assert!(document.iter().eq(&Token::tokenize(document.text())));
    most
}

#[test]
fn a_keystroke_takes_as_long_in_a_long_text() {
    let words = "one two three\n";
    let cases = [
        ("", words, ""),
        ("", "one two ", ""),
        ("/* ", words, ""),
        ("\" /* ", words, ""),
        ("{ ", words, ""),
        ("<> ", words, ""),
        ("", words, " $ @"),
        ("", "one ? two\n", ""),
        ("", "one [two] /* a */ \"b\"\n", ""),
        ("", "one ' two three four\n", ""),
    ];
    for (head, line, tail) in cases {
        let [short, long] = [2_000, 20_000].map(|lines| keystroke(head, line, lines, tail));
        assert!(
            long <= 2 * short && long < 80_000,
            "{head:?} {line:?} {tail:?}: {short}, then {long}"
        );
    }
}

#[test]
fn no_edit_takes_more_than_twice_the_work_of_building() {
    let cases = [
        ("one two\n", 0, "{"),
        ("\"one\" two\n", 0, "\""),
        ("/* one\n", usize::MAX, "*/"),
        ("/* one\n", usize::MAX, "*"),
        ("<> /* one\n", usize::MAX, "x"),
        ("$ @ /* one\n", 0, "\n"),
        ("one [two]\n", 0, "["),
    ];
    for (line, at, key) in cases {
        let (text, mut document) = (line.repeat(5_000), None);
        let at = at.min(text.len());
        let building = work(|| document = Some(Document::<Token>::new(text)));
        let editing = work(|| _ = document.as_mut().unwrap().edit(at..at, key));
        assert!(editing <= 2 * building, "{line:?}: {editing} against {building}");
    }
}

#[test]
fn building_is_linear() {
    for line in ["one two\n", "/* ", "' a b c /* ", "@ one "] {
        let [short, long] =
            [2_000, 20_000].map(|lines| work(|| drop(Document::<Token>::new(line.repeat(lines)))));
        assert!(long <= 11 * short, "{line:?}: {short}, then {long}");
    }
}
