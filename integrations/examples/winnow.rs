//! lexgen's tokens as a `TokenSlice` of winnow, whose errors give the index of a token.

use lexgen::{Lexer, Span};
use lexgen_integrations::{Expression, Token};
use winnow::combinator::{alt, cut_err, preceded, separated_foldl1, terminated};
use winnow::prelude::*;
use winnow::stream::TokenSlice;
use winnow::token::{any, literal};

type Tokens<'t, 's> = TokenSlice<'t, Token<'s>>;

fn sum<'s>(tokens: &mut Tokens<'_, 's>) -> ModalResult<Expression<'s>> {
    let product = separated_foldl1(operand, literal(Token::Times), |a, _, b| a.product(b));
    separated_foldl1(product, literal(Token::Plus), |a, _, b| a.sum(b)).parse_next(tokens)
}

fn operand<'s>(tokens: &mut Tokens<'_, 's>) -> ModalResult<Expression<'s>> {
    let leaf = any.verify_map(|token: &Token<'s>| match *token {
        Token::Number(value) => Some(Expression::Number(value)),
        Token::Name(name) => Some(Expression::Name(name)),
        _ => None,
    });
    let group = preceded(literal(Token::Open), terminated(sum, cut_err(literal(Token::Close))));
    cut_err(alt((group, leaf))).parse_next(tokens)
}

fn parse(source: &str) -> Result<Expression<'_>, String> {
    let lexed = Token::lexer(source).spanned().map(|(token, at)| Ok((token?, at)));
    let (tokens, spans): (Vec<Token>, Vec<Span>) =
        lexed.collect::<Result<_, lexgen::Error>>().map_err(|error| error.to_string())?;

    sum.parse(TokenSlice::new(&tokens)).map_err(|error| match spans.get(error.offset()) {
        Some(span) => format!("at byte {}: unexpected {}", span.start, tokens[error.offset()]),
        None => format!("at byte {}: unexpected end of input", source.len()),
    })
}

fn main() -> std::process::ExitCode {
    lexgen_integrations::run(parse)
}

#[test]
fn it_parses_and_places_errors() {
    lexgen_integrations::check(parse);
}
