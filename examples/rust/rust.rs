//! The tokens of Rust, as the compiler's first pass cuts them: a keyword is a name, and each
//! punctuation mark stands alone.

use lexgen::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(skip r"\p{Pattern_White_Space}+|//[^\n]*", skip r"\A#!/[^\n]*")]
#[lexer(skip(r"/\*", until = r"\*/", nested))]
#[lexer(subpattern name = r"[\p{XID_Start}_]\p{XID_Continue}*")]
#[lexer(subpattern digits = "[0-9][0-9_]*")]
#[lexer(subpattern exponent = "[eE][-+]?_*(?&digits)")]
pub enum Token {
    #[regex("(r#)?(?&name)")]
    Name,

    // `'a'` is longer than `'a`, so the longest match tells these two apart.
    #[regex("'(r#)?(?&name)")]
    Lifetime,
    #[regex(r"b?'([^'\\\n]|\\.|\\x[[:xdigit:]]{2}|\\u\{[[:xdigit:]_]+\})'(?&name)?")]
    Char,

    #[regex(r#"[bc]?"([^"\\]|\\(?s:.))*"(?&name)?"#)]
    String,
    #[regex(r#"[bc]?r(?<marks>#*)""#, until = r#""\k<marks>"#)]
    RawString,

    #[regex(r"(?&digits)(\.(?&digits)(?&exponent)?|(?&exponent))(?&name)?")]
    // The point of `1.` belongs to the number, but not that of `1..2` or `1.max(2)`.
    #[regex(r"(?&digits)\.", not_followed_by = r"[._\p{XID_Start}]")]
    Float,
    // The name is a suffix such as `u8`, or the rest of `0xFF`.
    #[regex("(?&digits)(?&name)?")]
    Integer,

    #[regex(r"[-+*/%^!&|=<>@.,;:#$?~(){}\[\]]")]
    Punctuation,
}
