//! lexgen as the external lexer of lalrpop, which takes `(start, token, end)` one at a time.

use lalrpop_util::{ParseError, lalrpop_mod};
use lexgen::Lexer;
use lexgen_integrations::{Expression, Token};

lalrpop_mod!(grammar);

fn parse(source: &str) -> Result<Expression<'_>, String> {
    let tokens = Token::lexer(source).spanned().map(|(token, at)| Ok((at.start, token?, at.end)));

    grammar::SumParser::new().parse(tokens).map_err(|error| match error {
        ParseError::UnrecognizedToken { token: (at, token, _), .. } => {
            format!("at byte {at}: unexpected {token}")
        }
        ParseError::UnrecognizedEof { location, .. } => {
            format!("at byte {location}: unexpected end of input")
        }
        other => other.to_string(),
    })
}

fn main() -> std::process::ExitCode {
    lexgen_integrations::run(parse)
}

#[test]
fn it_parses_and_places_errors() {
    lexgen_integrations::check(parse);
}
