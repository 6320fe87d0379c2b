//! Writes a set of characters as a short pattern: `a`, `[^"\\]`, `[\w--f]`.

use std::fmt;
use std::sync::LazyLock;

use super::{CharSet, Syntax, parse_hir};

/// The classes that may stand for their hundreds of ranges. Of two that are equal the first is used.
const NAMES: &str = r"\w \d \s \p{XID_Start} \p{XID_Continue} \p{ID_Start} \p{ID_Continue}
    \p{Alphabetic} \p{Lowercase} \p{Uppercase} \p{Emoji} \p{L} \p{Ll} \p{Lu} \p{M} \p{N} \p{P}
    \p{S} \p{Z} \p{C} \p{Latin} \p{Greek} \p{Cyrillic} \p{Arabic} \p{Hebrew} \p{Han} \p{Hangul}
    \p{Hiragana} \p{Katakana}";

static NAMED: LazyLock<Vec<(&str, CharSet)>> = LazyLock::new(|| {
    let parse = |name: &str| CharSet::of_one_character(&parse_hir(name, Syntax::default()).ok()?);
    NAMES.split_whitespace().filter_map(|name| Some((name, parse(name)?))).collect()
});

/// A pattern for one member. That of a set of bytes is to be read under `(?-u)`.
impl fmt::Display for CharSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let complement = self.complement();
        let text: String = match self.ranges[..] {
            [] => r"[^\s\S]".into(),
            _ if complement.is_empty() => r"[\s\S]".into(),
            _ if complement.ranges == [(0x0A, 0x0A)] => ".".into(),
            [(0x20, 0x20)] => "[ ]".into(),
            [(first, last)] if first == last => self.escape(first, r"\.+*?()|[]{}^$"),
            _ => {
                let (plain, negated) = (self.items(), complement.items());
                if negated.len() < plain.len() {
                    format!("[^{negated}]")
                } else if NAMES.split_whitespace().any(|name| name == plain) {
                    plain
                } else {
                    format!("[{plain}]")
                }
            }
        };
        f.pad(&text)
    }
}

impl CharSet {
    /// What stands between the brackets: named classes, what they lack, and what they have too much.
    fn items(&self) -> String {
        let mut names = String::new();
        let mut covered = Self::new([], self.of_bytes);
        while let Some((name, wider)) = self.better_cover(&covered) {
            names.push_str(name);
            covered = wider;
        }
        let (lacking, excess) = (self.minus(&covered).list(), covered.minus(self).list());
        if excess.is_empty() { names + &lacking } else { format!("{names}{lacking}--{excess}") }
    }

    /// The named class that, joined to `covered`, leaves the fewest ranges to list, if one helps.
    fn better_cover(&self, covered: &Self) -> Option<(&'static str, Self)> {
        const RANGES_WORTH_A_NAME: usize = 4;
        let misfit = |cover: &Self| self.minus(cover).ranges.len() + cover.minus(self).ranges.len();
        let beyond_ascii = |set: Self| set.ranges.iter().filter(|range| range.1 > 0x7F).count();
        if self.of_bytes || beyond_ascii(self.minus(covered)) < RANGES_WORTH_A_NAME {
            return None;
        }
        let to_beat = misfit(covered);
        let plausible = NAMED.iter().filter(|(_, set)| set.ranges.len() <= 2 * self.ranges.len());
        let covers = plausible.map(|(name, set)| (*name, covered.union(set)));
        let best = covers.min_by_key(|(_, cover)| misfit(cover));
        best.filter(|(_, cover)| misfit(cover) + RANGES_WORTH_A_NAME <= to_beat)
    }

    fn list(&self) -> String {
        let escape = |code: u32| self.escape(code, r"\[]^-&~");
        let ranges = self.ranges.iter().map(|&(first, last)| match last - first {
            0 => escape(first),
            1 => escape(first) + &escape(last),
            _ => format!("{}-{}", escape(first), escape(last)),
        });
        ranges.collect()
    }

    fn escape(&self, code: u32, special: &str) -> String {
        match char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER) {
            member if special.contains(member) => format!("\\{member}"),
            member @ ' '..='~' => member.into(),
            member @ ('\t' | '\n' | '\r') => member.escape_default().collect(),
            member if member.is_ascii() || self.of_bytes => format!("\\x{code:02X}"),
            member if member.is_alphanumeric() => member.escape_debug().collect(),
            _ => format!("\\u{{{code:X}}}"),
        }
    }
}
