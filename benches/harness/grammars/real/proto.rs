// Protocol Buffers. Comments are tokens, the extras count lines, and each string is decoded to bytes.

#[derive(Default)]
pub struct Lines {
    count: usize,
}

#[derive(Hash)]
pub enum Scalar {
    Double,
    Float,
    Int32,
    Int64,
    Uint32,
    Uint64,
    Sint32,
    Sint64,
    Fixed32,
    Fixed64,
    Sfixed32,
    Sfixed64,
    Bool,
    String,
    Bytes,
}

#[derive(Hash)]
pub enum Label {
    Optional,
    Repeated,
    Required,
}

#[derive(Lexer, Hash)]
#[lexer(extras = Lines, error = (), skip r"[ \t\r\x0b\x0c]+")]
#[lexer(subpattern exponent = "[eE][+-]?[0-9]+")]
pub enum Token<'s> {
    #[token("=")]
    Equals,
    #[regex("[A-Za-z_][A-Za-z0-9_]*", |lex| lex.slice())]
    Ident(&'s str),
    #[token("extensions")]
    Extensions,
    #[regex("[\"']", string)]
    String(Vec<u8>),
    #[token("message")]
    Message,
    #[token("<")]
    Less,
    #[token("double", |_| Scalar::Double)]
    #[token("float", |_| Scalar::Float)]
    #[token("int32", |_| Scalar::Int32)]
    #[token("int64", |_| Scalar::Int64)]
    #[token("uint32", |_| Scalar::Uint32)]
    #[token("uint64", |_| Scalar::Uint64)]
    #[token("sint32", |_| Scalar::Sint32)]
    #[token("sint64", |_| Scalar::Sint64)]
    #[token("fixed32", |_| Scalar::Fixed32)]
    #[token("fixed64", |_| Scalar::Fixed64)]
    #[token("sfixed32", |_| Scalar::Sfixed32)]
    #[token("sfixed64", |_| Scalar::Sfixed64)]
    #[token("bool", |_| Scalar::Bool)]
    #[token("string", |_| Scalar::String)]
    #[token("bytes", |_| Scalar::Bytes)]
    Scalar(Scalar),
    #[token("}")]
    RightBrace,
    #[token("returns")]
    Returns,
    #[token("\n", |lex| { lex.extras.count += 1; lex.extras.count })]
    Newline(usize),
    #[token("enum")]
    Enum,
    #[regex("0[0-7]*", |lex| u64::from_str_radix(lex.slice(), 8).ok())]
    #[regex("[1-9][0-9]*", |lex| lex.slice().parse::<u64>().ok())]
    #[regex("0[xX][0-9A-Fa-f]+", |lex| u64::from_str_radix(&lex.slice()[2..], 16).ok())]
    Int(u64),
    #[token(".")]
    Dot,
    #[token("option")]
    Option,
    #[regex(r"//[^\n]*", |lex| &lex.slice()[2..], allow_greedy = true)]
    #[token("/*", block_comment)]
    Comment(&'s str),
    #[token("(")]
    LeftParen,
    #[token("reserved")]
    Reserved,
    #[token("optional", |_| Label::Optional)]
    #[token("repeated", |_| Label::Repeated)]
    #[token("required", |_| Label::Required)]
    Label(Label),
    #[token(";")]
    Semicolon,
    #[token("rpc")]
    Rpc,
    #[regex(r"([0-9]+\.[0-9]*|\.[0-9]+)(?&exponent)?", float)]
    #[regex("[0-9]+(?&exponent)", float)]
    Float(u64),
    #[token("import")]
    Import,
    #[token("]")]
    RightBracket,
    #[token("true", |_| true)]
    #[token("false", |_| false)]
    Bool(bool),
    #[token("oneof")]
    Oneof,
    #[token("{")]
    LeftBrace,
    #[regex("[-+]", |lex| lex.slice() == "-")]
    Sign(bool),
    #[token("package")]
    Package,
    #[token(",")]
    Comma,
    #[token("service")]
    Service,
    #[token(">")]
    Greater,
    #[token("syntax")]
    Syntax,
    #[token(")")]
    RightParen,
    #[token("stream")]
    Stream,
    #[token(":")]
    Colon,
    #[token("map")]
    Map,
    #[token("[")]
    LeftBracket,
    #[token("extend")]
    Extend,
    #[token("/")]
    Slash,
}

fn float<'s>(lex: &mut Scanner<'s, Token<'s>>) -> Option<u64> {
    lex.slice().parse().ok().map(f64::to_bits)
}

fn block_comment<'s>(lex: &mut Scanner<'s, Token<'s>>) -> Option<&'s str> {
    let (body, _) = lex.remainder().split_once("*/")?;
    lex.extras.count += body.matches('\n').count();
    lex.bump(body.len() + 2);
    Some(body)
}

#[derive(Lexer)]
#[lexer(error = ())]
enum StringPart<'s> {
    #[regex("[\"']")]
    Quote(&'s str),
    #[regex(r"\\[xX][0-9A-Fa-f]{1,2}", |lex| u8::from_str_radix(&lex.slice()[2..], 16).ok())]
    #[regex(r"\\[0-7]{1,3}", |lex| u8::from_str_radix(&lex.slice()[1..], 8).ok())]
    #[regex(r#"\\[abfnrtv?\\'"]"#, |lex| escaped(lex.slice().as_bytes()[1]))]
    Byte(u8),
    #[regex(r#"[^\x00\n\\'"]+"#)]
    Text(&'s str),
}

fn escaped(letter: u8) -> u8 {
    // These seven letters stand for the control codes from 7 on.
    b"abtnvfr".iter().position(|&known| known == letter).map_or(letter, |index| 7 + index as u8)
}

fn string<'s>(lex: &mut Scanner<'s, Token<'s>>) -> Option<Vec<u8>> {
    let (mut parts, mut value) = (StringPart::lexer(lex.remainder()), Vec::new());
    loop {
        match parts.next()?.ok()? {
            StringPart::Quote(quote) if quote == lex.slice() => break,
            StringPart::Quote(text) | StringPart::Text(text) => value.extend(text.as_bytes()),
            StringPart::Byte(byte) => value.push(byte),
        }
    }
    lex.bump(parts.span().end);
    Some(value)
}
