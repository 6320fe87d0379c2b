//! The methods of `Scanner`, apart from those of modes and positions.

use std::panic::{AssertUnwindSafe, catch_unwind};

use lexgen::{Lexer, Scanner};

use crate::support::lexemes;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " +", extras = u8)]
enum Token {
    #[regex(r"\w+", |scan| scan.extras += 1)]
    Word,
    #[token("[[", long_bracket)]
    Long,
    #[regex(r"-\w\w", |scan| scan.retract(1))]
    Flag,
}

fn long_bracket(scan: &mut Scanner<'_, Token>) -> Option<()> {
    let len = scan.read_ahead(|rest| rest.find("]]"))?;
    scan.bump(len + 2);
    Some(())
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(extras = u32)]
enum Single {
    #[regex(".")]
    Character,
}

#[test]
fn span_slice_and_remainder_follow_the_current_token() {
    let mut scan = Token::lexer(" né b ");
    let mut seen = vec![(scan.span(), scan.slice(), scan.remainder())];
    for _ in 0..3 {
        scan.next();
        seen.push((scan.span(), scan.slice(), scan.remainder()));
    }
    assert_eq!(seen, [(0..0, "", " né b "), (1..4, "né", " b "), (5..6, "b", " "), (7..7, "", "")]);
    assert_eq!((scan.source(), scan.is_complete()), (" né b ", true));
    assert_eq!([scan.next(), scan.next()], [None, None]);
}

#[test]
fn callbacks_move_the_end_of_their_token() {
    assert_eq!(lexemes::<Token>("[[ a ]]b -xy [["), "Long[[[ a ]]] Word[b] Flag[-x] Word[y] ![[[]");
}

#[test]
fn the_caller_moves_the_end_of_a_token() {
    let text = "ab cd ".repeat(40);
    let mut scan = Token::lexer(&text);
    scan.next();
    scan.bump(2);
    assert_eq!(scan.slice(), "ab c");
    scan.next();
    assert_eq!(scan.slice(), "d");
    scan.next();
    scan.retract(2);
    assert_eq!(scan.span(), 6..6);
    scan.next();
    assert_eq!(scan.span(), 6..8);
}

#[test]
fn a_bad_move_panics_and_changes_nothing() {
    type Move = fn(&mut Scanner<'_, Token>);
    let moves: [(Move, &str); 5] = [
        (|scan| scan.bump(4), "cannot bump by 4 bytes: only 3 are left in the input"),
        (|scan| scan.bump(usize::MAX), "only 3 are left in the input"),
        (|scan| scan.bump(2), "cannot bump by 2 bytes: offset 5 is inside a character"),
        (|scan| scan.retract(4), "cannot retract by 4 bytes: the token has only 3"),
        (|scan| scan.retract(1), "cannot retract by 1 bytes: offset 2 is inside a character"),
    ];
    for (bad_move, expected) in moves {
        let mut scan = Token::lexer("né é");
        scan.next();
        let panic = catch_unwind(AssertUnwindSafe(|| bad_move(&mut scan))).unwrap_err();
        let message: &String = panic.downcast_ref().unwrap();
        assert!(message.ends_with(expected), "{message}");
        assert_eq!(scan.span(), 0..3);
        assert_eq!((scan.next(), scan.slice()), (Some(Ok(Token::Word)), "é"));
    }
}

#[test]
fn a_clone_goes_its_own_way() {
    let mut scan: Scanner<'_, Token> = Scanner::new("a b c");
    scan.next();
    let mut ahead = scan.clone();
    assert_eq!((ahead.by_ref().count(), ahead.extras), (2, 3));
    assert_eq!((scan.slice(), scan.extras), ("a", 1));
    assert_eq!(format!("{scan:?}"), r#"Scanner { span: 0..1, slice: "a", extras: 1, .. }"#);
}

#[test]
fn spanned_pairs_tokens_with_spans_and_keeps_the_scanner_in_reach() {
    let mut spanned = Token::lexer("ab c").spanned();
    assert_eq!(spanned.next(), Some((Ok(Token::Word), 0..2)));
    spanned.retract(1);
    assert_eq!(spanned.slice(), "a");
    assert_eq!(spanned.clone().map(|(_, span)| span).collect::<Vec<_>>(), [1..2, 3..4]);
}

#[test]
fn spanned_tokens_are_filtered_with_their_spans() {
    let spanned = Token::lexer("ab ? -cd ?").spanned();
    let errors = spanned.clone().filter(|(token, _)| token.is_err()).map(|(_, span)| span);
    assert!(errors.eq([3..4, 9..10]));
    let tokens: Vec<_> = spanned.filter_map(|(token, span)| Some((token.ok()?, span))).collect();
    assert_eq!(tokens, [(Token::Word, 0..2), (Token::Flag, 5..7), (Token::Word, 7..8)]);
}

#[test]
fn morph_keeps_the_place_and_converts_the_extras() {
    let mut words: Scanner<'_, Token> = Scanner::with_extras("ab cd", 4);
    words.next();
    let mut single = words.clone().morph::<Single>();
    assert_eq!((single.slice(), single.extras), ("ab", 5));
    assert_eq!((single.nth(1), single.slice()), (Some(Ok(Single::Character)), "c"));

    let mut back = single.morph_with_extras::<Token>(9);
    assert_eq!((back.next(), back.slice(), back.extras), (Some(Ok(Token::Word)), "d", 10));
    assert_eq!(words.clone().morph_default_extras::<Single>().extras, 0);
    assert_eq!(words.morph_map_extras::<Single, _>(|count| u32::from(count) * 2).extras, 10);
}

#[test]
fn a_scanner_can_move_to_another_thread() {
    let scan = Token::lexer("a b");
    assert_eq!(std::thread::spawn(|| scan.count()).join().unwrap(), 2);
}

#[test]
fn a_scanner_names_its_extras_and_repairs_as_a_stream_does() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = usize)]
    enum Counted {
        #[token("while", |scan| *scan.extras_mut() += 1)]
        While,
    }
    let mut scan = Counted::lexer_with_extras("whilewhlie", 7);
    let error = scan.nth(1).unwrap().unwrap_err();
    let repairs = error.repairs("whilewhlie");
    assert_eq!((scan.repairs(&error), repairs.len()), (repairs.clone(), 1));
    assert_eq!(scan.clone().cursor().repairs(&error), repairs);
    assert_eq!((*scan.extras(), scan.into_extras()), (8, 8));
}
