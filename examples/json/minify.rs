//! Prints a document with no blanks, or says where it is wrong.

use std::fmt::{self, Display, Write as _};
use std::io::{self, Read, Write};

use lexgen::{Error, Lexer, Unit};

use super::json::{Token, Tokens, Value, document};

pub fn minify(input: &mut dyn Read, out: &mut dyn Write) -> io::Result<()> {
    let mut tokens = Token::reader(input).cursor();
    match document(&mut tokens) {
        Ok(value) => writeln!(out, "{value}"),
        Err(error) => Err(io::Error::new(io::ErrorKind::InvalidData, explain(&error, tokens)?)),
    }
}

fn explain(error: &Error, mut tokens: Tokens<impl Read>) -> io::Result<String> {
    if let Some(failure) = tokens.take_io_error() {
        return Err(failure);
    }
    let at = tokens.position_of(error.span().start, Unit::Char).expect("the error is in memory");
    let help = tokens.repairs(error)?.first().map(|repair| format!("; {repair}"));
    Ok(format!("{at}: {}{}", error.kind(), help.unwrap_or_default()))
}

impl Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let comma = |index: usize| if index == 0 { "" } else { "," };
        match self {
            Self::Null => f.write_str("null"),
            Self::Bool(value) => value.fmt(f),
            Self::Number(text) => f.write_str(text),
            Self::String(text) => Quoted(text).fmt(f),
            Self::Array(items) => {
                f.write_char('[')?;
                for (index, item) in items.iter().enumerate() {
                    write!(f, "{}{item}", comma(index))?;
                }
                f.write_char(']')
            }
            Self::Object(members) => {
                f.write_char('{')?;
                for (index, (name, value)) in members.iter().enumerate() {
                    write!(f, "{}{}:{value}", comma(index), Quoted(name))?;
                }
                f.write_char('}')
            }
        }
    }
}

struct Quoted<'a>(&'a str);

impl Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        for character in self.0.chars() {
            match character {
                '"' | '\\' | '\n' | '\r' | '\t' => write!(f, "{}", character.escape_default())?,
                '\u{8}' => f.write_str("\\b")?,
                '\u{C}' => f.write_str("\\f")?,
                ..' ' => write!(f, "\\u{:04x}", u32::from(character))?,
                _ => f.write_char(character)?,
            }
        }
        f.write_char('"')
    }
}
