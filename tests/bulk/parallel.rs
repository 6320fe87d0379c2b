//! `par_tokenize` against the plain scanner.
//!
//! On real threads the caller would outrun the guesses at these sizes, so most tests have every chunk
//! guessed first.

use std::cell::Cell;
use std::fmt::Debug;

use fastrand::Rng;
use lexgen::__private::{Interpreted, Table, tokenize_in_chunks};
use lexgen::{Error, Lexer, Scanner, Skip};
use lexgen_grammar::{Errors, compile};
use lexgen_oracle::{Reference, Texts, effort, leaked_table, parse_enum, random_enum};

use crate::tokens::{Fieldless, assert_compact};

fn check<'s, T>(source: &'s T::Source, extras: T::Extras, chunk_lens: &[usize])
where
    T: Lexer<'s, Extras: Clone, Error = Error> + PartialEq + Debug,
{
    let expected: Vec<_> = T::lexer_with_extras(source, extras.clone()).spanned().collect();
    for &chunk_len in chunk_lens {
        let tokens = tokenize_in_chunks::<T>(source, extras.clone(), chunk_len);
        assert_eq!(tokens.len(), expected.len(), "chunks of {chunk_len} in {source:?}");
        for (index, (item, (token, span))) in tokens.iter().zip(&expected).enumerate() {
            assert_eq!(item, (token.as_ref(), span.clone()), "chunks of {chunk_len} in {source:?}");
            assert_eq!(tokens.get(index), Some(item));
        }
    }
}

#[test]
fn random_grammars_agree_at_any_cut() {
    for seed in 0..100 * effort() as u64 {
        let (source, mut mistakes) = (random_enum(seed), Errors::default());
        let grammar = parse_enum(&source, &mut mistakes);
        let Some(automata) = compile(&grammar, &mut mistakes) else { continue };
        let table: &Table = leaked_table(&grammar, &automata);
        let (is_bytes, reference) = (grammar.settings.bytes, Reference::new(grammar));
        let (text, chunk_lens) = (Texts::new(&reference, seed).text(200), [1, 3, 16, 90]);
        if is_bytes {
            check::<Interpreted<[u8]>>(&text, table, &chunk_lens);
        } else {
            check::<Interpreted<str>>(str::from_utf8(&text).unwrap(), table, &chunk_lens);
        }
    }
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+", skip r"/\*([^*]|\*+[^*/])*\*+/", modes(Text), recover = run)]
enum Script<'s> {
    #[regex("^#.*")]
    Directive,
    #[regex("[a-zé]+")]
    Name(&'s str),
    #[regex("[a-z]+", followed_by = r" *\(")]
    Call,
    #[regex("[0-9]+", |scan| scan.slice().parse())]
    Byte(u8),
    #[regex("'[^']*'")]
    Quoted,
    #[token("{", push = Main)]
    #[token("${", mode = Text, push = Main)]
    #[token("`", push = Text)]
    Open,
    #[token("}", pop)]
    #[token("`", mode = Text, pop)]
    Close,
    #[regex(r"[^`$]+|\$", mode = Text)]
    Words,
    #[token("[[", long_string)]
    Long(&'s str),
    #[token("..", |scan| scan.retract(1))]
    Dot,
    #[token("@", |scan| scan.position().line)]
    Line(usize),
    #[token("%", drop_next)]
    #[end]
    End,
}

fn long_string<'s>(scan: &mut Scanner<'s, Script<'s>>) -> Option<&'s str> {
    scan.bump(scan.remainder().find("]]")? + 2);
    Some(scan.slice())
}

fn drop_next<'s>(scan: &mut Scanner<'s, Script<'s>>) -> Skip {
    scan.next();
    Skip
}

fn script(rng: &mut Rng, len: usize) -> String {
    let pieces = "\u{FEFF}|é|漢|ab|f (|7|300|'|' a '|/*|*/|/* ` */|{|}|{ a }|`|`a${b}`|$|[[|]]|...|@|%|#|\n#|\r\n| |?";
    let pieces: Vec<&str> = pieces.split('|').collect();
    // A text from only some of the pieces has long stretches in one mode, or without errors.
    let pieces = rng.choose_multiple(pieces.iter(), 14);
    let mut text = String::from(if rng.bool() { "\u{FEFF}" } else { "" });
    while text.len() < len {
        text += pieces[rng.usize(..pieces.len())];
    }
    text
}

#[test]
fn cuts_in_strings_comments_characters_and_modes_change_nothing() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..100 * effort() {
        check::<Script<'_>>(&script(rng, 120), (), &[1, 2, 7, 40]);
    }
    for _ in 0..10 * effort() {
        check::<Script<'_>>(&script(rng, 8000), (), &[300, 3000]);
    }
}

#[test]
fn an_unclosed_mode_is_placed_where_it_was_entered() {
    let text = format!("a {{ {}", "b {c} ".repeat(500));
    let tokens = tokenize_in_chunks::<Script<'_>>(&text, (), 700);
    let errors: Vec<String> = tokens.errors().map(|(_, error)| error.kind().to_string()).collect();
    assert_eq!(errors, ["the input ends before what was opened at byte 2 is closed"]);
}

#[test]
fn tokens_longer_than_a_guess_looks_are_right() {
    for long in ["?漢".repeat(9000), format!("' {}", "a ".repeat(12_000))] {
        check::<Script<'_>>(&format!("{} {long} b", "a ".repeat(3000)), (), &[5000, 30_000]);
    }
}

#[test]
fn a_callback_that_lexes_on_may_use_up_the_end() {
    check::<Script<'_>>("a b c %", (), &[3, 5]);
    check::<Script<'_>>("a b c { %", (), &[3, 5]);
}

#[test]
fn real_threads_agree() {
    let rng = &mut Rng::with_seed(2);
    let text: String =
        (0..1400).map(|_| script(rng, 500).replace("[[", "").replace('{', "")).collect();
    let pool = rayon_core::ThreadPoolBuilder::new().num_threads(3).build().unwrap();
    assert!(text.len() > 512 * 1024, "a shorter text stays on one thread");
    let expected = Script::tokenize(&text);
    assert!(Script::par_tokenize(&text) == expected);
    assert!(pool.install(|| Script::par_tokenize(&text)) == expected);
    assert_eq!(Script::par_tokenize("a 1"), Script::tokenize("a 1"));
}

#[test]
fn a_joined_list_is_compact_too() {
    for chunk_len in [250, 16_000] {
        assert_compact(|text| tokenize_in_chunks::<Fieldless>(text, (), chunk_len));
    }
}

thread_local! {
    static COMMAS: Cell<usize> = const { Cell::new(0) };
}

#[derive(Lexer, Debug, PartialEq)]
enum Watched {
    #[token(",", watch)]
    Comma,
    #[regex("'[^']*'")]
    Quoted,
    #[regex("<[<,]*>")]
    Tag,
    #[token("!", |_| -> bool { panic!("a bare `!`") })]
    Bang,
}

fn watch(_: &mut Scanner<'_, Watched>) {
    COMMAS.set(COMMAS.get() + 1);
}

/// How often a comma is lexed, on average, on the way to the right list.
fn passes_over(text: &str) -> f64 {
    let expected = Watched::tokenize(text);
    let commas = COMMAS.replace(0);
    assert!(tokenize_in_chunks::<Watched>(text, (), 5003) == expected);
    COMMAS.get() as f64 / commas as f64
}

#[test]
fn a_guess_that_begins_in_a_string_recovers_and_is_taken_over() {
    let passes = passes_over(&"'some words',".repeat(4000));
    assert!(passes < 1.05, "{passes}");
}

#[test]
fn a_guess_that_never_meets_costs_one_more_pass() {
    // With every quote taken the wrong way round, this is as free of errors.
    let passes = passes_over(&"',',".repeat(10_000));
    assert!((1.2..=2.0).contains(&passes), "{passes}");
}

#[test]
fn a_panic_on_a_wrong_guess_changes_nothing() {
    check::<Watched>(&"',,,,!',".repeat(3), (), &[3, 10]);
}

#[test]
#[should_panic = "a bare `!`"]
fn a_panic_on_a_true_token_reaches_the_caller() {
    Watched::par_tokenize(&format!("{}!,", "'some longer text',".repeat(30_000)));
}
