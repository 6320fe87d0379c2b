//! Closers: the pattern that ends a token, which may repeat a group of the one that opened it.

use std::ops::Range;

use regex_syntax::ast;
use regex_syntax::hir::{
    Capture, Class, ClassBytes, ClassBytesRange, ClassUnicode, ClassUnicodeRange, Hir, HirKind,
    Repetition,
};
use regex_syntax::utf8::Utf8Sequences;

use super::look::refuse_assertions;
use super::{CharSet, Pattern, PatternError, Syntax, fixed_len, is_nullable, parse_hir};

/// The group for the text between an opener and its closer.
pub const BODY: &str = "body";
/// The name of the group that takes the place of `\k<name>`, which `regex` cannot parse.
const MARKER: &str = "__backreference";

/// What ends a token that an opener has begun.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Closer {
    /// The closer, less any backreference. It is the whole closer where that repeats no text.
    pub plain: Pattern,
    /// Its `\k<name>`.
    pub backreference: Option<Backreference>,
}

/// A `\k<name>` in a closer. The text that it repeats is the tag.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Backreference {
    /// The opener's group.
    pub group: String,
    /// What stands before the tag, read backwards.
    pub reversed_prefix: Pattern,
    /// What stands after the tag.
    pub suffix: Pattern,
}

impl Closer {
    /// Parses a closer for `opener`. It may hold one `\k<name>`, and may match the empty text.
    pub fn parse(text: &str, syntax: Syntax, opener: &Pattern) -> Result<Self, PatternError> {
        Self::parse_respelt(text, syntax, opener, str::to_owned)
    }

    /// The same, for the pattern that `respell` makes of `text`.
    #[doc(hidden)]
    pub fn parse_respelt(
        text: &str,
        syntax: Syntax,
        opener: &Pattern,
        respell: fn(&str) -> String,
    ) -> Result<Self, PatternError> {
        let Some((place, name)) = find_backreference(text) else {
            let plain = Pattern::parse_anchored(&respell(text), syntax)?;
            plain.check_nullable_stop()?;
            return Ok(Self { plain, backreference: None });
        };
        let refuse = |message: &str| Err(PatternError::at(message.to_owned(), place.clone()));
        let Some(group) = find_group(&opener.body, name) else {
            return refuse(&format!(
                "the opener has no group `{name}`; mark its text in a `#[regex]` as `(?<{name}>..)`"
            ));
        };
        // The parser would drop a repeat of an empty group.
        let marker = format!("(?<{MARKER}>_)");
        let marked = format!("{}{marker}{}", &text[..place.start], &text[place.end..]);
        if find_backreference(&marked).is_some() {
            return refuse(
                "a closer with two backreferences cannot be searched in linear time; \
                 make them one group",
            );
        }
        let as_written = |offset: usize| match offset.checked_sub(place.start + marker.len()) {
            Some(further) => place.end + further,
            None => offset.min(place.start),
        };
        let hir = parse_hir(&respell(&marked), syntax).map_err(|error| PatternError {
            place: error.place.map(|place| as_written(place.start)..as_written(place.end)),
            ..error
        })?;
        let parts = sequence(&hir);
        let Some(at) = parts.iter().position(|part| is_group(part, MARKER)) else {
            return refuse(
                "a closer cannot be searched in linear time with `\\k` inside a repeat, \
                 an alternative or a class; let it stand once in every match",
            );
        };

        let join = |parts: &[&Hir]| Hir::concat(parts.iter().copied().cloned().collect());
        let prefix = Pattern::with_left_anchors(join(&parts[..at]));
        refuse_assertions(&prefix.body)?;
        let suffix = Pattern::of_body(join(&parts[at + 1..])).with_guard()?;
        // The prefix is read backwards from each place of the tag, and must not run over the place before.
        if let (None, Some(shared)) = (fixed_len(&prefix.body), shared_unit(&prefix.body, group)) {
            return refuse(&format!(
                "this closer cannot be searched in linear time, as `{name}` can begin with {shared}; \
                 give what stands before `\\k` a fixed length, or take that character out of it"
            ));
        }

        let reversed_prefix = Pattern::of_body(reversed(&prefix.body));
        let body = Hir::concat(vec![prefix.body.clone(), suffix.body.clone()]);
        let plain = Pattern { body, guard: suffix.guard.clone(), ..prefix };
        plain.check_nullable_stop()?;
        suffix.check_nullable_stop()?;
        let backreference = Backreference { group: name.to_owned(), reversed_prefix, suffix };
        Ok(Self { plain, backreference: Some(backreference) })
    }
}

impl Pattern {
    /// Makes this an opener. Once it has matched, only other openers go on.
    ///
    /// It gains the group `body`, empty at its end, which a lexer extends up to the closer.
    pub fn into_opener(self) -> Result<Self, PatternError> {
        if self.trailing.is_some() {
            return Err(PatternError::new(
                "`followed_by` cannot go with `until`, whose search begins where the opener ends; \
                 use `not_followed_by`, or make that text part of the opener",
            ));
        }
        if find_group(&self.body, BODY).is_some() {
            return Err(PatternError::new(
                "the group `body` is the text between the opener and the closer; rename this one",
            ));
        }
        let index = last_group_index(&self.body) + 1;
        let group = Capture { index, name: Some(BODY.into()), sub: Box::new(Hir::empty()) };
        let body = Hir::concat(vec![self.body, Hir::capture(group)]);
        let opener = Self { body, is_opener: true, ..self };
        opener.stop()?;
        Ok(opener)
    }

    /// Whether [`into_opener`](Self::into_opener) made it.
    pub fn is_opener(&self) -> bool {
        self.is_opener
    }
}

/// The place and the name of the first `\k<name>`. The parser finds it, so `\\k` is none.
fn find_backreference(text: &str) -> Option<(Range<usize>, &str)> {
    let start = ast::parse::Parser::new().parse(text).err()?.span().start.offset;
    let (name, _) = text[start..].strip_prefix("\\k<")?.split_once('>')?;
    Some((start..start + "\\k<>".len() + name.len(), name))
}

fn is_group(hir: &Hir, name: &str) -> bool {
    matches!(hir.kind(), HirKind::Capture(group) if group.name.as_deref() == Some(name))
}

fn find_group<'a>(hir: &'a Hir, name: &str) -> Option<&'a Hir> {
    let inside = || hir.kind().subs().iter().find_map(|sub| find_group(sub, name));
    if is_group(hir, name) { Some(hir) } else { inside() }
}

fn last_group_index(hir: &Hir) -> u32 {
    let own = if let HirKind::Capture(group) = hir.kind() { group.index } else { 0 };
    hir.kind().subs().iter().map(last_group_index).fold(own, u32::max)
}

/// The parts that every match of `hir` goes through, one after another.
fn sequence(hir: &Hir) -> Vec<&Hir> {
    match hir.kind() {
        HirKind::Concat(parts) => parts.iter().flat_map(sequence).collect(),
        HirKind::Capture(group) if !is_group(hir, MARKER) => sequence(&group.sub),
        _ => vec![hir],
    }
}

/// A character that `prefix` can hold and `tag` can begin with, as a message shows it.
fn shared_unit(prefix: &Hir, tag: &Hir) -> Option<String> {
    // A bare byte on one side may be part of a character on the other.
    let of_bytes = [prefix, tag].iter().any(|hir| !hir.properties().is_utf8());
    let mut shared = units(prefix, false, of_bytes);
    shared.intersect(&units(tag, true, of_bytes));
    let unit = shared.ranges().first()?.start();
    let is_byte = of_bytes && !unit.is_ascii();
    Some(if is_byte { format!("'\\x{:02X}'", u32::from(unit)) } else { format!("{unit:?}") })
}

/// The characters or bytes that a match of `hir` can hold, or with `first_only` begin with.
fn units(hir: &Hir, first_only: bool, of_bytes: bool) -> ClassUnicode {
    let most = if first_only { 1 } else { usize::MAX };
    let parts: &[Hir] = match hir.kind() {
        HirKind::Class(Class::Unicode(class)) if of_bytes => {
            let sequences = class.iter().flat_map(|it| Utf8Sequences::new(it.start(), it.end()));
            let bytes = sequences.flat_map(|it| Vec::from_iter(it.into_iter().take(most).copied()));
            return ClassUnicode::new(
                bytes.map(|it| ClassUnicodeRange::new(it.start.into(), it.end.into())),
            );
        }
        HirKind::Class(class) => return CharSet::of_class(class).to_class(),
        HirKind::Literal(literal) => {
            let text: Vec<char> = match str::from_utf8(&literal.0) {
                Ok(text) if !of_bytes => text.chars().collect(),
                _ => literal.0.iter().copied().map(char::from).collect(),
            };
            let members = text.into_iter().take(most);
            return ClassUnicode::new(members.map(|it| ClassUnicodeRange::new(it, it)));
        }
        HirKind::Concat(parts) if first_only => {
            &parts[..=parts.iter().position(|it| !is_nullable(it)).unwrap_or(parts.len() - 1)]
        }
        other => other.subs(),
    };
    let mut all = ClassUnicode::empty();
    parts.iter().for_each(|part| all.union(&units(part, first_only, of_bytes)));
    all
}

/// The expression for the bytes of each match of `hir`, last to first.
fn reversed(hir: &Hir) -> Hir {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) | HirKind::Class(Class::Bytes(_)) => hir.clone(),
        HirKind::Literal(literal) => Hir::literal(Vec::from_iter(literal.0.iter().rev().copied())),
        HirKind::Class(Class::Unicode(class)) => {
            let sequences = class.iter().flat_map(|it| Utf8Sequences::new(it.start(), it.end()));
            let arms = sequences.map(|sequence| {
                let ranges = sequence.as_slice().iter().rev();
                let bytes =
                    ranges.map(|it| ClassBytes::new([ClassBytesRange::new(it.start, it.end)]));
                Hir::concat(bytes.map(Class::Bytes).map(Hir::class).collect())
            });
            Hir::alternation(arms.collect())
        }
        HirKind::Capture(group) => reversed(&group.sub),
        HirKind::Repetition(repeat) => {
            Hir::repetition(Repetition { greedy: true, ..repeat.with(reversed(&repeat.sub)) })
        }
        HirKind::Concat(parts) => Hir::concat(parts.iter().rev().map(reversed).collect()),
        HirKind::Alternation(arms) => Hir::alternation(arms.iter().map(reversed).collect()),
    }
}
