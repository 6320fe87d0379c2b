//! The tokens of Python 3.11.

use std::io::{self, Read, Write};

use lexgen::{Layout, Lexer, Position, Role};

use crate::listing::{located, write_token};

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(subpattern line_break = r"\r\n?|\n")]
#[lexer(skip r"[ \t\f]+|\\(?&line_break)")]
#[lexer(subpattern prefix = "(?i-u:[bfru]|[bf]r|r[bf])?")]
#[lexer(subpattern escape = r"\\(\r\n|(?s:.))")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern exponent = "[eE][-+]?(?&digits)")]
#[lexer(subpattern fraction = r"(?&digits)\.(?&digits)?|\.(?&digits)")]
pub enum Token {
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Name,

    #[regex("0(_?0)*|[1-9](_?[0-9])*|(?&digits)[jJ]")]
    #[regex("0[xX](_?[0-9a-fA-F])+|0[oO](_?[0-7])+|0[bB](_?[01])+")]
    #[regex("((?&fraction)(?&exponent)?|(?&digits)(?&exponent))[jJ]?")]
    Number,

    #[regex(r"(?&prefix)'([^'\\\r\n]|(?&escape))+'")]
    #[regex(r#"(?&prefix)"([^"\\\r\n]|(?&escape))+""#)]
    // Three quotes always open a long string, even one that is never closed.
    #[regex("(?&prefix)''", not_followed_by = "'")]
    #[regex(r#"(?&prefix)"""#, not_followed_by = "\"")]
    #[regex(r"(?&prefix)'''('{0,2}([^'\\]|(?&escape)))*'''")]
    #[regex(r#"(?&prefix)"""("{0,2}([^"\\]|(?&escape)))*""""#)]
    String,

    #[regex(r"([-+*/%&|^@<>=:]|\*\*|//|<<|>>)=?|!=|->|\.\.\.|[.,;~]")]
    Operator,
    #[regex(r"[(\[{]")]
    Open,
    #[regex(r"[)\]}]")]
    Close,

    #[regex(r"#[^\r\n]*")]
    Comment,
    #[regex("(?&line_break)")]
    Newline,
    Indent,
    Dedent,
}

impl Layout for Token {
    const NEWLINE: Self = Self::Newline;
    const INDENT: Self = Self::Indent;
    const DEDENT: Self = Self::Dedent;
    const COMMENTS: &'static [&'static str] = &["#"];

    fn role(&self) -> Role {
        match self {
            Self::Open => Role::Open,
            Self::Close => Role::Close,
            Self::Comment => Role::Comment,
            _ => Role::Code,
        }
    }
}

impl Token {
    /// Its name in `tokenize`. Comments are left out.
    fn kind(self) -> Option<&'static str> {
        Some(match self {
            Self::Name => "NAME",
            Self::Number => "NUMBER",
            Self::String => "STRING",
            Self::Operator | Self::Open | Self::Close => "OP",
            Self::Newline => "NEWLINE",
            Self::Indent => "INDENT",
            Self::Dedent => "DEDENT",
            Self::Comment => return None,
        })
    }
}

pub fn list(input: &mut dyn Read, out: &mut dyn Write) -> io::Result<()> {
    // The compiler refuses ambiguous tabs, as the adaptor would by default; `tokenize` does not.
    let mut reader = Token::reader(input).indented().tab_width(8);
    let mut last_used_line = 0;
    while let Some(token) = reader.next_token()? {
        let mut at = reader.position();
        let token = token.map_err(|error| located(&error, at))?;
        if token == Token::Dedent && reader.at_end() {
            // `tokenize` gives the last dedents a line of their own.
            at = Position { line: at.line.max(last_used_line + 1), column: 1 };
        } else {
            last_used_line = at.line;
        }
        if let Some(kind) = token.kind() {
            write_token(out, at, kind, reader.slice())?;
        }
    }
    Ok(())
}
