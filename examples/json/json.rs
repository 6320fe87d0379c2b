//! A parser for the JSON of RFC 8259.

use std::io::Read;

use lexgen::{Cursor, Error, ErrorKind, Lexer, Reader};

/// The parser recurses, so a document that nests deeper is refused before the stack runs out.
const MAX_DEPTH: usize = 1000;
const TOO_DEEP: &str = "arrays and objects nest deeper than the limit of 1000";

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"[ \t\r\n]+")]
#[rustfmt::skip]
pub enum Token {
    #[token("{")] OpenObject,
    #[token("}")] CloseObject,
    #[token("[")] OpenArray,
    #[token("]")] CloseArray,
    #[token(":")] Colon,
    #[token(",")] Comma,
    #[token("true")] True,
    #[token("false")] False,
    #[token("null")] Null,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")] Number,
    #[regex(r#""([^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)] String,
}

pub type Tokens<R> = Cursor<Reader<Token, R>>;

/// It displays minified.
#[derive(Debug, PartialEq)]
pub enum Value {
    Null,
    Bool(bool),
    /// As it was written, so that no digit is lost.
    Number(String),
    String(String),
    Array(Vec<Value>),
    /// In order, with any names that repeat.
    Object(Vec<(String, Value)>),
}

pub fn document(tokens: &mut Tokens<impl Read>) -> Result<Value, Error> {
    let value = value(tokens, 0)?;
    tokens.expect_end()?;
    Ok(value)
}

fn value(tokens: &mut Tokens<impl Read>, depth: usize) -> Result<Value, Error> {
    let begins_value = |token: &Token| {
        !matches!(token, Token::CloseObject | Token::CloseArray | Token::Colon | Token::Comma)
    };
    Ok(match tokens.next_if(begins_value) {
        Some(Token::Null) => Value::Null,
        Some(Token::True) => Value::Bool(true),
        Some(Token::False) => Value::Bool(false),
        Some(Token::Number) => Value::Number(tokens.slice().to_owned()),
        Some(Token::String) => Value::String(string(tokens)?),
        Some(_) if depth == MAX_DEPTH => return Err(fault(tokens, TOO_DEEP)),
        Some(Token::OpenArray) => {
            Value::Array(items(tokens, Token::CloseArray, "`,` or `]`", |t| value(t, depth + 1))?)
        }
        Some(_) => Value::Object(items(tokens, Token::CloseObject, "`,` or `}`", |t| {
            member(t, depth + 1)
        })?),
        None => return Err(tokens.unexpected("a value")),
    })
}

fn member(tokens: &mut Tokens<impl Read>, depth: usize) -> Result<(String, Value), Error> {
    tokens.expect(Token::String)?;
    let name = string(tokens)?;
    tokens.expect(Token::Colon)?;
    Ok((name, value(tokens, depth)?))
}

/// Items with commas between them, up to `close`.
fn items<R: Read, T>(
    tokens: &mut Tokens<R>,
    close: Token,
    after_item: &'static str,
    item: impl Fn(&mut Tokens<R>) -> Result<T, Error>,
) -> Result<Vec<T>, Error> {
    let mut items = Vec::new();
    while !tokens.eat(&close) {
        if !items.is_empty() && !tokens.eat(Token::Comma) {
            return Err(tokens.unexpected(after_item));
        }
        items.push(item(tokens)?);
    }
    Ok(items)
}

/// What the current token, a string, stands for. The lexer has checked the form of its escapes.
fn string(tokens: &Tokens<impl Read>) -> Result<String, Error> {
    let quoted = tokens.slice();
    let (mut text, mut rest) = (String::new(), &quoted[1..quoted.len() - 1]);
    while let Some(at) = rest.find('\\') {
        text.push_str(&rest[..at]);
        rest = &rest[at..];
        let mut units: Vec<u16> = Vec::new();
        while let Some((unit, len)) = escape(rest) {
            units.push(unit);
            rest = &rest[len..];
        }
        let half_pair = |_| fault(tokens, "this string has half of a surrogate pair");
        text += &String::from_utf16(&units).map_err(half_pair)?;
    }
    Ok(text + rest)
}

/// The UTF-16 unit of the escape that `text` begins with, and the escape's length.
fn escape(text: &str) -> Option<(u16, usize)> {
    let byte = match text.strip_prefix('\\')?.as_bytes()[0] {
        b'u' => return Some((u16::from_str_radix(&text[2..6], 16).expect("four hex digits"), 6)),
        b'b' => 0x08,
        b'f' => 0x0C,
        b'n' => b'\n',
        b'r' => b'\r',
        b't' => b'\t',
        itself => itself,
    };
    Some((byte.into(), 2))
}

fn fault(tokens: &Tokens<impl Read>, message: &'static str) -> Error {
    Error::new(ErrorKind::Message(message), tokens.span())
}
