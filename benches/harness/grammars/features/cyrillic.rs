// Names are Unicode identifiers.

#[derive(Lexer, Hash)]
#[lexer(skip r"[ \t\r\n]+", skip(r"#[^\n]*", allow_greedy = true))]
pub enum Token {
    // @COMMON@
    #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*")]
    Name,
    #[regex(r#""([^"\\\n]|\\[^\n])*""#)]
    Str,
}
