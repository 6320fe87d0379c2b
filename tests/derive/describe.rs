//! What tokens call themselves in messages.

use lexgen::Lexer;

#[derive(Lexer)]
enum Token {
    #[token(";")]
    Semicolon,
    #[token("!=")]
    #[token("<>")]
    Unequal,
    #[regex("'.'")]
    CharLiteral,
    #[regex("<[a-z]>")]
    HTMLTag,
    #[regex("u8|U8")]
    Utf8Prefix,
    #[token("\n")]
    LineBreak,
    #[regex("[0-9]")]
    #[lexer(describe = "a number")]
    Int,
    #[fallback]
    StrayText,
    #[end]
    Eof,
}

#[test]
fn a_literal_is_quoted_and_anything_else_is_named_in_words() {
    let described: Vec<&str> =
        Token::lexer(";<>'a'<b>u8\n1?").map(|token| token.unwrap().describe()).collect();
    assert_eq!(
        described,
        [
            "`;`",
            "`!=` or `<>`",
            "char literal",
            "html tag",
            "utf8 prefix",
            "line break",
            "a number",
            "stray text",
            "end of input"
        ]
    );
}
