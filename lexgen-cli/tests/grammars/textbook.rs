use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(skip " +")]
enum Pascal {
    #[regex("[a-z]+")] Name,
    #[regex("[0-9]+", not_followed_by = "[a-z]", |scan| scan.slice().parse().ok())] Number(u32),
    #[token(":=")] Assign,
    #[token("*")] Times,
    #[token("+")] Plus,
    #[token(";")] Semicolon,
    #[token("<")] Less,
    #[token("<=")] LessEqual,
    #[token("<>")] NotEqual,
    #[token("==")] Equal,
    #[token(">")] Greater,
    #[token(">=")] GreaterEqual,
}

mod fortran {
    #[derive(Debug, lexgen::Lexer)]
    enum Fortran {
        #[token("DO", followed_by = "[0-9]+[A-Z][A-Z0-9]*=[A-Z0-9]+,")] Do,
        #[regex("[A-Z][A-Z0-9]*")] Name,
        #[regex(r"[0-9]+(\.[0-9]+)?")] Number,
        #[token("=")] #[token(",")] Mark,
    }
}
