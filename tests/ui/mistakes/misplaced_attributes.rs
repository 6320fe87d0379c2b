use lexgen::Lexer;

#[derive(Lexer)]
#[token("a")]
#[lexer(describe = "a token")]
enum Token<'s> {
    #[lexer(skip " +")]
    #[token("b")]
    EnumOption,
    OnField(#[regex("c+")] &'s str),
    #[token("d")]
    Pair(u8, u8),
    #[token("e")]
    Named { text: &'s str },
    #[fallback]
    Unknown,
    #[fallback]
    Other,
    #[end("eof")]
    End,
}

#[derive(Lexer)]
struct Struct;

#[derive(Lexer)]
union Union {
    byte: u8,
}

#[derive(Lexer)]
enum NoRules {}

fn main() {
    let _ = (Token::lexer(""), Struct::lexer(""), NoRules::lexer(""));
}
