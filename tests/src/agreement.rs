//! Compares a lexer with the reference, and makes a failure small enough to read.

use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};

use lexgen::{ErrorKind, Span};

use crate::{Expected, Kind, Lexed, Reference, Subject, streams_agree};

/// What went wrong, in words.
pub type Disagreement = String;

/// Whether every subject lexes `input` as the reference does, and the first does so from a stream too.
pub fn all_agree(
    reference: &Reference,
    subjects: &[Subject],
    input: &[u8],
) -> Result<(), Disagreement> {
    let expected = reference.lex(input);
    for subject in subjects {
        let lexed = subject.lex(input);
        agrees_with_reference(&lexed, &expected)
            .and_then(|()| tiles(reference, input, &lexed))
            .map_err(|why| format!("{}: {why}", subject.name))?;
    }
    streams_agree(&subjects[0], input, input.len() as u64)
}

/// Whether `lexed` has the kinds and the spans of `expected`.
pub fn agrees_with_reference(lexed: &[Lexed], expected: &[Expected]) -> Result<(), Disagreement> {
    let found: Result<Vec<(Kind, Span)>, Disagreement> = lexed.iter().map(as_expected).collect();
    let found = found?;
    let expected = expected.iter().enumerate().map(|(at, it)| match (&it.kind, found.get(at)) {
        (Kind::UnmatchedWithin(stops), Some((Kind::Unmatched(stop), _)))
            if stops.contains(stop) =>
        {
            (Kind::Unmatched(*stop), it.span.clone())
        }
        _ => (it.kind.clone(), it.span.clone()),
    });
    same_items(&found, &Vec::from_iter(expected))
}

fn as_expected((token, span): &Lexed) -> Result<(Kind, Span), Disagreement> {
    let kind = match token.as_ref().map_err(|error| (error.kind(), error.span())) {
        // The reference gives named fields, and no unnamed one.
        Ok(shown) => match shown.split_once('(') {
            Some((variant, _)) if !variant.contains('{') => Kind::Token(variant.into()),
            _ => Kind::Token(shown.clone()),
        },
        Err((_, own)) if own != *span => return Err(format!("{token:?} is given at {span:?}")),
        Err((kind, _)) => match *kind {
            ErrorKind::UnexpectedChar(_) | ErrorKind::UnexpectedByte(_) => {
                Kind::Unmatched(span.start)
            }
            ErrorKind::Unterminated { stopped_at, .. }
            | ErrorKind::WrongContext { stopped_at, .. } => Kind::Unmatched(stopped_at),
            ErrorKind::NothingToPop => Kind::NothingToPop,
            ErrorKind::ModeTooDeep { .. } => Kind::TooDeep,
            ErrorKind::UnclosedMode { mode, entered_at, .. } => {
                Kind::Unclosed(mode.into(), entered_at)
            }
            _ => Kind::OtherError(
                format!("{kind:?}").chars().take_while(char::is_ascii_alphabetic).collect(),
            ),
        },
    };
    Ok((kind, span.clone()))
}

/// Whether two lists are equal, or else where they first differ.
pub fn same_items<T: PartialEq + Debug>(found: &[T], expected: &[T]) -> Result<(), Disagreement> {
    match (0..found.len().max(expected.len())).find(|&at| found.get(at) != expected.get(at)) {
        Some(at) => Err(format!("item {at} is {:?}, not {:?}", found.get(at), expected.get(at))),
        None => Ok(()),
    }
}

/// Whether the spans are in order and on character boundaries, with no gap if the grammar skips nothing.
fn tiles(reference: &Reference, input: &[u8], lexed: &[Lexed]) -> Result<(), Disagreement> {
    let skips = reference.grammar.rules.iter().any(|rule| rule.variant.is_none());
    let mut covered = 0;
    for span in lexed.iter().map(|(_, span)| span).chain([&(input.len()..input.len())]) {
        let gap = input.get(covered..span.start);
        let is_mark = reference.skips_mark() && covered == 0 && gap == Some("\u{FEFF}".as_bytes());
        let follows = gap.is_some_and(|gap| gap.is_empty() || skips || is_mark);
        let is_whole = [span.start, span.end].iter().all(|&at| reference.can_split(input, at));
        if !follows || !is_whole || span.is_empty() && span.start < input.len() {
            return Err(format!("the span {span:?} does not fit after offset {covered}"));
        }
        covered = span.end;
    }
    Ok(())
}

/// Panics, with the smallest input that it can find, unless `check` passes on all of `inputs`.
pub fn assert_on_all(
    source: &str,
    inputs: impl IntoIterator<Item = Vec<u8>>,
    check: impl Fn(&[u8]) -> Result<(), Disagreement>,
) {
    let failure = |input: &[u8]| {
        catch_unwind(AssertUnwindSafe(|| check(input).err())).unwrap_or(Some("a panic".into()))
    };
    let Some(input) = inputs.into_iter().find(|input| failure(input).is_some()) else { return };
    let input = shrink(input, |input| failure(input).is_some());
    let shown = str::from_utf8(&input)
        .map_or_else(|_| format!("b\"{}\"", input.escape_ascii()), |text| format!("{text:?}"));
    panic!("{source}\non {shown}\n{}", failure(&input).unwrap_or_default());
}

/// Cuts out ever smaller pieces for as long as the input `fails`. UTF-8 stays UTF-8.
fn shrink(mut input: Vec<u8>, fails: impl Fn(&[u8]) -> bool) -> Vec<u8> {
    let is_text = str::from_utf8(&input).is_ok();
    for len in [1024, 256, 64, 16, 4, 3, 2, 1, 2, 1] {
        let mut at = 0;
        while at + len <= input.len() {
            let shorter = [&input[..at], &input[at + len..]].concat();
            if (!is_text || str::from_utf8(&shorter).is_ok()) && fails(&shorter) {
                input = shorter;
            } else {
                at += len.div_ceil(4);
            }
        }
    }
    input
}
