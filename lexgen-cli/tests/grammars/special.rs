use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(modes(Text))]
enum Modes {
    #[regex("[a-z]+")] Name,
    #[token("<", push = Text)] Open,
    #[regex("[^>]+", mode = Text)] Content,
    #[token(">", mode = Text, pop)] Close,
}

#[derive(Lexer)]
#[lexer(utf8 = false)]
enum Bytes {
    #[regex(b"[\x80-\xFF]+")] High,
    #[token("a")] A,
}

#[derive(Lexer)]
enum Marked {
    #[regex("^#")] Heading,
    #[regex(r"[a-z]+$", priority = 1)] Last,
    #[regex("[a-z]+")] Word,
    #[fallback] Other,
    #[end] End,
}

#[derive(Lexer)]
enum Shadowed {
    #[regex("[a-z]+")] Name,
    #[regex("if")] If,
}

#[derive(Lexer)]
enum Faulty {
    #[regex("é[z-a]")] Range,
    #[token("a", prority = 2)] Misspelt,
}
