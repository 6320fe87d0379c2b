// An interface language in the manner of WebAssembly's WIT. Names hold `-`, `:` and `%`, and comments nest.

#[derive(Hash)]
pub enum Primitive {
    Bool,
    Char,
    String,
    Unsigned(u8),
    Signed(u8),
    Float(u8),
    ErrorContext,
}

#[derive(Hash)]
pub enum Generic {
    List,
    Option,
    Result,
    Tuple,
    Borrow,
    Own,
}

#[derive(Lexer, Hash)]
#[lexer(skip r"[ \t\r\n]+", skip(r"//([^/\n][^\n]*)?", allow_greedy = true))]
#[lexer(subpattern id = "%?[a-z][a-z0-9]*(-[a-z][a-z0-9]*)*")]
pub enum Token<'s> {
    #[token("constructor")]
    Constructor,
    #[regex("(?&id)(:(?&id))+", |lex| lex.slice().rsplit_once(':'))]
    PackageName((&'s str, &'s str)),
    #[token(">")]
    Greater,
    #[token("bool", |_| Primitive::Bool)]
    #[token("char", |_| Primitive::Char)]
    #[token("string", |_| Primitive::String)]
    #[token("error-context", |_| Primitive::ErrorContext)]
    #[regex("u(8|16|32|64)", |lex| lex.slice()[1..].parse().ok().map(Primitive::Unsigned))]
    #[regex("s(8|16|32|64)", |lex| lex.slice()[1..].parse().ok().map(Primitive::Signed))]
    #[regex("f(32|64)", |lex| lex.slice()[1..].parse().ok().map(Primitive::Float))]
    Primitive(Primitive),
    #[token("func")]
    Func,
    #[regex(r"///[^\n]*", |lex| lex.slice()[3..].trim_start(), allow_greedy = true)]
    Doc(&'s str),
    #[token(";")]
    Semicolon,
    #[token("interface")]
    Interface,
    #[regex("(?&id)", |lex| lex.slice().trim_start_matches('%'), priority = 0)]
    Id(&'s str),
    #[token("->")]
    Arrow,
    #[regex(r"[({]", |lex| lex.slice().as_bytes()[0])]
    Open(u8),
    #[token("resource")]
    Resource,
    #[token("import", |_| false)]
    #[token("export", |_| true)]
    Direction(bool),
    #[token(":")]
    Colon,
    #[regex(r"[0-9]+\.[0-9]+\.[0-9]+(-[a-z0-9]+(\.[0-9]+)*)?", version)]
    Version([u32; 3]),
    #[token("record")]
    Record,
    #[token("list", |_| Generic::List)]
    #[token("option", |_| Generic::Option)]
    #[token("result", |_| Generic::Result)]
    #[token("tuple", |_| Generic::Tuple)]
    #[token("borrow", |_| Generic::Borrow)]
    #[token("own", |_| Generic::Own)]
    Generic(Generic),
    #[token(",")]
    Comma,
    #[token("/*", comment)]
    Comment,
    #[token("world")]
    World,
    #[regex("@(since|unstable|deprecated)", |lex| &lex.slice()[1..])]
    Gate(&'s str),
    #[token("<")]
    Less,
    #[token("package")]
    Package,
    #[regex(r#""([^"\\\n]|\\[^\n])*""#, string)]
    String(String),
    #[token("@")]
    At,
    #[token("variant", |_| true)]
    #[token("enum", |_| false)]
    Cases(bool),
    #[token("_")]
    Underscore,
    #[regex(r"[)}]", |lex| lex.slice().as_bytes()[0])]
    Close(u8),
    #[token("use")]
    Use,
    #[token("/")]
    Slash,
    #[regex("static|async", |lex| lex.slice(), priority = 10)]
    Modifier(&'s str),
    #[token("=")]
    Equals,
    #[token("type")]
    Type,
    #[token(".")]
    Period,
}

fn version<'s>(lex: &mut Scanner<'s, Token<'s>>) -> Option<[u32; 3]> {
    let mut numbers = lex.slice().split(['.', '-']).map(|number| number.parse().ok());
    Some([numbers.next()??, numbers.next()??, numbers.next()??])
}

#[derive(Lexer)]
#[lexer(skip r"[^/*]+|[/*]")]
enum Nesting {
    #[token("/*")]
    Open,
    #[token("*/")]
    Close,
}

fn comment<'s>(lex: &mut Scanner<'s, Token<'s>>) -> bool {
    let (mut inner, mut depth) = (Nesting::lexer(lex.remainder()), 1_usize);
    while depth > 0 {
        match inner.next() {
            Some(Ok(Nesting::Open)) => depth += 1,
            Some(Ok(Nesting::Close)) => depth -= 1,
            _ => return false,
        }
    }
    lex.bump(inner.span().end);
    true
}

#[derive(Lexer)]
enum StringPart<'s> {
    #[regex(r"[^\\]+")]
    #[regex(r#"\\["\\]"#, |lex| &lex.slice()[1..])]
    #[token(r"\n", |_| "\n")]
    Text(&'s str),
}

fn string<'s>(lex: &mut Scanner<'s, Token<'s>>) -> Option<String> {
    let parts = StringPart::lexer(&lex.slice()[1..lex.slice().len() - 1]);
    parts.map(|part| part.ok().map(|StringPart::Text(text)| text)).collect()
}
