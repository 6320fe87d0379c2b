//! What a snapshot holds, and when two are equal. `tests/front_ends` resumes from one after every token.

use std::collections::HashSet;

use lexgen::{ErrorKind, Lexer, Position, Scanner, Snapshot};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+", modes(Inner), extras = bool)]
#[rustfmt::skip]
enum Token<'s> {
    #[regex("^#[a-z]+")] Directive,
    #[regex("[a-zé#]+", mode(Main, Inner))] Word(&'s str),
    #[token("!", |scan| scan.extras ^= true)] Toggle,
    #[token("(", mode(Main, Inner), push = Inner)] Open,
    #[token(")", mode = Inner, pop)] Close,
    #[token("=", switch = Inner)] Switch,
    #[end] End,
}

/// The snapshot after the last token of `text` that is not empty. It outlives the text.
fn after(text: &str) -> Snapshot<TokenMode, bool> {
    let text = text.to_owned();
    let mut scan = Token::lexer(&text);
    while scan.span().end < text.len() {
        scan.next();
    }
    scan.snapshot()
}

#[test]
fn snapshots_are_equal_when_lexing_goes_on_alike() {
    let alike = [
        ["", "a (b) !!"],
        ["(", "abc (a(b)"],
        ["!", "a!"],
        ["=", "a=()"],
        ["((", "a(b("],
        ["=(", "a=(a"],
    ];
    for [one, other] in alike {
        assert_eq!(after(one), after(other), "{one}");
    }
    let distinct: HashSet<_> = alike.as_flattened().iter().map(|text| after(text)).collect();
    assert_eq!(distinct.len(), alike.len());
    assert_eq!(after(""), Snapshot::default());
    let snapshot = after("!((");
    assert_eq!(
        (snapshot.mode(), snapshot.mode_depth(), snapshot.extras()),
        (TokenMode::Inner, 2, &true)
    );
}

#[test]
fn a_snapshot_with_no_pushed_mode_is_small() {
    let mut scan = Token::lexer("=a");
    scan.next();
    assert_eq!(allocation_counter::measure(|| drop(scan.snapshot())).count_total, 0);
    assert!(size_of::<Snapshot<TokenMode>>() <= 16);
}

#[test]
fn a_resumed_scanner_sees_the_text_before_it() {
    let first = |text, offset| Scanner::<Token>::resume(text, offset, after("")).next();
    assert_eq!(first("a\n#if", 2), Some(Ok(Token::Directive)));
    assert_eq!(first("a #if", 2), Some(Ok(Token::Word("#if"))));
    let mut scan = Scanner::<Token>::resume("a\né b", 4, after(""));
    scan.next();
    assert_eq!((scan.span(), scan.position()), (5..6, Position { line: 2, column: 3 }));
}

#[test]
fn the_end_of_input_is_given_once_for_each_text() {
    let mut scan = Token::lexer("a (");
    let before_the_end = (scan.nth(1), scan.snapshot()).1;
    let after_the_end = (scan.by_ref().count(), scan.snapshot()).1;
    assert_ne!(before_the_end, after_the_end);
    assert_eq!(Scanner::<Token>::resume("a (", 3, after_the_end.clone()).next(), None);

    let error = Scanner::<Token>::resume("a (", 3, before_the_end).next().unwrap().unwrap_err();
    assert!(matches!(error.kind(), ErrorKind::UnclosedMode { entered_at: 2, .. }), "{error}");
    let next_line: Vec<_> = Scanner::<Token>::resume(")", 0, after_the_end).collect();
    assert_eq!(next_line, [Ok(Token::Close), Ok(Token::End)]);
}

#[test]
#[should_panic = "cannot resume at offset 1, inside a character"]
fn resuming_inside_a_character_panics() {
    Scanner::<Token>::resume("é", 1, after(""));
}

#[test]
#[should_panic = "cannot resume at offset 2: the input has 1 bytes"]
fn resuming_past_the_end_panics() {
    Scanner::<Token>::resume("a", 2, after(""));
}
