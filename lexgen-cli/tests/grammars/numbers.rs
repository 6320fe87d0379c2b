use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(skip r"[ \r\n]+")]
enum Token {
    #[token("if")] If,
    #[regex("[a-z]+")] Name,
    #[regex("[0-9]+")] Int,
    #[regex(r"[0-9]+\.[0-9]+")] Float,
    #[regex(r#""[^"]*""#)] Str,
}
