//! Lifetimes, type parameters and const parameters on the enum.

use std::borrow::Cow;
use std::str::FromStr;

use lexgen::{Error, Lexer};

use crate::support::tokens;

#[test]
fn the_first_lifetime_is_the_inputs_and_extras_may_borrow_another() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = &'pool [String])]
    enum Tok<'src, 'pool, N: FromStr> {
        #[regex("[a-z]+")]
        Word(Cow<'src, str>),
        #[token("$", |scan| scan.extras[0].as_str())]
        Pooled(&'pool str),
        #[regex("[0-9]+", |scan| scan.slice().parse().ok())]
        Number(N),
    }
    let pool = ["pooled".to_owned()];
    let outlives_input = {
        let text = "a1$".to_owned();
        let lexed: Vec<Tok<u8>> = Tok::lexer_with_extras(&text, &pool).flatten().collect();
        assert_eq!(lexed[..2], [Tok::Word("a".into()), Tok::Number(1)]);
        let Tok::Pooled(pooled) = lexed[2] else { panic!("{lexed:?}") };
        pooled
    };
    assert_eq!(outlives_input, "pooled");

    let mut reader = Tok::<u8>::reader_with_extras(&b"ab"[..], &pool);
    assert_eq!(reader.next_token().unwrap(), Some(Ok(Tok::Word("ab".into()))));
}

#[test]
fn lifetime_picks_the_inputs_or_says_there_is_none() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = 'text, extras = &'s u8)]
    enum Second<'s, 'text> {
        #[token("$", |scan| scan.extras)]
        Shared(&'s u8),
        #[token("a")]
        Text(&'text str),
    }
    let lexed: Vec<Second> = Second::lexer_with_extras("$a", &7).flatten().collect();
    assert_eq!(lexed, [Second::Shared(&7), Second::Text("a")]);

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = none)]
    enum Detached<'s> {
        #[token("a", |_| "constant")]
        Text(&'s str),
    }
    let lexed: Vec<Detached<'static>> = tokens(String::from("a").as_str());
    assert_eq!(lexed, [Detached::Text("constant")]);
}

#[test]
fn bounds_defaults_and_const_parameters_carry_over() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token<'s, S = &'s str, const MAX: usize = 2>
    where
        S: From<&'s str>,
    {
        #[regex("a+")]
        Converted(S),
        #[regex("b+", |scan| Some(scan.slice()).filter(|text| text.len() <= MAX))]
        Short(&'s str),
    }
    let lexed: Vec<Token<String, 1>> = Token::lexer("bbaab").flatten().collect();
    assert_eq!(lexed, [Token::Converted("aa".to_owned()), Token::Short("b")]);
}

#[test]
fn type_fixes_a_parameter_and_may_borrow_the_input() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(type S = &str, type N = u64, extras = Vec<N>)]
    enum Token<S, N> {
        #[regex("[a-z]+")]
        Name(S),
        #[regex("[0-9]+", |scan| scan.slice().parse())]
        Number(N),
    }
    assert_eq!(tokens::<Token<_, _>>("ab12"), [Token::Name("ab"), Token::Number(12)]);
    assert_eq!(Token::reader(&b"ab"[..]).next_token().unwrap(), Some(Ok(Token::Name("ab"))));
}

#[test]
fn extras_and_errors_may_borrow_the_input_of_an_enum_without_a_lifetime() {
    #[derive(Debug, PartialEq)]
    struct Fault<'a>(&'a str);
    impl From<Error> for Fault<'_> {
        fn from(_: Error) -> Self {
            Self("")
        }
    }
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = Vec<&'s str>, error = Fault<'_>)]
    enum Token {
        #[regex("a+", |scan| scan.extras.push(scan.slice()))]
        #[regex("b+", |scan| Err::<(), _>(Fault(scan.slice())))]
        Letters,
    }
    let mut scan = Token::lexer("aabb");
    assert_eq!(scan.by_ref().collect::<Vec<_>>(), [Ok(Token::Letters), Err(Fault("bb"))]);
    assert_eq!(scan.extras, ["aa"]);
}

#[test]
fn extras_may_be_a_function_of_any_lifetime() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = Box<dyn Fn(&str) -> usize>)]
    enum Token {
        #[regex("a+", |scan| (scan.extras)(&scan.slice().repeat(2)))]
        Measured(usize),
    }
    assert_eq!(
        Token::lexer_with_extras("aa", Box::new(str::len)).next(),
        Some(Ok(Token::Measured(4)))
    );
}

#[test]
fn extras_may_hold_tokens_and_constant_expressions() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    #[lexer(extras = [Option<Self>; 3 & 1])]
    enum Token<'s> {
        #[regex("[a-z]")]
        Letter(&'s str),
        #[token("^", |scan| scan.extras[0])]
        Ditto,
    }
    let mut scan = Token::lexer_with_extras("^", [Some(Token::Letter("a"))]);
    assert_eq!(scan.next(), Some(Ok(Token::Letter("a"))));
}
