//! A template is text with `${ code }` in it. Code can hold further templates between backticks,
//! to any depth up to `lexgen::MAX_MODE_DEPTH`. So a file is the inside of a JavaScript template literal.

use lexgen::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(modes(Code, Quoted))]
#[lexer(skip(r"\s+|//[^\r\n]*|/\*(?s:.)*?\*/", mode = Code))]
// A rule that matched the byte-order mark would make it text.
#[lexer(skip(r"\u{FEFF}", mode(Main, Quoted)))]
#[lexer(subpattern text = r"([^`$\\\u{FEFF}]|\\(?s:.)|\$+([^`${\\]|\\(?s:.)))")]
pub enum Token {
    // A dollar is text unless it begins `${`.
    #[regex(r"(?&text)+", mode(Main, Quoted))]
    #[regex(r"(?&text)*\$+", not_followed_by = r"\{", mode(Main, Quoted))]
    Text,

    #[token("${", mode(Main, Quoted), push = Code)]
    Interpolate,
    // A brace in code pushes too, so that its partner does not end the interpolation.
    #[token("{", mode = Code, push = Code)]
    OpenBrace,
    #[token("}", mode = Code, pop)]
    CloseBrace,

    #[token("`", mode = Code, push = Quoted)]
    #[token("`", mode = Quoted, pop)]
    Backtick,

    #[regex(r"[\p{XID_Start}_$#][\p{XID_Continue}$]*", mode = Code)]
    Name,
    #[regex(r"[0-9][0-9a-zA-Z_]*(\.[0-9]+)?", mode = Code)]
    Number,
    #[regex(r#""([^"\\\r\n]|\\.)*"|'([^'\\\r\n]|\\.)*'"#, mode = Code)]
    String,
    #[regex(r"[=!]==?|=>|[<>]=|&&|\|\||\?[?.]|[-+*/%^~&|!=<>?:;.,()\[\]]", mode = Code)]
    Operator,
}
