//! A part of PL/I, which reserves no word: `IF THEN THEN THEN = ELSE;` is a statement.
//!
//! Every word is a name to the lexer. The table tells the parser which ones may be keywords.

use std::io::{self, Read, Write};

use lexgen::{Lexer, Symbol, Symbols};

use crate::listing::{located, write_token};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Keyword {
    If,
    Then,
    Else,
}

/// Each entry counts its uses.
pub type Table = Symbols<Keyword, usize>;

pub fn table() -> Table {
    let keywords = [("IF", Keyword::If), ("THEN", Keyword::Then), ("ELSE", Keyword::Else)];
    Symbols::ignoring_case().unreserved(keywords)
}

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(extras = Table, skip r"\s+|/\*(?s:.)*?\*/")]
pub enum Token {
    #[regex("[A-Za-z][A-Za-z0-9_]*", |scan| scan.intern())]
    Name(Symbol),
    #[regex("[0-9]+", |scan| scan.slice().parse())]
    Number(u64),
    #[regex("'([^']|'')*'")]
    String,
    #[regex(r"[<>]=?|[-+*/=(),:;]")]
    Operator,
}

/// Lists the tokens, and then each name where it first stands.
pub fn list(input: &mut dyn Read, out: &mut dyn Write) -> io::Result<()> {
    let mut reader = Token::reader_with_extras(input, table());
    while let Some(token) = reader.next_token()? {
        let token = token.map_err(|error| located(&error, reader.position()))?;
        if let Token::Name(symbol) = token {
            reader.extras_mut()[symbol].data += 1;
        }
        write_token(out, reader.position(), &format!("{token:?}"), reader.slice())?;
    }

    writeln!(out)?;
    for (symbol, entry) in reader.extras().iter() {
        let Some(first) = entry.first_occurrence() else { continue };
        write!(out, "{}\t{symbol:?}\t{}\tuses: {}", first.position, entry.name(), entry.data)?;
        match entry.keyword() {
            Some(keyword) => writeln!(out, "\tmay be the keyword {keyword:?}")?,
            None => writeln!(out)?,
        }
    }
    Ok(())
}
