use lexgen::Lexer;

#[derive(Lexer)]
enum Traps {
    #[regex(r"[0-9]+|[0-9]+\.[0-9]+|<.*?>")] Value,
    #[token("/*", comment)] Comment,
    #[regex("[*/+]+")] Operator,
    #[regex("[a-z]+")] Name,
    #[regex(r"\p{Ll}+")] Word,
}

#[derive(Lexer)]
enum Sound {
    #[regex(r"[0-9]+\.[0-9]+|[0-9]+|<.*?>")] Value,
    #[token("/*", until = r"\*/", comment)] Comment,
    #[token("+", |_| Plus)] #[token("+=", |_| Add)] #[token("+==", |_| Test)] Sign(Sign),
    #[regex("[*/]+")] Operator,
    #[token("asm", |scan| scan.bump(1))] Assembly,
    #[regex(r"\p{Ll}+", |scan| scan.slice().len())] Word(usize),
}
