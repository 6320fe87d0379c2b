//! Every return type of a callback, on each kind of rule.

use lexgen::{Filter, FilterResult, Lexer, Scanner, Skip};

use crate::support::{lexemes, tokens};

#[derive(Debug, PartialEq)]
enum Fault {
    Lexer(String),
    Own(u8),
}

impl From<lexgen::Error> for Fault {
    fn from(error: lexgen::Error) -> Self {
        Self::Lexer(error.kind().to_string())
    }
}

impl From<u8> for Fault {
    fn from(code: u8) -> Self {
        Self::Own(code)
    }
}

/// For each row, lexes `x` by a callback that returns the value, as a closure and as a path.
macro_rules! returns {
    ($kind:ident: $($type:ty = $value:expr => $expected:expr;)*) => {$(
        returns!(@one $kind, |scan| callback(scan), $type, $value, $expected);
        returns!(@one $kind, callback, $type, $value, $expected);
    )*};
    (@one $kind:ident, $callback:expr, $type:ty, $value:expr, $expected:expr) => {{
        $kind!($callback);
        fn callback(_: &mut Scanner<'_, Token>) -> $type {
            $value
        }
        let mut lexed: Vec<Result<Token, Fault>> = Token::lexer("x.").collect();
        assert_eq!(lexed.pop(), Some(Ok(Token::Other)));
        assert_eq!(lexed, $expected, "{}", stringify!($value));
    }};
}

macro_rules! lexer {
    ($($skip:meta)?; $($rule:tt)*) => {
        #[derive(Lexer, Debug, PartialEq)]
        #[lexer(error = Fault, $($skip)?)]
        enum Token {
            #[token(".")]
            Other,
            $($rule)*
        }
    };
}
macro_rules! unit {
    ($callback:expr) => { lexer!(; #[token("x", $callback)] X); };
}
macro_rules! field {
    ($callback:expr) => { lexer!(; #[token("x", $callback)] X(u32)); };
}
macro_rules! skip {
    ($callback:expr) => { lexer!(skip("x", $callback);); };
}

fn invalid<T>(rule: &str) -> Result<T, Fault> {
    Err(Fault::Lexer(format!("invalid {rule}")))
}

#[test]
fn returns_on_a_variant_without_a_field() {
    returns! { unit:
        () = {} => [Ok(Token::X)];
        bool = true => [Ok(Token::X)];
        bool = false => [invalid("X")];
        Option<()> = Some(()) => [Ok(Token::X)];
        Option<()> = None => [invalid("X")];
        Result<(), u8> = Ok(()) => [Ok(Token::X)];
        Result<(), u8> = Err(7) => [Err(Fault::Own(7))];
        Filter<()> = Filter::Emit(()) => [Ok(Token::X)];
        Filter<()> = Filter::Skip => [];
        FilterResult<(), u8> = FilterResult::Emit(()) => [Ok(Token::X)];
        Skip = Skip => [];
        Result<Skip, u8> = Ok(Skip) => [];
        Result<Skip, Fault> = Err(Fault::Own(7)) => [Err(Fault::Own(7))];
    }
}

#[test]
fn returns_of_the_token_itself() {
    returns! { unit:
        Token = Token::Other => [Ok(Token::Other)];
        Option<Token> = Some(Token::Other) => [Ok(Token::Other)];
        Option<Token> = None => [invalid("X")];
        Result<Token, u8> = Ok(Token::Other) => [Ok(Token::Other)];
        Result<Token, u8> = Err(7) => [Err(Fault::Own(7))];
        Filter<Token> = Filter::Emit(Token::Other) => [Ok(Token::Other)];
        FilterResult<Token, u8> = FilterResult::Emit(Token::Other) => [Ok(Token::Other)];
    }
    returns! { field:
        Token = Token::Other => [Ok(Token::Other)];
    }
}

#[test]
fn returns_on_a_variant_with_a_field() {
    returns! { field:
        u32 = 5 => [Ok(Token::X(5))];
        Option<u32> = Some(5) => [Ok(Token::X(5))];
        Option<u32> = None => [invalid("X")];
        Result<u32, u8> = Ok(5) => [Ok(Token::X(5))];
        Result<u32, u8> = Err(7) => [Err(Fault::Own(7))];
        Filter<u32> = Filter::Emit(5) => [Ok(Token::X(5))];
        Filter<u32> = Filter::Skip => [];
        FilterResult<u32, u8> = FilterResult::Emit(5) => [Ok(Token::X(5))];
        FilterResult<u32, u8> = FilterResult::Skip => [];
        FilterResult<u32, u8> = FilterResult::Error(7) => [Err(Fault::Own(7))];
        Skip = Skip => [];
    }
}

#[test]
fn returns_on_a_skip_rule() {
    returns! { skip:
        () = {} => [];
        Skip = Skip => [];
        bool = true => [];
        bool = false => [invalid("skip \"x\"")];
        Option<()> = Some(()) => [];
        Option<()> = None => [invalid("skip \"x\"")];
        Result<(), u8> = Ok(()) => [];
        Result<(), u8> = Err(7) => [Err(Fault::Own(7))];
        Result<Skip, u8> = Ok(Skip) => [];
    }
}

#[test]
fn a_field_may_itself_be_of_a_type_that_callbacks_return() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[token("b", |_| false)]
        Bool(bool),
        #[token("o", |_| None::<u8>)]
        #[token("O", |_| Some(Some(1)))]
        Maybe(Option<u8>),
        #[token("r", |_| Err::<u8, char>('e'))]
        Outcome(Result<u8, char>),
        #[token("u", |_| ())]
        Unit(()),
    }
    use Token::*;
    assert_eq!(
        tokens::<Token>("boOru"),
        [Bool(false), Maybe(None), Maybe(Some(1)), Outcome(Err('e')), Unit(())]
    );
}

#[test]
fn a_callback_may_be_any_expression() {
    fn op(value: i32) -> impl Fn(&mut Scanner<'_, Token>) -> i32 {
        move |_| value
    }
    fn sum<const A: i32, const B: i32>(_: &mut Scanner<'_, Token>) -> i32 {
        A + B
    }
    fn pop(_: &mut Scanner<'_, Token>) -> i32 {
        4
    }
    impl Token {
        fn five(_: &mut Scanner<'_, Self>) -> i32 {
            5
        }
    }
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[token("a", op(1))]
        #[token("b", priority = 1, move |_: &mut Scanner<'_, Self>| -> Result<i32, &str> { Ok(2) })]
        #[token("c", sum::<1, 2>, priority = 1)]
        #[token("d", callback = pop)]
        #[token("e", Self::five)]
        #[regex("[0-9]", |scan| Some(scan.slice().parse::<i32>().ok()? << 1 | 1), priority = 1)]
        #[token(" ", lexgen::skip)]
        Value(i32),
    }
    assert_eq!(tokens::<Token>("ab cde3"), [1, 2, 3, 4, 5, 7].map(Token::Value));
}

#[test]
fn a_rejected_match_is_an_error_and_no_other_rule_is_tried() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token("ab", |_| false)]
        Pair,
        #[regex("[a-z]+")]
        Word,
    }
    assert_eq!(lexemes::<Token>("ab"), "![ab]");
}

#[test]
fn callbacks_share_extras_and_run_once_for_each_match() {
    #[derive(Lexer, Debug)]
    #[lexer(extras = Vec<usize>, skip("\n", |scan| scan.extras.push(scan.span().start)))]
    enum Token {
        #[regex("a(bc)?", |scan| scan.extras.push(scan.span().start))]
        Word,
    }
    let mut scan = Token::lexer_with_extras("ab\nabc\n", vec![9]);
    assert_eq!(scan.by_ref().count(), 3);
    assert_eq!(scan.extras, [9, 0, 2, 3, 6]);
}

#[test]
fn a_question_mark_converts_into_the_error_of_the_lexer() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[regex("[0-9]+x[0-9.]+", |scan| {
            let (a, b) = scan.slice().split_once('x').ok_or("no x")?;
            Ok((a.parse()?, b.parse()?))
        })]
        Size((u8, f32)),
        #[regex("#[0-9]+", |scan| match scan.slice()[1..].parse::<u8>()? {
            0 => Ok(Token::Size((0, 0.0))),
            _ => Ok(Token::Number),
        })]
        Number,
    }
    assert_eq!(tokens::<Token>("2x1.5#7"), [Token::Size((2, 1.5)), Token::Number]);
    let error = Token::lexer("#1#256").find_map(Result::err).unwrap();
    assert_eq!(error.span(), 2..6);
    assert_eq!(error.kind(), &lexgen::ErrorKind::ParseInt("256".parse::<u8>().unwrap_err()));
}

#[test]
fn a_closure_with_a_question_mark_keeps_an_error_type_of_its_own() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = Fault)]
    enum Token {
        #[regex("a+", |scan| {
            let spare = 2_usize.checked_sub(scan.slice().len()).ok_or(1_u8)?;
            if spare == 0 { Err(2_u8) } else { Ok(spare) }
        })]
        Own(usize),
        #[regex("b+", |scan| Ok(scan.slice().len().checked_sub(2).ok_or(3_u8)?))]
        Open(usize),
        #[regex("c+", |scan| scan.slice().get(1..)?.chars().next())]
        Optional(char),
    }
    let lexed: Vec<Result<Token, Fault>> = Token::lexer("aabccaaabba").collect();
    let [two, three, one] = [2, 3, 1].map(|code| Err(Fault::Own(code)));
    assert_eq!(
        lexed,
        [two, three, Ok(Token::Optional('c')), one, Ok(Token::Open(0)), Ok(Token::Own(1))]
    );
}

#[test]
#[allow(clippy::needless_question_mark, reason = "the `?` is what is tested")]
fn an_error_type_that_follows_from_the_field_is_still_inferred() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[regex("#[0-9]+", |scan| scan.slice().get(1..).ok_or_else(|| "".parse::<u8>().unwrap_err())?.parse())]
        Number(u8),
        #[regex("[0-9]+", |scan| Ok(scan.slice().parse::<u8>()?))]
        Kept(Result<u8, std::num::ParseIntError>),
    }
    assert_eq!(tokens::<Token>("1#2"), [Token::Kept(Ok(1)), Token::Number(2)]);
}
