/// A part of a string. The lexer starts after the opening quote.
#[derive(Lexer, Clone, Hash)]
pub enum Piece {
    #[regex(r#"[^"\\\n]+"#)]
    Text,
    #[regex(r#"\\[nrt"\\]|\\u\{[0-9a-f]+\}"#)]
    Escape,
    #[token("\"")]
    Close,
}
