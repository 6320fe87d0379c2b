use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(skip " +")]
enum Closers {
    #[regex(r#"r(?<hashes>#*)""#, until = r#""\k<hashes>"#)] Raw,
    #[token("/*", until = r"\*/", nested)] Comment,
    #[regex("/.*")] Line,
    #[regex("[a-z]+")] Name,
}

#[derive(Lexer)]
#[lexer(skip " +")]
enum Slashes {
    #[regex("[a-z]+")] Name,
    #[regex("/[a-z]+/", not_after(Name))] Regex,
    #[token("/", after(Name))] Divide,
    #[token("#")] #[lexer(trivia)] Mark,
}

#[derive(Lexer)]
#[lexer(skip " +")]
enum Neighbours {
    #[regex("[0-9]+", not_followed_by = r"\.[0-9]")] Whole,
    #[regex("[a-z]+", preceded_by = "[0-9]")] Unit,
    #[regex("[a-z]+")] Word,
    #[regex("[A-Z]", followed_by = "=*", not_followed_by = "==>")] Key,
    #[regex("[.=>]")] Sign,
}

#[derive(Lexer)]
#[lexer(modes(Inner: Main), recover = token)]
enum Nesting {
    #[token("{", push = Inner)] Open,
    #[token("}", pop(lenient))] Close,
    #[token("!", mode = Inner)] Bang,
    #[regex("'[a-z ]*'")] Str,
}
