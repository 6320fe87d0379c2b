use lexgen::Lexer;

#[derive(Lexer)]
enum Token {
    #[token]
    Bare,
    #[regex(,)]
    Empty,
    #[token = "a"]
    Assigned,
    #[token('+')]
    Character,
    #[token(1)]
    Number,
    #[regex(concat!("a", "b"))]
    Macro,
    #[token("c" priority = 2)]
    NoComma,
}

fn main() {}
