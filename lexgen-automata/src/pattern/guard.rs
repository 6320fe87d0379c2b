//! Conditions on the characters around the end of a match.
//!
//! They stay outside the automata: a state lists the rules that may end there, and the guard says
//! whether one does. Compiled into the DFA, a Unicode `\b` would add hundreds of states per rule.

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind};

use super::{Forbidden, Syntax, parse_hir};

/// What must hold where a match ends. The default holds everywhere.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Guard {
    /// `$`: a line break or the end of input comes next.
    pub line_end: bool,
    /// `\b`: of the characters before and after, exactly one is in this set.
    pub word_boundary: Option<CharSet>,
    /// `not_followed_by`: the next character, if any, is not in this set.
    pub not_before: Option<CharSet>,
    /// A `not_followed_by` that is longer than a character, or stands beside trailing context.
    pub forbidden: Option<Forbidden>,
    /// The input goes on.
    pub not_at_end: bool,
}

impl Guard {
    /// Whether there is no condition.
    pub fn is_none(&self) -> bool {
        !self.line_end
            && self.word_boundary.is_none()
            && self.not_before.is_none()
            && self.forbidden.is_none()
            && !self.not_at_end
    }

    /// Whether a match may end at offset `at` of `text`.
    pub fn holds(&self, text: &[u8], at: usize) -> bool {
        let (before, after) = text.split_at(at);
        let at_line_end = || match after {
            [] | [b'\r', ..] => true,
            [b'\n', ..] => !before.ends_with(b"\r"),
            _ => false,
        };
        (!self.line_end || at_line_end())
            && self.word_boundary.as_ref().is_none_or(|set| set.ends(before) != set.begins(after))
            && self.not_before.as_ref().is_none_or(|set| !set.begins(after))
            && self.forbidden.as_ref().is_none_or(|forbidden| !forbidden.applies(text, at))
            && !(self.not_at_end && after.is_empty())
    }
}

/// A set of characters, or of bytes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CharSet {
    /// Sorted, inclusive ranges of code points, or of bytes.
    pub ranges: Vec<(u32, u32)>,
    /// Whether the members are bytes.
    pub of_bytes: bool,
}

impl CharSet {
    pub(super) fn word_characters(unicode: bool) -> Self {
        let word = parse_hir(r"\w", Syntax { unicode, ..Syntax::default() }).ok();
        word.as_ref().and_then(Self::of_one_character).expect("`\\w` is a class")
    }

    pub(super) fn of_class(class: &Class) -> Self {
        let ranges: Vec<(u32, u32)> = match class {
            Class::Unicode(class) => {
                class.iter().map(|r| (r.start().into(), r.end().into())).collect()
            }
            Class::Bytes(class) => {
                class.iter().map(|r| (r.start().into(), r.end().into())).collect()
            }
        };
        Self { ranges, of_bytes: matches!(class, Class::Bytes(_)) }
    }

    /// The set that `hir` matches, if it always matches exactly one character.
    pub(super) fn of_one_character(hir: &Hir) -> Option<Self> {
        let single = |code: u32, of_bytes: bool| Self { ranges: vec![(code, code)], of_bytes };
        match hir.kind() {
            HirKind::Class(class) => Some(Self::of_class(class)),
            HirKind::Capture(group) => Self::of_one_character(&group.sub),
            HirKind::Literal(literal) => match (&*literal.0, str::from_utf8(&literal.0)) {
                (&[byte], Err(_)) => Some(single(byte.into(), true)),
                (_, text) => Some(single(text.ok()?.parse::<char>().ok()?.into(), false)),
            },
            HirKind::Alternation(arms) => {
                let mut union = ClassUnicode::empty();
                for arm in arms {
                    union.union(
                        &Self::of_one_character(arm).filter(|set| !set.of_bytes)?.to_class(),
                    );
                }
                Some(Self::of_class(&Class::Unicode(union)))
            }
            _ => None,
        }
    }

    pub(super) fn to_class(&self) -> ClassUnicode {
        ClassUnicode::new(self.ranges.iter().filter_map(|&(first, last)| {
            Some(ClassUnicodeRange::new(char::from_u32(first)?, char::from_u32(last)?))
        }))
    }

    /// Whether the character, or byte, with this number is a member.
    pub fn contains(&self, code: u32) -> bool {
        let index = self.ranges.partition_point(|&(_, last)| last < code);
        self.ranges.get(index).is_some_and(|&(first, _)| first <= code)
    }

    /// Whether `unit` is exactly one member.
    fn is_member(&self, unit: &[u8]) -> bool {
        if self.of_bytes {
            return matches!(unit, &[byte] if self.contains(byte.into()));
        }
        let character = str::from_utf8(unit).ok().and_then(|unit| unit.parse::<char>().ok());
        character.is_some_and(|character| self.contains(character.into()))
    }

    /// Whether `text` begins with a member.
    pub fn begins(&self, text: &[u8]) -> bool {
        (1..=text.len().min(4)).any(|len| self.is_member(&text[..len]))
    }

    /// Whether `text` ends with a member.
    pub fn ends(&self, text: &[u8]) -> bool {
        (1..=text.len().min(4)).any(|len| self.is_member(&text[text.len() - len..]))
    }
}
