use lexgen::{Document, Lexer};

#[derive(Lexer, PartialEq)]
enum Token<'s> {
    #[regex("[a-z]+")]
    Word(&'s str),
}

struct Editor<'s> {
    document: Document<Token<'s>>,
}

fn main() {}
