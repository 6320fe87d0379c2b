//! Programs that logos 0.16.2 and the drop-in must both build and run.

#![deny(warnings)]

use std::num::ParseIntError;
use std::panic::{AssertUnwindSafe, catch_unwind};

use logos::{Filter, FilterResult, Lexer, Logos, Skip, Source, Span, SpannedIter};

/// Generic code needs no bounds beyond those that it has for logos.
fn lex<'s, T: Logos<'s, Extras: Default>>(source: &'s T::Source) -> Vec<Result<T, T::Error>> {
    T::lexer(source).collect()
}

#[derive(Clone, Debug, Default, PartialEq)]
enum Fault {
    #[default]
    Unknown,
    Number,
    At(Span),
}

impl From<ParseIntError> for Fault {
    fn from(_: ParseIntError) -> Self {
        Self::Number
    }
}

impl From<Span> for Fault {
    fn from(span: Span) -> Self {
        Self::At(span)
    }
}

#[test]
fn callbacks_on_a_field_return_it_in_any_wrapper() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(error = Fault, skip " ")]
    enum Token {
        #[token("a", |_| 1)]
        #[regex("b[0-9]+", |lex| lex.slice()[1..].parse().ok())]
        #[regex("[0-9]+", |lex| lex.slice().parse())]
        #[regex("c+", callback = long_only)]
        #[regex("d+", |lex| match lex.slice().len() {
            1 => FilterResult::Skip,
            2 => FilterResult::Emit(2),
            _ => FilterResult::Error(lex.span()),
        })]
        Value(u8),
        #[regex("e+", |lex| lex.slice() == "e")]
        Empty(()),
    }
    fn long_only(lex: &Lexer<Token>) -> Filter<u8> {
        if lex.slice().len() > 1 { Filter::Emit(9) } else { Filter::Skip }
    }
    use Token::*;
    assert_eq!(lex("ddd d dd"), [Err(Fault::At(0..3)), Ok(Value(2))]);
    assert_eq!(lex("a b7 b300"), [Ok(Value(1)), Ok(Value(7)), Err(Fault::Unknown)]);
    assert_eq!(lex("8 300 c cc"), [Ok(Value(8)), Err(Fault::Number), Ok(Value(9))]);
    assert_eq!(lex("e ee"), [Ok(Empty(())), Err(Fault::Unknown)]);

    // Both filters can be matched with no `_` arm.
    let (Filter::Emit(_) | Filter::Skip) = long_only(&Token::lexer(""));
    let (FilterResult::Emit(()) | FilterResult::Skip | FilterResult::Error(())) =
        FilterResult::Skip;
}

#[test]
fn callbacks_without_a_field_keep_drop_or_replace_the_token() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(error = Fault, extras = u8)]
    #[logos(skip("\n", |lex| lex.extras += 1))]
    #[logos(skip("!", |lex| { Err::<Skip, _>(lex.span()) }))]
    enum Token {
        #[token("a", |lex| lex.extras += 10; true)]
        #[token("b", |_| Filter::Emit(()))]
        #[token("c", |_| Token::Error)]
        #[token("d", |_| Filter::Emit(Token::Source))]
        #[token("e", |_| { FilterResult::<Token, Fault>::Emit(Token::Extras) })]
        #[token("f", |_| { Ok::<_, Fault>(Skip) })]
        #[token("g", pop)]
        Unit,
        #[token(" ", logos::skip)]
        NeverMade,
        #[token("E")]
        Error,
        Source,
        Extras,
    }
    fn pop(_: &mut Lexer<Token>) -> Result<Token, Fault> {
        Err(Fault::Number)
    }
    let mut lexer = Token::lexer("!a\nb cdefg");
    let tokens = [Token::Unit, Token::Unit, Token::Error, Token::Source, Token::Extras].map(Ok);
    assert_eq!(lexer.next(), Some(Err(Fault::At(0..1))));
    assert_eq!(Vec::from_iter(lexer.by_ref().take(5)), tokens);
    assert_eq!((lexer.next(), lexer.next(), lexer.extras), (Some(Err(Fault::Number)), None, 11));
}

#[test]
fn the_error_callback_makes_every_error_that_has_no_reason() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(error(Fault, callback = |lex| lex.span()))]
    enum Token {
        #[token("abc", |_| false)]
        Refused,
        #[regex("[0-9]+", |lex| lex.slice().parse())]
        Int(u8),
    }
    assert_eq!(
        lex::<Token>("ababc999"),
        [Fault::At(0..2), Fault::At(2..5), Fault::Number].map(Err)
    );

    #[derive(Logos, Debug, PartialEq)]
    #[logos(error(usize, rest_of_input))]
    enum Nothing {}
    fn rest_of_input(lex: &mut Lexer<Nothing>) -> usize {
        lex.bump(lex.remainder().len());
        lex.slice().len()
    }
    assert_eq!(lex::<Nothing>("éa"), [Err(3)]);
}

#[test]
fn the_lifetime_of_the_input_is_called_s_unless_it_is_named() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(extras = Vec<&'s str>, type Text = &'static str)]
    enum Implicit<'a, Text> {
        #[regex("[a-z]", |lex| { let text: &'s str = lex.slice(); lex.extras.push(text); text })]
        Letter(&'a str),
        #[regex("[0-9]")]
        Digit(Text),
    }
    let text = String::from("a1");
    let mut lexer = Implicit::lexer(&text);
    assert_eq!(Vec::from_iter(&mut lexer), [Ok(Implicit::Letter("a")), Ok(Implicit::Digit("1"))]);
    assert_eq!(lexer.extras, ["a"]);

    #[derive(Logos, Debug, PartialEq)]
    #[logos(lifetime = 'input, extras = &'other str)]
    enum Named<'other, 'input> {
        #[regex("[a-z]")]
        Letter(&'input str),
        #[token("1", |lex| lex.extras)]
        Other(&'other str),
    }
    let tokens = Vec::from_iter(Named::lexer_with_extras(&text, "x"));
    assert_eq!(tokens, [Ok(Named::Letter("a")), Ok(Named::Other("x"))]);

    #[derive(Logos, Debug, PartialEq)]
    #[logos(lifetime = none, type Text = &'static str)]
    enum Owned<Text> {
        #[regex("(?<group>.)", |_| "any")]
        Any(Text),
    }
    let tokens: Vec<Result<Owned<&'static str>, ()>> = lex(&String::from("a")[..]);
    assert_eq!(tokens, [Ok(Owned::Any("any"))]);
}

#[derive(Logos, Clone, Debug, PartialEq)]
#[logos(extras = u8)]
enum Outer {
    #[token("(")]
    Open,
}

#[derive(Logos, Clone, Debug, PartialEq)]
#[logos(extras = u16)]
enum Inner<'s> {
    #[regex("[a-z]+")]
    Word(&'s str),
}

#[test]
fn a_morph_keeps_the_place_and_converts_the_extras() {
    let mut outer = Lexer::<Outer>::with_extras("(ab(", 7);
    outer.next();
    assert_eq!(outer.clone().morph_with_extras::<Inner>(1).extras, 1);
    assert_eq!(outer.clone().morph_default_extras::<Inner>().extras, 0);
    assert_eq!(outer.clone().morph_map_extras::<Inner, _>(|n| u16::from(n) * 2).extras, 14);

    let mut inner: SpannedIter<Inner> = outer.morph().spanned();
    assert_eq!((inner.extras, inner.slice(), inner.remainder()), (7, "(", "ab("));
    assert_eq!(inner.clone().next(), Some((Ok(Inner::Word("ab")), 1..3)));
    inner.bump(1);
    assert_eq!(inner.next(), Some((Ok(Inner::Word("b")), 2..3)));
    assert_eq!(format!("{:?}", *inner), r#"Lexer { source: "(ab(", extras: 7, .. }"#);
}

#[test]
fn a_partial_lexer_stays_partial_and_can_bump() {
    let mut outer = Lexer::<Outer>::partial_with_extras("((ab", 0);
    assert_eq!(outer.next(), Some(Ok(Outer::Open)));
    let mut inner = outer.clone().morph::<Inner>();
    inner.bump(1);
    assert_eq!((inner.next(), inner.span(), inner.remainder()), (None, 2..2, "ab"));
    outer.bump(3);
    assert_eq!((outer.slice(), outer.source()), ("((ab", "((ab"));
}

#[test]
fn a_bump_must_end_at_a_boundary() {
    for (n, fits) in [(1, false), (2, true), (3, false)] {
        let bumped = catch_unwind(AssertUnwindSafe(|| Outer::lexer("é").bump(n)));
        assert_eq!(bumped.is_ok(), fits, "by {n}");
    }
}

#[test]
fn sources_read_and_slice() {
    let text = String::from("aéb");
    assert_eq!((text.read::<u8>(3), text.read::<u8>(4)), (Some(b'b'), None));
    assert_eq!((text.read::<&[u8; 2]>(1), text.read::<&[u8; 2]>(3)), (Some(b"\xC3\xA9"), None));
    assert_eq!((text.slice(1..3), text.slice(1..2)), (Some("é"), None));
    assert_eq!((text.find_boundary(2), text.as_bytes().find_boundary(2)), (3, 2));
    assert_eq!([2, 4, 5].map(|index| text.is_boundary(index)), [false, true, false]);
}

#[test]
fn the_derive_brings_no_method_of_its_own() {
    trait Describe {
        fn describe(&self) -> u8 {
            1
        }
    }
    impl Describe for Outer {}
    assert_eq!(Outer::Open.describe(), 1);
}

#[test]
fn the_hidden_trait_moves_the_token() {
    use logos::internal::LexerInternal;

    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip " ")]
    enum Word {
        #[regex("[a-zé]+")]
        Word,
    }

    let mut lexer = Word::lexer(" abé cd");
    lexer.next();
    assert_eq!((lexer.offset(), lexer.read::<u8>(2), lexer.is_prefix()), (1, Some(b'b'), false));
    lexer.end(2);
    assert_eq!((lexer.next(), lexer.span()), (Some(Ok(Word::Word)), 2..5));
    lexer.end_to_boundary(4);
    assert_eq!(lexer.span(), 2..5);
    lexer.trivia();
    assert_eq!(lexer.span(), 5..5);
    assert!(Lexer::<Word>::new_partial("").is_prefix());
}
