use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(modes(Own: Own, First: Second, Second: First, Orphan: Mian))]
enum Parents {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(modes(Heir: Main))]
enum Rules {
    #[regex("[a-z]+")]
    Name,
    #[regex("int|bool", mode = Heir)]
    BeatenByAnInheritedRule,
    #[token(")", pop(lenent))]
    Misspelt,
}

fn main() {}
