use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(modes(Main, Text, Text, Comment))]
enum Declared {
    #[token("a")]
    #[token("a", mode = Text)]
    A,
}

#[derive(Lexer)]
#[lexer(modes(Text))]
enum Used {
    #[token("a", push = Txet)]
    Misspelt,
    #[token("b", mode(Main, Comment))]
    Unknown,
    #[token("c", push = Text, pop)]
    TwoChanges,
    #[token("d", pop = Text)]
    PopWithValue,
    #[token("e", push(Text), mode = "Text")]
    WrongForms,
}

#[derive(Lexer)]
#[lexer(modes = Text)]
enum EmptyMain {
    #[token("a", mode = Text)]
    A,
}

fn main() {
    Used::lexer("").switch_mode(UsedMode::Text);
}
