// A string is several tokens. lexgen pushes a mode for them, and logos morphs into `Piece`.

#[derive(Lexer, Clone, Hash)]
#[lexer(skip r"[ \t\r\n]+", skip(r"#[^\n]*", allow_greedy = true))]
#[cfg_attr(tool = "lexgen", lexer(modes(Quoted)))]
pub enum Token {
    // @COMMON@
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Name,
    #[cfg_attr(tool = "lexgen", token("\"", push = Quoted))]
    #[cfg_attr(tool = "logos", token("\""))]
    Open,
    #[cfg_attr(tool = "lexgen", regex(r#"[^"\\\n]+"#, mode = Quoted))]
    Text,
    #[cfg_attr(tool = "lexgen", regex(r#"\\[nrt"\\]|\\u\{[0-9a-f]+\}"#, mode = Quoted))]
    Escape,
    #[cfg_attr(tool = "lexgen", token("\"", mode = Quoted, pop))]
    Close,
}
