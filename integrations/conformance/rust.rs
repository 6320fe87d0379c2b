//! Compares the example `rust` with the compiler's own lexer, on the bounds and kinds of tokens.
//!
//! Usage: `cargo run -p lexgen-integrations --example rust_conformance -- FILE...`

#[path = "../../examples/rust/rust.rs"]
mod rust;

use std::process::ExitCode;

use lexgen::{Lexer, Span};
use ra_ap_rustc_lexer::{FrontmatterAllowed, LiteralKind, TokenKind, strip_shebang, tokenize};
use rust::Token;

/// A token, or `None` for an error.
type Lexed = (Option<Token>, Span);

fn by_the_compiler(text: &str) -> Vec<Lexed> {
    let unmarked = text.trim_start_matches('\u{FEFF}');
    let mut end = text.len() - unmarked.len() + strip_shebang(unmarked).unwrap_or(0);
    let mut tokens = Vec::new();
    for token in tokenize(&text[end..], FrontmatterAllowed::No) {
        let start = end;
        end += token.len as usize;
        let kind = match token.kind {
            TokenKind::Whitespace
            | TokenKind::LineComment { .. }
            | TokenKind::BlockComment { .. } => continue,
            TokenKind::Ident | TokenKind::RawIdent | TokenKind::UnknownPrefix => Some(Token::Name),
            TokenKind::Lifetime { .. } | TokenKind::RawLifetime => Some(Token::Lifetime),
            TokenKind::Literal { kind, .. } => Some(literal(kind)),
            TokenKind::Unknown | TokenKind::InvalidIdent => None,
            _ => Some(Token::Punctuation),
        };
        tokens.push((kind, start..end));
    }
    tokens
}

fn literal(kind: LiteralKind) -> Token {
    use LiteralKind::*;
    match kind {
        Int { .. } => Token::Integer,
        Float { .. } => Token::Float,
        Char { .. } | Byte { .. } => Token::Char,
        Str { .. } | ByteStr { .. } | CStr { .. } => Token::String,
        RawStr { .. } | RawByteStr { .. } | RawCStr { .. } => Token::RawString,
    }
}

fn from_a_string(text: &str) -> Vec<Lexed> {
    Token::lexer(text).spanned().map(|(token, span)| (token.ok(), span)).collect()
}

fn from_a_reader(text: &str) -> Vec<Lexed> {
    Token::reader(text.as_bytes())
        .spanned()
        .map(|item| item.expect("the text is valid and in memory"))
        .map(|(token, span)| (token.ok(), span))
        .collect()
}

/// How many tokens the file has, or the first on which the lexers differ.
fn compare(path: &str) -> Result<usize, String> {
    let text = std::fs::read_to_string(path).map_err(|error| error.to_string())?;
    let theirs = by_the_compiler(&text);
    for ours in [from_a_string(&text), from_a_reader(&text)] {
        if ours != theirs {
            let at = theirs.iter().zip(&ours).take_while(|(theirs, ours)| theirs == ours).count();
            let (theirs, ours) = (theirs.get(at), ours.get(at));
            return Err(format!("the compiler has {theirs:?}, the example {ours:?}"));
        }
    }
    Ok(theirs.len())
}

fn main() -> ExitCode {
    let paths: Vec<String> = std::env::args().skip(1).collect();
    let (mut tokens, mut differing) = (0, 0);
    for path in &paths {
        match compare(path) {
            Ok(count) => tokens += count,
            Err(difference) => {
                differing += 1;
                println!("{path}: {difference}");
            }
        }
    }
    println!("{} files, {tokens} tokens, {differing} files differ", paths.len());
    if differing == 0 && tokens > 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
