//! Arithmetic by a Pratt parser, which evaluates as it goes.

use lexgen::{Cursor, Error, ErrorKind, Lexer, Scanner};

/// The parser recurses, so input that nests deeper than this is refused before the stack runs out.
const MAX_DEPTH: usize = 256;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(skip r"\s+", recover = run)]
#[rustfmt::skip]
enum Token {
    #[regex(r"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?", |scan| scan.slice().parse())]
    #[token("pi", |_| std::f64::consts::PI)]
    Number(f64),
    #[token("sqrt")] Sqrt,
    #[token("+")] Plus,
    #[token("-")] Minus,
    #[token("*")] Times,
    #[token("/")] Divide,
    #[token("^")] Power,
    #[token("(")] Open,
    #[token(")")] Close,
}

type Tokens<'s> = Cursor<Scanner<'s, Token>>;

/// How tightly an operator holds the operand on each side. The looser side is the one it groups to.
struct Infix {
    left: u8,
    right: u8,
    apply: fn(f64, f64) -> f64,
}

/// A sign holds tighter than `*` and looser than `^`, so `-2^2` is -4.
const SIGN: u8 = 5;

fn infix(token: Token) -> Option<Infix> {
    Some(match token {
        Token::Plus => Infix { left: 1, right: 2, apply: |a, b| a + b },
        Token::Minus => Infix { left: 1, right: 2, apply: |a, b| a - b },
        Token::Times => Infix { left: 3, right: 4, apply: |a, b| a * b },
        Token::Divide => Infix { left: 3, right: 4, apply: |a, b| a / b },
        Token::Power => Infix { left: 7, right: 6, apply: f64::powf },
        _ => return None,
    })
}

pub fn evaluate(source: &str) -> Result<f64, Error> {
    let mut tokens = Token::lexer(source).cursor();
    let value = expression(&mut tokens, 0, 0)?;
    tokens.expect_end()?;
    Ok(value)
}

/// An operand, and then every operator that holds it tighter than `weakest`.
fn expression(tokens: &mut Tokens<'_>, weakest: u8, depth: usize) -> Result<f64, Error> {
    if depth > MAX_DEPTH {
        return Err(Error::new(
            ErrorKind::Message("this nests deeper than 256 levels"),
            tokens.span(),
        ));
    }
    let mut value = operand(tokens, depth + 1)?;
    while let Some(Ok(&token)) = tokens.peek()
        && let Some(operator) = infix(token).filter(|operator| operator.left > weakest)
    {
        tokens.next();
        value = (operator.apply)(value, expression(tokens, operator.right, depth + 1)?);
    }
    Ok(value)
}

fn operand(tokens: &mut Tokens<'_>, depth: usize) -> Result<f64, Error> {
    if tokens.eat(Token::Minus) {
        Ok(-expression(tokens, SIGN, depth)?)
    } else if tokens.eat(Token::Sqrt) {
        Ok(group(tokens, depth)?.sqrt())
    } else if tokens.at(Token::Open) {
        group(tokens, depth)
    } else {
        tokens.expect_map("an operand", |token| match *token {
            Token::Number(value) => Some(value),
            _ => None,
        })
    }
}

fn group(tokens: &mut Tokens<'_>, depth: usize) -> Result<f64, Error> {
    tokens.expect(Token::Open)?;
    let value = expression(tokens, 0, depth)?;
    tokens.expect(Token::Close)?;
    Ok(value)
}

/// The error beneath its line, with the best repair, as `miette` draws it.
#[cfg(feature = "miette-fancy")]
pub fn report(error: &Error, source: &str) -> String {
    format!("{:?}", miette::Report::new(error.diagnostic("expression", source)))
}

/// The same in `miette`'s words, where it has no renderer for drawing.
#[cfg(all(feature = "miette", not(feature = "miette-fancy")))]
pub fn report(error: &Error, source: &str) -> String {
    let (mut text, diagnostic) = (String::new(), error.diagnostic("expression", source));
    let written = miette::NarratableReportHandler::new().render_report(&mut text, &diagnostic);
    written.map_or_else(|_| error.to_string(), |()| text)
}

/// The error beneath its line, with the best repair.
#[cfg(not(feature = "miette"))]
pub fn report(error: &Error, source: &str) -> String {
    let (lines, span) = (lexgen::LineIndex::new(source), error.span());
    let at = lines.position(span.start, lexgen::Unit::Char);
    let line = &source[lines.line_span(at.line).unwrap_or_default()];
    let marks = " ".repeat(at.column - 1) + &"^".repeat(source[span].chars().count().max(1));
    let help = error.repairs(source).first().map(|repair| format!("  help: {repair}\n"));
    format!(
        "expression:{at}: {}\n  | {line}\n  | {marks}\n{}",
        error.kind(),
        help.unwrap_or_default()
    )
}
