// A word after `@` is a directive at the start of a line, and an attribute elsewhere.

#[derive(Lexer, Hash)]
#[lexer(skip r"[ \t\r\n]+", skip(r"#[^\n]*", allow_greedy = true))]
pub enum Token {
    // @COMMON@
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Name,
    #[regex(r#""([^"\\\n]|\\[^\n])*""#)]
    Str,
    #[cfg_attr(tool = "lexgen", regex("^@[a-z]+"))]
    Directive,
    #[cfg_attr(tool = "lexgen", regex("@[a-z]+"))]
    #[cfg_attr(tool = "logos", regex("@[a-z]+", directive_or_attribute))]
    Attribute,
}

/// logos has no `^`, so its users look at the byte before the token.
#[cfg(tool = "logos")]
fn directive_or_attribute(lex: &mut Scanner<'_, Token>) -> Token {
    match lex.source().as_bytes()[..lex.span().start].last() {
        None | Some(b'\n' | b'\r') => Token::Directive,
        Some(_) => Token::Attribute,
    }
}
