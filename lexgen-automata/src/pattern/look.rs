//! Takes `^`, `$` and `\b` off the ends of a pattern, which leaves a plain regular expression.

use regex_syntax::hir::{Capture, Hir, HirKind, Look};

use super::{CharSet, Guard, PatternError};

#[derive(Clone, Copy)]
pub(super) enum Side {
    Start,
    End,
}

pub(super) fn strip_guard(mut hir: Hir) -> (Hir, Guard) {
    let mut guard = Guard::default();
    loop {
        if let Some(rest) = strip(&hir, Side::End, &[Look::EndLF, Look::EndCRLF]) {
            (hir, guard.line_end) = (rest, true);
        } else if guard.word_boundary.is_some() {
            return (hir, guard);
        } else if let Some(rest) = strip(&hir, Side::End, &[Look::WordUnicode]) {
            (hir, guard.word_boundary) = (rest, Some(CharSet::word_characters(true)));
        } else if let Some(rest) = strip(&hir, Side::End, &[Look::WordAscii]) {
            (hir, guard.word_boundary) = (rest, Some(CharSet::word_characters(false)));
        } else {
            return (hir, guard);
        }
    }
}

pub(super) fn refuse_assertions(hir: &Hir) -> Result<(), PatternError> {
    let looks = hir.properties().look_set();
    if looks.contains(Look::End) {
        return Err(PatternError::new(
            "`\\z` is not supported; `$` matches at the end of a line, \
             and an `#[end]` variant marks the end of input",
        ));
    }
    if looks.is_empty() { Ok(()) } else { Err(PatternError::look_around()) }
}

/// `hir` without the assertion at its `side`, if every way through it has one of `looks` there.
pub(super) fn strip(hir: &Hir, side: Side, looks: &[Look]) -> Option<Hir> {
    match hir.kind() {
        HirKind::Look(look) => looks.contains(look).then(Hir::empty),
        HirKind::Capture(Capture { name: None, sub, .. }) => strip(sub, side, looks),
        HirKind::Capture(Capture { index, name, sub }) => {
            let sub = Box::new(strip(sub, side, looks)?);
            Some(Hir::capture(Capture { index: *index, name: name.clone(), sub }))
        }
        HirKind::Alternation(arms) => {
            let arms: Option<Vec<Hir>> = arms.iter().map(|arm| strip(arm, side, looks)).collect();
            arms.map(Hir::alternation)
        }
        HirKind::Concat(parts) => {
            let outermost = match side {
                Side::Start => parts.iter().position(|part| !is_empty_group(part))?,
                Side::End => parts.iter().rposition(|part| !is_empty_group(part))?,
            };
            let stripped = strip(&parts[outermost], side, looks)?;
            let mut parts = parts.clone();
            parts[outermost] = stripped;
            Some(Hir::concat(parts))
        }
        _ => None,
    }
}

/// Whether `hir` is what is left of a group that held only assertions.
fn is_empty_group(hir: &Hir) -> bool {
    hir.properties().maximum_len() == Some(0) && hir.properties().look_set().is_empty()
}
