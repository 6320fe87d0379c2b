// Most rules have a callback, and unit variants stand between them.

#[derive(Lexer, Hash)]
#[lexer(skip r"[ \t\r\n]+", skip(r"#[^\n]*", allow_greedy = true))]
pub enum Token<'s> {
    #[regex("[A-Za-z_][A-Za-z0-9_]*", |lex| lex.slice())]
    Name(&'s str),
    #[token("(")]
    LParen,
    #[token("let", |_| Keyword::Let)]
    #[token("fn", |_| Keyword::Fn)]
    #[token("if", |_| Keyword::If)]
    #[token("else", |_| Keyword::Else)]
    #[token("while", |_| Keyword::While)]
    #[token("return", |_| Keyword::Return)]
    Keyword(Keyword),
    #[token(")")]
    RParen,
    #[regex("[0-9]+", |lex| lex.slice().parse::<u64>().ok())]
    #[regex("0x[0-9a-f]+", |lex| u64::from_str_radix(&lex.slice()[2..], 16).ok())]
    Int(u64),
    #[token(",")]
    Comma,
    #[token("true", |_| true)]
    #[token("false", |_| false)]
    Bool(bool),
    #[token(";")]
    Semi,
    #[regex(r"[0-9]+\.[0-9]+", |lex| lex.slice().parse().ok().map(f64::to_bits))]
    Float(u64),
    #[token(".")]
    Dot,
    #[regex(r"[\[{]", |lex| lex.slice().as_bytes()[0])]
    Open(u8),
    #[token("=")]
    Assign,
    #[token("==", |_| Operator::Equal)]
    #[token("!=", |_| Operator::Unequal)]
    #[token("<", |_| Operator::Less)]
    #[token(">", |_| Operator::Greater)]
    #[token("+", |_| Operator::Add)]
    #[token("*", |_| Operator::Multiply)]
    #[token("/", |_| Operator::Divide)]
    Operator(Operator),
    #[token("-")]
    Minus,
    #[regex(r"[\]}]", |lex| lex.slice().as_bytes()[0])]
    Close(u8),
    #[regex(r#""([^"\\\n]|\\[^\n])*""#, |lex| &lex.slice()[1..lex.slice().len() - 1])]
    Str(&'s str),
}

#[derive(Hash)]
pub enum Keyword {
    Let,
    Fn,
    If,
    Else,
    While,
    Return,
}

#[derive(Hash)]
pub enum Operator {
    Equal,
    Unequal,
    Less,
    Greater,
    Add,
    Multiply,
    Divide,
}
