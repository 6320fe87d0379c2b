// Only escapes have rules. Every other character is an error, which an unescaper copies.

#[derive(Lexer, Hash)]
#[lexer(error = ())]
pub enum Token {
    #[regex(r#"\\[nrt"\\]"#)]
    Simple,
    #[regex(r"\\u\{[0-9a-f]+\}")]
    Unicode,
}
