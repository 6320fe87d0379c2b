//! Recognises the patterns that are just a word or a few, as keywords are.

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

/// Every word that `hir` matches, unless there are more than `most` or some are not ASCII.
pub(super) fn words(hir: &Hir, most: usize) -> Option<Vec<Vec<Letter>>> {
    if let Some(word) = letters(hir) {
        return Some(vec![word]);
    }
    let mut all: Vec<Vec<Letter>> = Vec::new();
    match hir.kind() {
        HirKind::Empty => all.push(Vec::new()),
        HirKind::Capture(group) => return words(&group.sub, most),
        HirKind::Class(class) => {
            for code in
                CharSet::of_class(class).ranges.into_iter().flat_map(|(first, last)| first..=last)
            {
                all.push(vec![Letter {
                    byte: u8::try_from(code).ok().filter(u8::is_ascii)?,
                    any_case: false,
                }]);
            }
        }
        HirKind::Repetition(repeat)
            if (repeat.min, repeat.max, repeat.greedy) == (0, Some(1), true) =>
        {
            all = words(&repeat.sub, most)?;
            all.push(Vec::new());
        }
        HirKind::Alternation(arms) => {
            for arm in arms {
                all.extend(words(arm, most.checked_sub(all.len())?)?);
            }
        }
        HirKind::Concat(parts) => {
            all.push(Vec::new());
            for part in parts {
                let tails = words(part, most / all.len().max(1))?;
                let joined = all
                    .iter()
                    .flat_map(|head| tails.iter().map(move |tail| [&head[..], tail].concat()));
                all = joined.collect();
            }
        }
        _ => return None,
    }
    (all.len() <= most).then_some(all)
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
