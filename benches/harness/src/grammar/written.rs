//! Grammars that need more than a description can say, and so are written in Rust.
//!
//! They are spelled for lexgen, with options that logos reads alike. Where the two must differ,
//! `cfg(tool = "lexgen")` and `cfg(tool = "logos")` choose.

use super::rust::Derive;

macro_rules! files {
    ($($path:literal),+) => { &[$(include_str!(concat!("../../grammars/", $path))),+] };
}

pub const CALLBACKS: &[&str] = files!("features/callbacks.rs");
pub const CYRILLIC: &[&str] = files!("features/cyrillic.rs");
pub const FALLBACK: &[&str] = files!("features/fallback.rs");
pub const LINE_START: &[&str] = files!("features/line_start.rs");
pub const MODES: &[&str] = files!("features/modes.rs", "features/piece.rs");
pub const PLAIN: &[&str] = files!("features/plain.rs");
pub const SECOND_LEXER: &[&str] = files!("features/second_lexer.rs", "features/piece.rs");
pub const UNESCAPER: &[&str] = files!("features/unescaper.rs");

pub const GRAPHQL: &[&str] = files!("real/graphql.rs");
pub const PROTO: &[&str] = files!("real/proto.rs");
pub const TOML: &[&str] = files!("real/toml.rs");
pub const WIT: &[&str] = files!("real/wit.rs");

/// The variants that the line `// @COMMON@` stands for.
const COMMON: &str = include_str!("../../grammars/features/common.txt");

/// The source of a grammar's `parts`, for `derive`.
pub fn spell(parts: &[&str], derive: Derive) -> String {
    parts
        .concat()
        .replace("// @COMMON@", COMMON)
        .replace("#[derive(Lexer", &format!("#[derive({}", derive.path()))
        .replace("#[lexer(", &format!("#[{}(", derive.attribute()))
}
