//! A regular expression that stands for its set of texts, and for nothing more.
//!
//! This is how logos reads a pattern: no repeat is lazy, no group captures, `$` is the end of input
//! unless `(?m)` is set, and an assertion may stand anywhere after the first character.

use regex_syntax::hir::{Hir, HirKind, Repetition};

use super::{Guard, Pattern, PatternError, Syntax, is_nullable, parser};
use crate::nfa::Resolved;

/// The texts of a regular expression. This serves lexgen's own crates, and may change in any release.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Language(Hir);

impl Language {
    /// Parses the syntax of the `regex` crate, with that crate's default flags.
    pub fn parse(text: &str, syntax: Syntax) -> Result<Self, PatternError> {
        let parsed = parser(syntax).multi_line(false).build().parse(text);
        let hir = parsed.map_err(|error| PatternError::in_plain_words(&error))?;
        if hir.properties().look_set().contains_word_unicode() {
            return Err(PatternError::new(
                "a Unicode word boundary is not supported; write `(?-u:\\b)`",
            ));
        }
        if can_begin_with_assertion(&hir) {
            return Err(PatternError::new(
                "an assertion such as `^` cannot stand before the first character of a token",
            ));
        }
        Ok(Self(hir))
    }

    /// The language of exactly `text`, or of any case of it.
    pub fn literal(text: &[u8], syntax: Syntax) -> Result<Self, PatternError> {
        Pattern::literal(text, syntax).map(|pattern| Self(pattern.body))
    }

    /// Whether all its texts are UTF-8.
    pub fn is_utf8(&self) -> bool {
        self.0.properties().is_utf8()
    }

    /// Whether the empty text is one of them.
    pub fn has_empty_text(&self) -> bool {
        is_nullable(&self.0)
    }

    /// The least weight of a way through it, given that of a literal character and that of a class.
    pub fn least_weight(&self, character: usize, class: usize) -> usize {
        least_weight(&self.0, character, class)
    }

    /// One or more patterns that together match all its texts but the empty one.
    pub fn patterns(&self) -> Result<Vec<Pattern>, PatternError> {
        let body = without_empty_text(&plain(&self.0));
        if body.properties().look_set().is_empty() {
            return Ok(vec![Pattern::of_body(body)]);
        }
        let resolved = Resolved::new(&body).map_err(|it| PatternError::new(it.to_string()))?;
        let guards = resolved.guards();
        if guards.is_empty() {
            return Ok(vec![Pattern::of_body(Hir::fail())]);
        }
        let pattern = |guard: Guard| Pattern { guard, ..Pattern::of_body(body.clone()) };
        Ok(guards.into_iter().map(pattern).collect())
    }
}

fn can_begin_with_assertion(hir: &Hir) -> bool {
    let parts: &[Hir] = match hir.kind() {
        HirKind::Look(_) => return true,
        HirKind::Concat(parts) => {
            &parts[..parts.iter().position(|it| !is_nullable(it)).map_or(parts.len(), |at| at + 1)]
        }
        other => other.subs(),
    };
    parts.iter().any(can_begin_with_assertion)
}

fn least_weight(hir: &Hir, character: usize, class: usize) -> usize {
    let weights = hir.kind().subs().iter().map(|sub| least_weight(sub, character, class));
    match hir.kind() {
        HirKind::Literal(literal) => {
            character * str::from_utf8(&literal.0).map_or(literal.0.len(), |it| it.chars().count())
        }
        HirKind::Class(_) => class,
        HirKind::Repetition(repeat) => weights.fold(repeat.min as usize, usize::saturating_mul),
        HirKind::Alternation(_) => weights.min().unwrap_or(0),
        _ => weights.fold(0, usize::saturating_add),
    }
}

/// `hir` with no groups and no lazy repeats.
fn plain(hir: &Hir) -> Hir {
    match hir.kind() {
        HirKind::Capture(group) => plain(&group.sub),
        HirKind::Repetition(repeat) => repeated(plain(&repeat.sub), repeat.min, repeat.max),
        HirKind::Concat(parts) => Hir::concat(parts.iter().map(plain).collect()),
        HirKind::Alternation(arms) => Hir::alternation(arms.iter().map(plain).collect()),
        _ => hir.clone(),
    }
}

/// `hir` must be [`plain`].
fn without_empty_text(hir: &Hir) -> Hir {
    match hir.kind() {
        _ if !is_nullable(hir) => hir.clone(),
        HirKind::Repetition(Repetition { sub, max, .. }) if !is_nullable(sub) => {
            repeated(Hir::clone(sub), 1, *max)
        }
        HirKind::Repetition(Repetition { sub, max, .. }) => {
            let rest = repeated(Hir::clone(sub), 0, max.map(|max| max.saturating_sub(1)));
            Hir::concat(vec![without_empty_text(sub), rest])
        }
        HirKind::Concat(parts) => {
            let beginning_in = |first: usize| {
                Hir::concat([&[without_empty_text(&parts[first])], &parts[first + 1..]].concat())
            };
            Hir::alternation((0..parts.len()).map(beginning_in).collect())
        }
        HirKind::Alternation(arms) => {
            Hir::alternation(arms.iter().map(without_empty_text).collect())
        }
        _ => Hir::fail(),
    }
}

fn repeated(sub: Hir, min: u32, max: Option<u32>) -> Hir {
    Hir::repetition(Repetition { min, max, greedy: true, sub: Box::new(sub) })
}
