//! The program that `.ci/packages` builds outside the checkout.

use lexgen::Lexer;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " +")]
enum Token<'s> {
    #[token("if")]
    If,
    #[regex("[a-z]+")]
    Name(&'s str),
}

#[derive(logos::Logos, Debug, PartialEq)]
enum ForLogos {
    #[token("if")]
    If,
}

fn main() {
    assert_eq!(Vec::from_iter(logos::Lexer::new("ifi")), [Ok(ForLogos::If), Err(())]);
    let tokens: Result<Vec<Token<'_>>, lexgen::Error> = Token::lexer("if iffy").collect();
    assert_eq!(tokens, Ok(vec![Token::If, Token::Name("iffy")]));
}
