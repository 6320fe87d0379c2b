use lexgen::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex(r"(?<=\.)[a-z]+")]
    LookBehind,
    #[regex(r"(?<![0-9])-")]
    NegativeLookBehind,
    #[regex(r"/[^/\\[]+/")]
    BracketInClass,
    #[regex(r"[[\]]")]
    BothBrackets,
    #[regex(r"[[:alpha:]_")]
    OnlyUnclosed,
}

fn main() {}
