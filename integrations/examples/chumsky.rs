//! lexgen's tokens as the input of chumsky, whose errors then have spans of the text.

use chumsky::input::ValueInput;
use chumsky::prelude::*;
use lexgen::{Lexer, Span};
use lexgen_integrations::{Expression, Token};

fn sum<'t, 's: 't, I>() -> impl Parser<'t, I, Expression<'s>, extra::Err<Rich<'t, Token<'s>, Span>>>
where
    I: ValueInput<'t, Token = Token<'s>, Span = Span>,
{
    recursive(|sum| {
        let operand = select! {
            Token::Number(value) => Expression::Number(value),
            Token::Name(name) => Expression::Name(name),
        }
        .or(sum.delimited_by(just(Token::Open), just(Token::Close)));
        let factors = just(Token::Times).ignore_then(operand.clone()).repeated();
        let product = operand.foldl(factors, Expression::product);
        let terms = just(Token::Plus).ignore_then(product.clone()).repeated();
        product.foldl(terms, Expression::sum)
    })
}

fn parse(source: &str) -> Result<Expression<'_>, String> {
    let tokens = Token::lexer(source).spanned().map(|(token, at)| Ok((token?, at)));
    let tokens = tokens.collect::<Result<Vec<_>, lexgen::Error>>().map_err(|e| e.to_string())?;

    let parsed = sum().parse(tokens.split_token_span(source.len()..source.len())).into_result();
    parsed.map_err(|errors| format!("at byte {}: {}", errors[0].span().start, errors[0].reason()))
}

fn main() -> std::process::ExitCode {
    lexgen_integrations::run(parse)
}

#[test]
fn it_parses_and_places_errors() {
    lexgen_integrations::check(parse);
}
