use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(skip r"\s+")]
enum Token {
    #[regex("[a-z]+")]
    Name,
    #[regex("true|false")]
    Bool,
    #[regex("[0-9]+", priority = 2)]
    Number,
    #[token("0")]
    Zero,
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[regex("[+-]")]
    Sign,
    #[token("-")]
    Negate,
    #[regex(r"\n")]
    Newline,
    #[regex("[A-Z]+")]
    #[regex("[A-F]")]
    Upper,
}

fn main() {}
