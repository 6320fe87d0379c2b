//! Recognises the patterns that are just a word, as keywords are.

use regex_syntax::hir::{Hir, HirKind};

use super::CharSet;

/// One ASCII character of a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Letter {
    /// The character, in lower case if `any_case`.
    pub byte: u8,
    /// Whether its other case matches too.
    pub any_case: bool,
}

pub(super) fn letters(hir: &Hir) -> Option<Vec<Letter>> {
    match hir.kind() {
        HirKind::Literal(literal) if literal.0.is_ascii() => {
            Some(literal.0.iter().map(|&byte| Letter { byte, any_case: false }).collect())
        }
        HirKind::Class(class) => Some(vec![both_cases(&CharSet::of_class(class))?]),
        HirKind::Capture(group) => letters(&group.sub),
        HirKind::Concat(parts) => {
            let parts: Option<Vec<Vec<Letter>>> = parts.iter().map(letters).collect();
            Some(parts?.concat())
        }
        _ => None,
    }
}

/// Members beyond ASCII, like the Kelvin sign in `(?i)k`, spell no ASCII word and are passed over.
fn both_cases(set: &CharSet) -> Option<Letter> {
    let ascii = set.ranges.iter().flat_map(|&(first, last)| first..=last.min(0x7F));
    let members: Vec<u8> = ascii.take(3).map(|code| code as u8).collect();
    match members[..] {
        [upper, byte] if upper.to_ascii_lowercase() == byte => {
            Some(Letter { byte, any_case: true })
        }
        _ => None,
    }
}
