// TOML. A bare key may begin as a number or a date does, and loses to them only at equal length.

use std::borrow::Cow;

#[derive(Hash)]
pub struct Date {
    year: u16,
    month: u8,
    day: u8,
}

#[derive(Hash)]
pub struct Time {
    hour: u8,
    minute: u8,
    second: u8,
}

#[derive(Lexer, Hash)]
#[lexer(skip r"[ \t]+")]
#[lexer(subpattern whole = "[+-]?(0|[1-9](_?[0-9])*)")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern date = "[0-9]{4}-[0-9]{2}-[0-9]{2}")]
#[lexer(subpattern time = r"[0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]+)?")]
pub enum Token<'s> {
    #[token("]")]
    CloseBracket,
    #[regex("[A-Za-z0-9_-]+", |lex| lex.slice(), priority = 0)]
    BareKey(&'s str),
    #[regex("(?&date)[Tt ](?&time)([Zz]|[+-][0-9]{2}:[0-9]{2})?", |lex| date(lex.slice()).zip(time(&lex.slice()[11..])))]
    DateTime((Date, Time)),
    #[token(",")]
    Comma,
    #[regex(r#""([^"\\\n]|\\[^\n])*""#, |lex| unescape(inside(lex.slice(), 1)))]
    #[regex(r#""""("{0,2}([^"\\]|\\(?s:.)))*"{3,5}"#, |lex| unescape(inside(lex.slice(), 3)))]
    Basic(Cow<'s, str>),
    #[regex(r"\r?\n")]
    Newline,
    #[regex("(?&whole)", |lex| integer(lex.slice(), 10), priority = 3)]
    #[regex("0x[0-9A-Fa-f](_?[0-9A-Fa-f])*", |lex| integer(&lex.slice()[2..], 16), priority = 3)]
    #[regex("0o[0-7](_?[0-7])*", |lex| integer(&lex.slice()[2..], 8), priority = 3)]
    #[regex("0b[01](_?[01])*", |lex| integer(&lex.slice()[2..], 2), priority = 3)]
    Integer(i64),
    #[token("{")]
    OpenBrace,
    #[regex(r"#[^\r\n]*", |lex| &lex.slice()[1..], allow_greedy = true)]
    Comment(&'s str),
    #[token("=")]
    Equals,
    #[regex("(?&time)", |lex| time(lex.slice()))]
    Time(Time),
    #[token("true", |_| true)]
    #[token("false", |_| false)]
    Boolean(bool),
    #[token(".")]
    Period,
    #[regex(r"(?&whole)(\.(?&digits)|(\.(?&digits))?[eE][+-]?(?&digits))", |lex| float(lex.slice()), priority = 3)]
    #[regex("[+-]?(inf|nan)", |lex| float(lex.slice()), priority = 3)]
    Float(u64),
    #[token("[")]
    OpenBracket,
    #[regex(r"'[^'\n]*'", |lex| inside(lex.slice(), 1))]
    #[regex("'''('{0,2}[^'])*'{3,5}", |lex| inside(lex.slice(), 3))]
    Literal(&'s str),
    #[token("}")]
    CloseBrace,
    #[regex("(?&date)", |lex| date(lex.slice()), priority = 3)]
    Date(Date),
}

fn inside(text: &str, quotes: usize) -> &str {
    &text[quotes..text.len() - quotes]
}

fn without_underscores(text: &str) -> Cow<'_, str> {
    if text.contains('_') { text.replace('_', "").into() } else { text.into() }
}

fn integer(text: &str, radix: u32) -> Option<i64> {
    i64::from_str_radix(&without_underscores(text), radix).ok()
}

fn float(text: &str) -> Option<u64> {
    without_underscores(text).parse().ok().map(f64::to_bits)
}

fn date(text: &str) -> Option<Date> {
    let (month, day) = (text[5..7].parse().ok()?, text[8..10].parse().ok()?);
    Some(Date { year: text[..4].parse().ok()?, month, day })
}

fn time(text: &str) -> Option<Time> {
    let part = |start: usize| text[start..start + 2].parse().ok();
    Some(Time { hour: part(0)?, minute: part(3)?, second: part(6)? })
}

#[derive(Lexer)]
#[lexer(skip r"\\[ \t]*\r?\n[ \t\r\n]*")]
enum StringPart<'s> {
    #[regex(r"[^\\]+")]
    Text(&'s str),
    #[token(r"\b", |_| '\x08')]
    #[token(r"\t", |_| '\t')]
    #[token(r"\n", |_| '\n')]
    #[token(r"\f", |_| '\x0c')]
    #[token(r"\r", |_| '\r')]
    #[token("\\\"", |_| '"')]
    #[token(r"\\", |_| '\\')]
    #[regex(r"\\(u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8})", |lex| u32::from_str_radix(&lex.slice()[2..], 16).ok().and_then(char::from_u32))]
    Escape(char),
}

fn unescape(body: &str) -> Option<Cow<'_, str>> {
    let mut value = Cow::Borrowed("");
    for part in StringPart::lexer(body) {
        match part.ok()? {
            StringPart::Text(text) => value += text,
            StringPart::Escape(character) => value.to_mut().push(character),
        }
    }
    Some(value)
}
