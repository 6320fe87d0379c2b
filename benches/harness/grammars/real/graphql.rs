// GraphQL. Its keywords are also names, so they keep their text. The errors are the project's own.

use std::borrow::Cow;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum LexError {
    #[default]
    Unexpected,
    NumberTooLarge,
    BadEscape(usize),
    OpenBlockString(usize),
}

impl From<crate::DefaultError> for LexError {
    fn from(_: crate::DefaultError) -> Self {
        Self::Unexpected
    }
}

#[derive(Lexer, Hash)]
#[lexer(error = LexError, skip r"[ \t\r\n,\u{feff}]+", skip(r"#[^\r\n]*", allow_greedy = true))]
pub enum Token<'s> {
    #[token("subscription", |lex| lex.slice())]
    Subscription(&'s str),
    #[token("}")]
    CloseBrace,
    #[regex("-?(0|[1-9][0-9]*)", |lex| lex.slice().parse::<i64>().map_err(|_| LexError::NumberTooLarge))]
    Int(i64),
    #[token("on", |lex| lex.slice())]
    On(&'s str),
    #[token("!")]
    Bang,
    #[token("\"\"\"", block_string)]
    BlockString(&'s str),
    #[token("implements", |lex| lex.slice())]
    Implements(&'s str),
    #[token("(")]
    OpenParen,
    #[regex("[_A-Za-z][_0-9A-Za-z]*", |lex| lex.slice())]
    Name(&'s str),
    #[token("type", |lex| lex.slice())]
    Type(&'s str),
    #[token("...")]
    Spread,
    #[regex(r"\$[_A-Za-z][_0-9A-Za-z]*", |lex| &lex.slice()[1..])]
    Variable(&'s str),
    #[token("repeatable", |lex| lex.slice())]
    Repeatable(&'s str),
    #[token("]")]
    CloseBracket,
    #[token("true", |_| true)]
    #[token("false", |_| false)]
    Boolean(bool),
    #[token("query", |lex| lex.slice())]
    Query(&'s str),
    #[token(":")]
    Colon,
    #[token("interface", |lex| lex.slice())]
    Interface(&'s str),
    #[regex(r#""([^"\\\r\n]|\\[^\r\n])*""#, string)]
    String(Cow<'s, str>),
    #[token("&")]
    Ampersand,
    #[token("enum", |lex| lex.slice())]
    Enum(&'s str),
    #[token("mutation", |lex| lex.slice())]
    Mutation(&'s str),
    #[token("{")]
    OpenBrace,
    #[regex("@[_A-Za-z][_0-9A-Za-z]*", |lex| &lex.slice()[1..])]
    Applied(&'s str),
    #[token("null")]
    Null,
    #[token("directive", |lex| lex.slice())]
    Directive(&'s str),
    #[token("input", |lex| lex.slice())]
    Input(&'s str),
    #[token("=")]
    Equals,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+([eE][+-]?[0-9]+)?|[eE][+-]?[0-9]+)", |lex| lex.slice().parse().ok().map(f64::to_bits))]
    Float(u64),
    #[token("fragment", |lex| lex.slice())]
    Fragment(&'s str),
    #[token(")")]
    CloseParen,
    #[token("scalar", |lex| lex.slice())]
    Scalar(&'s str),
    #[token("union", |lex| lex.slice())]
    Union(&'s str),
    #[token("[")]
    OpenBracket,
    #[token("extend", |lex| lex.slice())]
    Extend(&'s str),
    #[token("|")]
    Pipe,
    #[token("schema", |lex| lex.slice())]
    Schema(&'s str),
}

#[derive(Lexer)]
enum StringPart {
    #[regex(r"\\u[0-9a-fA-F]{4}", |lex| u32::from_str_radix(&lex.slice()[2..], 16).ok().and_then(char::from_u32))]
    #[regex(r#"\\["\\/]"#, |lex| char::from(lex.slice().as_bytes()[1]))]
    #[token(r"\b", |_| '\x08')]
    #[token(r"\f", |_| '\x0c')]
    #[token(r"\n", |_| '\n')]
    #[token(r"\r", |_| '\r')]
    #[token(r"\t", |_| '\t')]
    Escape(char),
    #[regex(r"[^\\]+")]
    Text,
}

fn string<'s>(lex: &mut Scanner<'s, Token<'s>>) -> Result<Cow<'s, str>, LexError> {
    let body = &lex.slice()[1..lex.slice().len() - 1];
    let (mut parts, mut value) = (StringPart::lexer(body), Cow::Borrowed(""));
    while let Some(part) = parts.next() {
        match part.map_err(|_| LexError::BadEscape(lex.span().start + 1 + parts.span().start))? {
            StringPart::Text if value.is_empty() => value = Cow::Borrowed(parts.slice()),
            StringPart::Text => value.to_mut().push_str(parts.slice()),
            StringPart::Escape(character) => value.to_mut().push(character),
        }
    }
    Ok(value)
}

#[derive(Lexer)]
enum BlockPart {
    #[regex(r#"[^"\\]+|["\\]"#)]
    Text,
    #[token("\"\"\"")]
    End,
    #[token("\\\"\"\"")]
    EscapedQuotes,
}

fn block_string<'s>(lex: &mut Scanner<'s, Token<'s>>) -> Result<&'s str, LexError> {
    let rest = lex.remainder();
    let mut parts = BlockPart::lexer(rest).spanned();
    let end = parts.find(|(part, _)| matches!(part, Ok(BlockPart::End)));
    let (_, span) = end.ok_or(LexError::OpenBlockString(lex.span().start))?;
    lex.bump(span.end);
    Ok(&rest[..span.start])
}
