use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(skip " *")]
enum Token {
    #[regex("[0-9]*")]
    Number,
    #[token("")]
    Nothing,
    #[regex("$")]
    LineEnd,
    #[regex("[a&&b]")]
    EmptyClass,
}

fn main() {}
