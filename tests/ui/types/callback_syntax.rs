use lexgen::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a", |scan|)]
    NoBody,
    #[token("c", missing)]
    NoSuchFunction,
}

fn main() {
    Token::lexer("").for_each(drop);
}
