use lexgen::Lexer;

#[derive(Lexer)]
enum PreviousToken {
    #[regex("[a-z]+")]
    Name,
    #[token("1", after(Nmae))]
    Misspelt,
    #[token("2", not_after(Name, Comment))]
    AfterTrivia,
    #[token("3", after = Name)]
    NoList,
    #[token("#")]
    #[lexer(trivia)]
    Comment,
    #[token(" ")]
    #[lexer(trivia = true)]
    Blank,
    #[token("4", after(Name), not_after(Name))]
    Contradiction,
}

#[derive(Lexer)]
enum CharacterBefore {
    #[token("a", preceded_by = "ab")]
    TwoCharacters,
    #[token("b", not_preceded_by = "[a-z]+")]
    Repeat,
    #[token("c", preceded_by = "x", preceded_by = "y")]
    Twice,
    #[token("d", preceded_by = "[a-z]", not_preceded_by = r"\w")]
    Contradiction,
    #[regex(r"\Be")]
    NoBoundary,
}

fn main() {}
