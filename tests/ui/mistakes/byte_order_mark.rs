use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(bom = kept)]
enum Misspelt {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(bom = skip, utf8 = false)]
enum Bytes {
    #[token("a")]
    A,
}

fn main() {}
