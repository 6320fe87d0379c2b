//! Seeded random grammars and texts.

use fastrand::Rng;
use lexgen_automata::{Pattern, Syntax};

/// What patterns and texts are made of.
pub struct Material {
    atoms: &'static str,
    pub letters: &'static str,
    /// Whether rules may have lazy repeats, ignore case and look at their context.
    options: bool,
    pub utf8: bool,
}

/// So small that all short texts can be tried.
pub const PLAIN: Material =
    Material { atoms: "a b c a b [ab] [bc]", letters: "abc", options: false, utf8: true };
pub const LINES: Material = Material {
    atoms: r"a b a b - \n \r [ab] [^a] . (?s:.) [a\-]",
    letters: "aaabbA- \n\r",
    options: true,
    utf8: true,
};
pub const UNICODE: Material = Material {
    atoms: r"a k s ß é σ 語 😀 \n [a-zé] [^aé] [α-ω] \d \s \p{Greek} . [\u{7FF}-\u{10000}] (?i:k) \. \] [\^&~-]",
    letters: "akK\u{212A}sſßẞéÉσςΣ語😀7٣ \u{A0}\n\r.]^\u{7FF}\u{800}\u{D7FF}\u{E000}\u{10FFFF}",
    options: true,
    utf8: true,
};
pub const WORDS: Material = Material {
    atoms: r"a é _ \w \W \p{L} \p{XID_Continue}",
    letters: "aéÉ_語7 -\u{301}😀",
    options: true,
    utf8: true,
};
/// Each letter stands for the byte with its number.
pub const BYTES: Material = Material {
    atoms: r"a \x00 \xFF \xC3 \xA9 [\x80-\xFF] [^a] . \w",
    letters: "aA\0\n\u{FF}\u{C3}\u{A9} ",
    options: true,
    utf8: false,
};

#[derive(Debug)]
pub struct Rule {
    pub pattern: String,
    pub not_followed_by: Option<&'static str>,
    pub lazy: bool,
    pub syntax: Syntax,
}

impl Rule {
    /// `None` for lazy rules that no lexer can have: those whose guard may follow the empty text, or
    /// whose `\b` may follow either kind of character.
    fn parse(&self) -> Option<Pattern> {
        match Pattern::parse(&self.pattern, self.syntax) {
            Err(error) if self.lazy && error.message.starts_with("before `\\b`") => None,
            Ok(empty) if self.lazy && empty.matches_empty() && !empty.guard().is_none() => None,
            parsed => Some(match self.not_followed_by {
                Some(class) => parsed.unwrap().not_followed_by(class, self.syntax).unwrap(),
                None => parsed.unwrap(),
            }),
        }
    }
}

pub struct Random {
    rng: Rng,
    material: &'static Material,
    wrote_lazy_repeat: bool,
    /// How many named groups have been written, if any are wanted.
    groups: Option<usize>,
}

impl Random {
    pub fn new(seed: u64, material: &'static Material) -> Self {
        Self { rng: Rng::with_seed(seed), material, wrote_lazy_repeat: false, groups: None }
    }

    pub fn grammar(&mut self) -> (Vec<Rule>, Vec<Pattern>) {
        let count = self.rng.usize(1..=4);
        let rules = std::iter::repeat_with(|| self.rule());
        rules.filter_map(|rule| rule.parse().map(|parsed| (rule, parsed))).take(count).unzip()
    }

    pub fn text(&mut self) -> Vec<u8> {
        let letters: Vec<char> = self.material.letters.chars().collect();
        let text = (0..self.rng.usize(..12)).map(|_| letters[self.rng.usize(..letters.len())]);
        if self.material.utf8 {
            text.collect::<String>().into_bytes()
        } else {
            text.map(|letter| letter as u8).collect()
        }
    }

    /// A pattern with named groups, and no context.
    pub fn with_groups(mut self, depth: u32) -> (String, Syntax) {
        self.groups = Some(0);
        let (pattern, utf8) =
            (self.expression(depth - 1) + &self.expression(depth), self.material.utf8);
        (pattern, Syntax { ignore_case: self.option(5), unicode: utf8, utf8 })
    }

    fn rule(&mut self) -> Rule {
        self.wrote_lazy_repeat = false;
        let body = self.expression(3);
        let start = if self.option(8) { "^" } else { "" };
        let end = if self.option(3) { self.pick(r"$ $ \b \b (?-u:\b) \b$") } else { "" };
        let utf8 = self.material.utf8;
        Rule {
            pattern: format!("{start}(?:{body}){end}"),
            not_followed_by: self.option(5).then(|| self.pick(self.material.atoms)),
            lazy: self.wrote_lazy_repeat,
            syntax: Syntax { ignore_case: self.option(5), unicode: utf8, utf8 },
        }
    }

    fn expression(&mut self, depth: u32) -> String {
        let inside = self.ungrouped(depth);
        let Some(number) = self.groups.filter(|_| self.rng.u8(..3) == 0) else { return inside };
        self.groups = Some(number + 1);
        format!("(?<g{number}>{inside})")
    }

    fn ungrouped(&mut self, depth: u32) -> String {
        if depth == 0 {
            return self.pick(self.material.atoms).into();
        }
        let first = self.expression(depth - 1);
        match self.rng.u8(..10) {
            0..4 => first + &self.expression(depth - 1),
            4 | 5 => format!("(?:{first}|{})", self.expression(depth - 1)),
            6..9 => {
                let count = self.pick("* * + + ? {2} {0,2} {1,3} {2,}");
                let lazy = self.option(4);
                self.wrote_lazy_repeat |= lazy;
                format!("(?:{first}){count}{}", if lazy { "?" } else { "" })
            }
            _ if self.rng.bool() => format!("(?:|{first})"),
            _ => first,
        }
    }

    fn option(&mut self, one_in: u8) -> bool {
        self.material.options && self.rng.u8(..one_in) == 0
    }

    fn pick(&mut self, words: &'static str) -> &'static str {
        let words: Vec<&str> = words.split(' ').collect();
        words[self.rng.usize(..words.len())]
    }
}
