//! Seeded inputs, grown from the weighted grammars in `recipes/`.
//!
//! An input is `head`, then `item` until it is long enough, then `tail`. In a recipe's text,
//! `«symbol»` stands for one of that symbol's lines, or for one of the built-in symbols of
//! [`Writer::layout`] and [`Writer::lexeme`].

use std::collections::HashMap;

use fastrand::Rng;

use crate::SHORT_INPUT;
use crate::words::{VOCABULARY_SIZE, vocabulary};

/// The lines of these recipes together.
macro_rules! recipe {
    ($($name:literal),+) => { concat!($(include_str!(concat!("../recipes/", $name, ".tsv"))),+) };
}

pub const ACCESS: &str = recipe!("access", "log_parts");
pub const CSV: &str = recipe!("csv");
pub const CYRILLIC: &str = recipe!("script", "cyrillic");
pub const DIRECTIVES: &str = recipe!("script", "directives");
pub const ESCAPES: &str = recipe!("escapes");
pub const GRAPHQL: &str = recipe!("graphql");
pub const JSON: &str = recipe!("json");
pub const LOG: &str = recipe!("log", "log_parts");
pub const METRICS: &str = recipe!("metrics");
pub const PROSE: &str = recipe!("prose");
pub const PROTO: &str = recipe!("proto");
pub const PYTHON: &str = recipe!("python");
pub const SCRIPT: &str = recipe!("script");
pub const SQL: &str = recipe!("sql");
pub const STRAYS: &str = recipe!("script", "strays");
pub const STRINGS: &str = recipe!("script", "strings");
pub const TOML: &str = recipe!("toml");
pub const UNICODE: &str = recipe!("unicode");
pub const WIT: &str = recipe!("wit");
const SHORT: &str = recipe!("short");

/// Past this depth a symbol takes its first line, which in every recipe leads to an end.
const MAX_DEPTH: usize = 24;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    Indented,
    Minified,
}

/// At least `size` bytes of what `recipe` describes.
pub fn text(recipe: &'static str, layout: Layout, size: usize) -> String {
    let mut writer = Writer::new(recipe, layout);
    writer.expand_if_defined("head");
    while writer.text.len() < size {
        writer.expand("item", 0);
    }
    writer.expand_if_defined("tail");
    writer.text
}

/// `count` C expressions of [`SHORT_INPUT`] bytes each, end to end.
pub fn short_inputs(count: usize) -> String {
    let mut writer = Writer::new(SHORT, Layout::Minified);
    for done in 1..=count {
        let end = done * SHORT_INPUT;
        while writer.text.len() < end {
            writer.expand("item", 0);
        }
        writer.text.truncate(end);
    }
    writer.text
}

struct Writer {
    /// Each symbol's lines, repeated by their weights.
    symbols: HashMap<&'static str, Vec<&'static str>>,
    words: Vec<String>,
    rng: Rng,
    layout: Layout,
    indent: usize,
    lower_case: bool,
    text: String,
}

impl Writer {
    fn new(recipe: &'static str, layout: Layout) -> Self {
        let mut symbols: HashMap<_, Vec<_>> = HashMap::new();
        for line in recipe.lines().filter(|line| !line.starts_with('#')) {
            let mut columns = line.split('\t');
            let mut column = || columns.next().unwrap_or_default();
            let (symbol, weight, text) = (column(), column(), column());
            let weight = weight.parse().expect("the second column is a weight");
            symbols.entry(symbol).or_default().extend(std::iter::repeat_n(text, weight));
        }
        let (words, rng) = (vocabulary(VOCABULARY_SIZE), Rng::with_seed(2));
        Self { symbols, words, rng, layout, indent: 0, lower_case: false, text: String::new() }
    }

    fn expand_if_defined(&mut self, symbol: &str) {
        if self.symbols.contains_key(symbol) {
            self.expand(symbol, 0);
        }
    }

    fn expand(&mut self, symbol: &str, depth: usize) {
        let Some(lines) = self.symbols.get(symbol) else { return self.layout(symbol) };
        let line = lines[if depth < MAX_DEPTH { self.rng.usize(..lines.len()) } else { 0 }];
        for (index, piece) in line.split(['«', '»']).enumerate() {
            match index % 2 {
                0 if self.lower_case => self.text += &piece.to_ascii_lowercase(),
                0 => self.text += piece,
                _ => self.expand(piece, depth + 1),
            }
        }
    }

    fn layout(&mut self, symbol: &str) {
        match symbol {
            "nl" | "sp" if self.layout == Layout::Minified => {}
            "nl" => self.text += &format!("\n{:1$}", "", self.indent),
            "sp" => self.text.push(' '),
            "in" => self.indent += 4,
            "out" => self.indent -= 4,
            "case" => self.lower_case = self.rng.u8(..3) == 0,
            _ => {
                let lexeme = self.lexeme(symbol);
                self.text += &lexeme;
            }
        }
    }

    fn lexeme(&mut self, symbol: &str) -> String {
        match symbol {
            "word" => self.word().to_owned(),
            "Word" => {
                let (first, rest) = self.word().split_at(1);
                first.to_ascii_uppercase() + rest
            }
            "WORD" => self.word().to_ascii_uppercase(),
            "name" => self.words(2, "_"),
            "words" => self.words(6, " "),
            "foreign" => foreign_word(self.skewed(VOCABULARY_SIZE)),
            "cyrillic" => cyrillic_word(self.skewed(VOCABULARY_SIZE)),
            "letter" => self.rng.lowercase().to_string(),
            "digit" => self.rng.u8(..10).to_string(),
            "nonzero" => self.rng.u8(1..10).to_string(),
            "sixty" => format!("{:02}", self.rng.u8(..60)),
            "int" => self.skewed(1_000_000).to_string(),
            "float" => format!("{:.*}", self.rng.usize(1..8), self.rng.f64() * 180.0),
            "hex" => format!("{:x}", self.rng.u64(..) >> self.rng.u8(..56)),
            _ => panic!("no recipe defines «{symbol}»"),
        }
    }

    /// A number below `limit`, with small ones as much more common as Zipf's law says.
    fn skewed(&mut self, limit: usize) -> usize {
        (limit as f64).powf(self.rng.f64()) as usize - 1
    }

    fn word(&mut self) -> &str {
        let rank = self.skewed(VOCABULARY_SIZE);
        &self.words[rank]
    }

    fn words(&mut self, most: usize, separator: &str) -> String {
        let count = self.rng.usize(1..=most);
        (0..count).map(|_| self.word().to_owned()).collect::<Vec<_>>().join(separator)
    }
}

/// The word of this rank in a vocabulary of Cyrillic words.
fn cyrillic_word(rank: usize) -> String {
    let mut rng = Rng::with_seed(rank as u64);
    (0..rng.usize(3..=11)).map(|_| rng.char('а'..='я')).collect()
}

/// The word of this rank in a vocabulary of Cyrillic, Han and katakana words.
fn foreign_word(rank: usize) -> String {
    let mut rng = Rng::with_seed(rank as u64);
    let (letters, length) = match rng.u8(..8) {
        0..4 => ('а'..='я', 3..=11),
        4..7 => ('一'..='龥', 1..=4),
        _ => ('ァ'..='ヶ', 3..=7),
    };
    (0..rng.usize(length)).map(|_| rng.char(letters.clone())).collect()
}
