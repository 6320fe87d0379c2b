//! A scanner needs no heap, and little stack however long its tokens are.

use std::hint::black_box;

use lexgen::Lexer;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s", skip "//.*", skip("#", |_| ()), modes(Inner), recover = run)]
enum Token<'s> {
    #[regex(r#""([^"\\]|\\.)*""#)]
    Str,
    #[regex(r"\w+")]
    Word(&'s str),
    #[token(",", lexgen::skip)]
    Comma,
    #[token("(", push = Inner)]
    #[token(")", mode = Inner, pop)]
    Bracket,
}

#[test]
fn many_short_lexers_allocate_nothing() {
    let mut items: usize = 0;
    let allocations = allocation_counter::measure(|| {
        for text in ["é \"a\" ()?", "\"open //.\n"].iter().cycle().take(100_000) {
            let mut scan = Token::lexer(black_box(text));
            items += scan.by_ref().count();
            black_box((scan.position(), scan.clone()));
        }
    });
    assert_eq!((items, allocations.count_total), (50_000 * (5 + 2), 0));
    assert_eq!(allocation_counter::measure(|| drop(black_box(vec![1]))).count_total, 1);
}

fn count_on_a_small_stack(text: String) -> usize {
    let count = move || Token::lexer(&text).map(Result::unwrap).count();
    std::thread::Builder::new().stack_size(64 << 10).spawn(count).unwrap().join().unwrap()
}

#[test]
fn a_million_escapes_fit_a_small_stack() {
    assert_eq!(count_on_a_small_stack(format!("\"{}\"", r"\n".repeat(1_000_000))), 1);
}

#[test]
fn a_million_skipped_lines_fit_a_small_stack() {
    assert_eq!(count_on_a_small_stack("#,//\n".repeat(1_000_000) + "end"), 1);
}
