// Only escapes have rules, and every other character is a token.
// logos has no `#[fallback]`, so it gets a last rule for any character.

#[derive(Lexer, Hash)]
pub enum Token {
    #[regex(r#"\\[nrt"\\]"#)]
    Simple,
    #[regex(r"\\u\{[0-9a-f]+\}")]
    Unicode,
    #[cfg_attr(tool = "lexgen", fallback)]
    #[cfg_attr(tool = "logos", regex("(?s:.)", priority = 0))]
    Other,
}
