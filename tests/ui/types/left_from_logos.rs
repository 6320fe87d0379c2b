use lexgen::Lexer;

#[derive(Lexer)]
#[logos(extras = u32)]
enum Token {
    #[token("a")]
    A,
    #[error]
    Error,
}

#[derive(Lexer)]
#[lexer(extras = u32)]
#[logos(skip " +")]
enum HalfRenamed {
    #[token("a")]
    A,
}

fn main() {}
