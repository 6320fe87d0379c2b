//! Finds each `(?&name)` in a pattern, which must happen before the pattern can be parsed.

use std::ops::Range;

pub(super) struct Reference<'a> {
    pub(super) name: &'a str,
    pub(super) place: Range<usize>,
    pub(super) in_class: bool,
}

pub(super) fn references(pattern: &str) -> Vec<Reference<'_>> {
    let bytes = pattern.as_bytes();
    let mut found: Vec<Reference<'_>> = Vec::new();
    let mut groups = Groups::default();
    let (mut at, mut class_depth): (usize, usize) = (0, 0);
    while at < bytes.len() {
        let (len, depth) = match bytes[at..] {
            [b'\\', ..] => (2, class_depth),
            [b'#', ..] if groups.has_comments => {
                (pattern[at..].find('\n').unwrap_or(bytes.len()), class_depth)
            }
            // A bracket that comes first in a class is a member.
            [b'[', b'^', b']', ..] => (3, class_depth + 1),
            [b'[', b']', ..] => (2, class_depth + 1),
            [b'[', ..] => (1, class_depth + 1),
            [b']', ..] => (1, class_depth.saturating_sub(1)),
            [b'(' | b')', ..] => {
                if let Some(name) = referred_name(&pattern[at..]) {
                    let place = at..at + "(?&)".len() + name.len();
                    found.push(Reference { name, place, in_class: class_depth > 0 });
                }
                (if class_depth == 0 { groups.take(&pattern[at..]) } else { 1 }, class_depth)
            }
            _ => (1, class_depth),
        };
        (at, class_depth) = (at + len, depth);
    }
    found
}

fn referred_name(text: &str) -> Option<&str> {
    let rest = text.strip_prefix("(?&")?;
    let name = rest.split(|c: char| !c.is_alphanumeric() && c != '_').next()?;
    (!name.is_empty() && rest[name.len()..].starts_with(')')).then_some(name)
}

/// Follows the flag `x`, under which `#` begins a comment.
#[derive(Default)]
struct Groups {
    has_comments: bool,
    /// The same for each group around this one.
    outer: Vec<bool>,
}

impl Groups {
    /// Takes the parenthesis that `text` begins with, or all of a `(?flags)`, and says how long that is.
    fn take(&mut self, text: &str) -> usize {
        if text.starts_with(')') {
            self.has_comments = self.outer.pop().unwrap_or(false);
            return 1;
        }
        let flags = text
            .strip_prefix("(?")
            .and_then(|rest| rest.split(|c| !"imsRUux-".contains(c)).next())
            .unwrap_or("");
        let stands_alone = !flags.is_empty() && text["(?".len() + flags.len()..].starts_with(')');
        if !stands_alone {
            self.outer.push(self.has_comments);
        }
        if let Some((before, _)) = flags.split_once('x') {
            self.has_comments = !before.contains('-');
        }
        if stands_alone { "(?)".len() + flags.len() } else { 1 }
    }
}
