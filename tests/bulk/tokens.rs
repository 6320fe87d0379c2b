//! `tokenize` and its list.

use lexgen::{Lexer, Tokens};

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip " +")]
enum Token<'s> {
    #[token("+")]
    Plus,
    #[regex("[a-z]+")]
    Name(&'s str),
    #[regex("[0-9]+", |scan| scan.slice().parse())]
    Byte(u8),
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip "[ \n]+")]
pub enum Fieldless {
    #[token("+")]
    Plus,
    #[regex("[a-z]+")]
    Name,
}

#[test]
fn the_list_holds_what_the_scanner_gives() {
    for text in ["", " ", "?", "a + 12 ? 300 + é b"] {
        let expected: Vec<_> = Token::lexer(text).spanned().collect();
        let borrowed: Vec<_> =
            expected.iter().map(|(it, span)| (it.as_ref(), span.clone())).collect();
        let tokens = Token::tokenize(text);

        assert_eq!((tokens.len(), tokens.is_empty()), (expected.len(), expected.is_empty()));
        assert_eq!(tokens.iter().collect::<Vec<_>>(), borrowed);
        assert_eq!(Vec::from_iter((0..).map_while(|index| tokens.get(index))), borrowed);
        assert_eq!(format!("{tokens:?}"), format!("{expected:?}"));
        assert_eq!(tokens.clone().into_iter().collect::<Vec<_>>(), expected);
        assert_eq!(tokens, expected.into_iter().collect());
    }
}

#[test]
fn indexing_gives_tokens_spans_and_gaps_for_errors() {
    let tokens = Token::tokenize("ab ? 7 300");
    assert_eq!((&tokens[0], tokens.span(0)), (&Some(Token::Name("ab")), 0..2));
    assert_eq!((&tokens[1], tokens.span(1)), (&None, 3..4));
    assert!(
        tokens.errors().map(|(index, error)| (index, error.span())).eq([(1, 3..4), (3, 7..10)])
    );

    let (mut borrowed, mut owned) = (tokens.iter(), tokens.clone().into_iter());
    assert!(borrowed.next().is_some() && owned.next().is_some());
    assert_eq!((borrowed.len(), owned.len()), (3, 3));
}

#[test]
#[should_panic = "there is no token 1: the list has 1"]
fn an_index_past_the_end_panics() {
    Token::tokenize("a").span(1);
}

#[test]
fn lists_differ_by_token_span_error_and_length() {
    for other in ["b ?", "a  ?", "a !", "a ? +", "a"] {
        assert_ne!(Token::tokenize("a ?"), Token::tokenize(other));
    }
}

/// Checks the memory that a list holds, spare capacity included.
pub fn assert_compact(tokenize: impl Fn(&str) -> Tokens<Fieldless>) {
    let (dense, sparse) = ("a+".repeat(33_000), format!("a{}", " ".repeat(3000)).repeat(40));
    for text in ["a", &dense, &sparse] {
        let mut tokens = Tokens::default();
        let used = allocation_counter::measure(|| tokens = tokenize(text));
        let per_token = used.bytes_current as f64 / tokens.len() as f64;
        assert!(
            (1.0..=12.0).contains(&per_token),
            "{per_token} bytes for each of {}",
            tokens.len()
        );
    }
}

#[test]
fn a_fieldless_token_takes_at_most_twelve_bytes() {
    assert_compact(|text| Fieldless::tokenize(text));
}

#[test]
#[cfg(target_pointer_width = "64")]
fn spans_of_any_size_and_order_are_kept() {
    const FAR: usize = 1 << 32;
    let spans = [0..1, 1..FAR - 1, FAR - 1..FAR, FAR..FAR, FAR..9 * FAR, 9 * FAR..usize::MAX, 2..3];
    let items =
        spans.map(|span| (if span.len() == 1 { Err(span.start) } else { Ok(span.end) }, span));
    let tokens: Tokens<usize, usize> = items.clone().into_iter().collect();
    for (index, (item, span)) in items.iter().enumerate() {
        assert_eq!(tokens.get(index), Some((item.as_ref(), span.clone())));
    }
    assert!(tokens.iter().map(|(_, span)| span).eq(items.iter().map(|(_, span)| span.clone())));
    assert!(tokens.into_iter().eq(items));
}

/// Zeroed memory costs nothing until it is touched, and the callback leaps over nearly all of it.
#[test]
#[cfg(all(target_pointer_width = "64", target_os = "linux"))]
fn a_token_and_an_input_may_pass_four_gibibytes() {
    const BLOB: usize = (1 << 32) + 5;
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false)]
    enum Record {
        #[token(b"[", |scan| scan.bump(BLOB))]
        Blob,
        #[token(b"a")]
        Letter,
    }
    let mut input = vec![0_u8; BLOB + 4];
    input[..2].copy_from_slice(b"a[");
    input[BLOB + 2..].copy_from_slice(b"?a");

    let tokens = Record::tokenize(&input);
    let spans: Vec<lexgen::Span> = tokens.iter().map(|(_, span)| span).collect();
    assert_eq!(spans, [0..1, 1..BLOB + 2, BLOB + 2..BLOB + 3, BLOB + 3..BLOB + 4]);
    assert_eq!(
        [&tokens[1], &tokens[2], &tokens[3]],
        [&Some(Record::Blob), &None, &Some(Record::Letter)]
    );
}

#[test]
fn a_list_is_compact_though_its_start_misleads() {
    let (dense, sparse) = ("a+".repeat(20_000), format!("a{}", " ".repeat(200)).repeat(5000));
    for text in [format!("{dense}{sparse}"), format!("{sparse}{dense}")] {
        let mut tokens = Tokens::default();
        let used = allocation_counter::measure(|| tokens = Fieldless::tokenize(&text));
        assert_eq!(tokens.len(), 45_000);
        assert!(used.bytes_current <= 12 * 45_000, "{used:?}");
    }
}

#[test]
fn an_even_list_grows_once() {
    let text = "a+".repeat(100_000);
    assert_eq!(allocation_counter::measure(|| drop(Fieldless::tokenize(&text))).count_total, 2);
}
