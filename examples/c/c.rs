//! The preprocessing tokens of C11, with its keywords. A line may end in LF, CRLF or CR.

use std::io::{self, Read, Write};

use lexgen::Lexer;

use super::listing::{located, write_token};

#[derive(Lexer, Debug)]
#[lexer(skip r"([ \t\r\n\x0b\x0c]|\\[\r\n])+")]
#[rustfmt::skip]
enum Token {
    #[regex(r"//[^\r\n]*")] LineComment,
    #[regex(r"/\*([^*]|\*+[^*/])*\*+/")] BlockComment,
    #[token("auto")] KwAuto,
    #[token("break")] KwBreak,
    #[token("case")] KwCase,
    #[token("char")] KwChar,
    #[token("const")] KwConst,
    #[token("continue")] KwContinue,
    #[token("default")] KwDefault,
    #[token("do")] KwDo,
    #[token("double")] KwDouble,
    #[token("else")] KwElse,
    #[token("enum")] KwEnum,
    #[token("extern")] KwExtern,
    #[token("float")] KwFloat,
    #[token("for")] KwFor,
    #[token("goto")] KwGoto,
    #[token("if")] KwIf,
    #[token("inline")] KwInline,
    #[token("int")] KwInt,
    #[token("long")] KwLong,
    #[token("register")] KwRegister,
    #[token("restrict")] KwRestrict,
    #[token("return")] KwReturn,
    #[token("short")] KwShort,
    #[token("signed")] KwSigned,
    #[token("sizeof")] KwSizeof,
    #[token("static")] KwStatic,
    #[token("struct")] KwStruct,
    #[token("switch")] KwSwitch,
    #[token("typedef")] KwTypedef,
    #[token("union")] KwUnion,
    #[token("unsigned")] KwUnsigned,
    #[token("void")] KwVoid,
    #[token("volatile")] KwVolatile,
    #[token("while")] KwWhile,
    #[token("_Alignas")] KwAlignas,
    #[token("_Alignof")] KwAlignof,
    #[token("_Atomic")] KwAtomic,
    #[token("_Bool")] KwBool,
    #[token("_Complex")] KwComplex,
    #[token("_Generic")] KwGeneric,
    #[token("_Noreturn")] KwNoreturn,
    #[token("_Static_assert")] KwStaticAssert,
    #[token("_Thread_local")] KwThreadLocal,
    #[token("{")] LBrace,
    #[token("}")] RBrace,
    #[token("[")] LBracket,
    #[token("]")] RBracket,
    #[token("(")] LParen,
    #[token(")")] RParen,
    #[token(":")] Colon,
    #[token(",")] Comma,
    #[token(";")] Semi,
    #[token(".")] Dot,
    #[token("...")] DotDotDot,
    #[token("->")] MinusGt,
    #[token("++")] PlusPlus,
    #[token("--")] MinusMinus,
    #[token("&")] Amp,
    #[token("*")] Star,
    #[token("+")] Plus,
    #[token("-")] Minus,
    #[token("~")] Tilde,
    #[token("!")] Bang,
    #[token("/")] Slash,
    #[token("%")] Percent,
    #[token("<<")] LtLt,
    #[token(">>")] GtGt,
    #[token("<")] Lt,
    #[token(">")] Gt,
    #[token("<=")] LtEq,
    #[token(">=")] GtEq,
    #[token("==")] EqEq,
    #[token("!=")] BangEq,
    #[token("^")] Caret,
    #[token("|")] Pipe,
    #[token("&&")] AmpAmp,
    #[token("||")] PipePipe,
    #[token("?")] Question,
    #[token("=")] Eq,
    #[token("*=")] StarEq,
    #[token("/=")] SlashEq,
    #[token("%=")] PercentEq,
    #[token("+=")] PlusEq,
    #[token("-=")] MinusEq,
    #[token("<<=")] LtLtEq,
    #[token(">>=")] GtGtEq,
    #[token("&=")] AmpEq,
    #[token("^=")] CaretEq,
    #[token("|=")] PipeEq,
    #[token("#")] Hash,
    #[token("##")] HashHash,
    #[regex(r"[A-Za-z_][A-Za-z0-9_]*")] Ident,
    #[regex(r"\.?[0-9]([0-9A-Za-z_.]|[eEpP][+-])*")] Number,
    #[regex(r"[LuU]?'([^'\\\r\n]|\\[^\r\n])+'")] Char,
    #[regex(r#"(u8|[LuU])?"([^"\\\r\n]|\\(?s:.)|\\\r\n)*""#)] Str,
}

/// Lists every token, also after an error, and then fails with the first error if there was one.
///
/// Text that the preprocessor drops, such as an apostrophe under `#if 0`, need not be tokens.
pub fn list(input: &mut dyn Read, out: &mut dyn Write) -> io::Result<()> {
    let (mut reader, mut first_error) = (Token::reader(input), None);
    while let Some(token) = reader.next_token()? {
        let kind = token.map_or_else(
            |error| {
                first_error.get_or_insert_with(|| located(&error, reader.position()));
                "Error".to_owned()
            },
            |token| format!("{token:?}"),
        );
        write_token(out, reader.position(), &kind, reader.slice())?;
    }
    first_error.map_or(Ok(()), Err)
}
