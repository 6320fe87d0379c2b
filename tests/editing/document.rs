//! What a document says of an edit, what it refuses, and how much memory it takes.

use std::panic::{AssertUnwindSafe, catch_unwind};

use lexgen::{Document, EditError, Lexer, Position, Span, Unit};

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(skip r"\s+")]
#[rustfmt::skip]
enum Token {
    #[regex(r"\p{Alphabetic}+")] Word,
    #[regex(r"/\*([^*]|\*+[^*/])*\*+/")] Comment,
    #[regex("'[^']*'")] Quoted,
    #[regex("[0-9]+", |scan| scan.slice().parse::<u8>().map(drop))] Small,
    #[token("!", |scan| assert_ne!(scan.remainder(), "!"))] Bang,
    #[token("/")] Slash,
    #[token("*")] Star,
}

fn change(text: &str, range: Span, replacement: &str) -> (Span, Span) {
    let change = Document::<Token>::new(text).edit(range, replacement);
    (change.removed, change.inserted)
}

#[test]
fn a_change_holds_only_what_has_changed() {
    assert_eq!(change("one two three", 5..5, "w"), (1..2, 1..2));
    assert_eq!(change("one two three", 4..7, "six"), (1..2, 1..2));
    assert_eq!(change("one two three", 3..4, ""), (0..2, 0..1));
    assert_eq!(change("one two three", 3..3, " "), (1..1, 1..1));
    assert_eq!(change("a a a", 2..2, "a "), (1..1, 1..2));
    assert_eq!(change("", 0..0, "a b"), (0..0, 0..2));
    assert_eq!(change("a b", 0..3, ""), (0..2, 0..0));
}

#[test]
fn a_closer_changes_an_opener_far_above() {
    let text = format!("a /* {}", "b ".repeat(5000));
    assert_eq!(change(&text, 8005..8005, "*/"), (1..4003, 1..2));
}

#[test]
fn what_is_lexed_again_in_vain_is_no_change() {
    let words = "b ".repeat(2000);
    for (far, tokens) in [("/* ", 2), ("' ", 1), ("! ", 1)] {
        // The number is too large, and its error has a span that every edit above it moves.
        let text = format!("{far}{words}{words}999");
        let (at, index) = (far.len() + words.len(), tokens + 2000);
        assert_eq!(change(&text, at..at, "c"), (index..index + 1, index..index + 1), "{far}");
    }
}

#[test]
fn tokens_are_found_by_index_and_by_offset() {
    let document = Document::<Token>::new("ab ? ".repeat(300));
    assert_eq!(
        [0, 1, 2, 3, 4, 5].map(|at| document.index_at(1000 + at)),
        [400, 400, 401, 401, 402, 402]
    );
    assert_eq!([1499, usize::MAX].map(|at| document.index_at(at)), [600, 600]);
    assert_eq!(document.get(400), Some((Ok(&Token::Word), 1000..1002)));
    assert_eq!((document.len(), document.get(600), document.get(usize::MAX)), (600, None, None));
    for indices in [0..0, 120..300, 599..700, 600..600, 900..1000] {
        let expected = document.iter().skip(indices.start).take(indices.len());
        assert_eq!(document.range(indices.clone()).len(), expected.len());
        assert!(document.range(indices).eq(expected));
    }
    let errors: Vec<(usize, Span)> = document.errors().map(|(at, it)| (at, it.span())).collect();
    assert_eq!(errors, Vec::from_iter((0..300).map(|n| (2 * n + 1, 5 * n + 3..5 * n + 4))));
}

#[test]
fn lines_follow_an_edit_that_joins_a_cr_and_an_lf() {
    let mut document = Document::<Token>::new("a\r \n😀b");
    assert_eq!(document.position(8, Unit::Utf16), Position { line: 3, column: 3 });
    document.edit(2..=2, "");
    assert_eq!(document.position(7, Unit::Utf16), Position { line: 2, column: 3 });
    assert_eq!(document.offset(Position { line: 2, column: 2 }, Unit::Char), 7);
    assert_eq!((document.line_count(), document.line_span(2)), (2, Some(3..8)));
}

#[test]
fn a_range_is_refused_just_if_a_string_refuses_it() {
    let text = "aé b";
    for (start, end) in (0..8).flat_map(|start| (0..8).map(move |end| (start, end))) {
        let (mut string, mut document) = (text.to_owned(), Document::<Token>::new(text));
        let is_taken =
            catch_unwind(AssertUnwindSafe(|| string.replace_range(start..end, "x"))).is_ok();
        assert_eq!(document.clone().try_edit(start..end, "x").is_ok(), is_taken, "{start}..{end}");
        let edited = catch_unwind(AssertUnwindSafe(|| document.edit(start..end, "x")));
        assert_eq!((edited.is_ok(), document.text()), (is_taken, &*string));
        assert!(document.iter().eq(&Token::tokenize(&string)));
    }
}

#[test]
fn a_refusal_says_why() {
    let mut document = Document::<Token>::new("aé");
    assert_eq!(document.try_edit(2.., ""), Err(EditError::InsideCharacter(2)));
    let mut why = |start, end| document.try_edit(start..end, "").unwrap_err().to_string();
    assert_eq!(why(1, 0), "the range 1..0 ends before it starts");
    assert_eq!(why(0, 4), "offset 4 is past the end of the text, which has 3 bytes");
    assert!(document.try_edit(..=usize::MAX, "").is_err());
}

#[test]
fn a_panic_in_a_callback_leaves_the_document_as_it_was() {
    let text = "one\ntwo !";
    let mut document = Document::<Token>::new(text);
    assert!(catch_unwind(AssertUnwindSafe(|| document.edit(2..8, "!"))).is_err());
    assert_eq!((document.text(), document.line_count()), (text, 2));
    document.edit(..1, "/");
    assert!(document.iter().eq(&Token::tokenize("/ne\ntwo !")));
}

#[test]
fn a_token_takes_at_most_sixteen_bytes() {
    for word in ["a ".to_owned(), "a".repeat(100) + "\n"] {
        let (tokens, mut document) = (20_000, None);
        let text = word.repeat(tokens);
        let (len, mut rng) = (text.len(), fastrand::Rng::with_seed(1));
        let built = allocation_counter::measure(|| document = Some(Document::<Token>::new(text)));
        assert!(built.bytes_current <= 16 * tokens as i64, "{built:?}");

        // Typing and deleting must leave neither spare room nor crumbs of chunks behind.
        let document = document.as_mut().unwrap();
        let edited = allocation_counter::measure(|| {
            for _ in 0..300 {
                let at = rng.usize(..document.text().len() - 20 * word.len());
                document.edit(at..at + 20 * word.len(), "");
                let at = rng.usize(..document.text().len());
                document.edit(at..at, &word.repeat(20));
            }
        });
        assert_eq!(document.text().len(), len);
        let bytes = (built.bytes_current + edited.bytes_current) as usize;
        assert!(bytes <= 16 * document.len(), "{bytes} bytes for {} tokens", document.len());
    }
}

#[test]
fn a_document_can_be_shared_between_threads() {
    let document = Document::<Token>::new("a b");
    assert_eq!(std::thread::scope(|scope| scope.spawn(|| document.len()).join().unwrap()), 2);
    assert_eq!(std::thread::spawn(move || document.into_text()).join().unwrap(), "a b");
}

#[test]
fn an_edit_reaches_a_token_that_the_machine_stepped_back_to() {
    #[derive(lexgen::Lexer, Debug, PartialEq)]
    enum Rule {
        #[regex("[-x]")]
        Short,
        #[regex("-{40}")]
        Long,
    }
    let mut document = lexgen::Document::<Rule>::__in_chunks(format!("{}x", "-".repeat(39)), (), 2);
    document.edit(39..40, "-");
    assert_eq!(Vec::from_iter(document.iter()), [(Ok(&Rule::Long), 0..40)]);
}
