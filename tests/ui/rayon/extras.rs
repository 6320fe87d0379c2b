use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(extras = usize)]
enum Token {
    #[token("a", |scan| scan.extras += 1)]
    A,
}

fn main() {
    Token::par_tokenize("a");
}
