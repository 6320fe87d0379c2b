//! Left context: each pattern is asked, at each place, whether it may begin there.

use lexgen_automata::{CharSet, LookBehind, Pattern, RuleId};

use super::patterns::{Scan, after_character};
use super::{MARK, Patterns, Reference};

impl Reference {
    /// Whether the anchors of `pattern`, and what it asks of the character before, hold at `at`.
    pub(super) fn may_begin(&self, pattern: &Pattern, input: &[u8], at: usize) -> bool {
        let (before, after) = input.split_at(at);
        let is_first = before.is_empty() || before == MARK;
        let after_break =
            before.ends_with(b"\n") || before.ends_with(b"\r") && !after.starts_with(b"\n");
        let counted = if self.skips_mark() && is_first { &[] } else { before };
        let holds = |look: &LookBehind| match look {
            LookBehind::InputStart => is_first,
            LookBehind::WordBoundary(word) => ends_in(word, before) != begins_in(word, after),
            LookBehind::Preceded(class) => ends_in(class, counted),
            LookBehind::NotPreceded(class) => !ends_in(class, counted),
            other => panic!("the reference does not know {other:?}"),
        };
        (!pattern.at_line_start() || is_first || after_break)
            && pattern.look_behind().iter().all(holds)
    }

    /// Scans for those of `patterns` that may begin at `at`.
    pub(super) fn scan_anchored(&self, patterns: &Patterns, input: &[u8], at: usize) -> Scan {
        let may_begin = patterns.list.iter().map(|it| self.may_begin(it, input, at));
        let may_begin: Vec<bool> = may_begin.collect();
        let mut scan = patterns.scan(input, at, &|rule: RuleId| may_begin[rule.index()]);
        scan.looked_to = scan.looked_to.max(looked_to(patterns, input, at));
        scan
    }
}

/// How far it takes to look to tell which of `patterns` may begin at `at`.
pub(super) fn looked_to(patterns: &Patterns, input: &[u8], at: usize) -> usize {
    let mut looks = patterns.list.iter().flat_map(Pattern::look_behind);
    match looks.any(|look| matches!(look, LookBehind::WordBoundary(_))) {
        true => after_character(input, at),
        false => patterns.after_unit(input, at),
    }
}

fn begins_in(set: &CharSet, text: &[u8]) -> bool {
    (1..=text.len().min(4)).any(|len| is_member(set, &text[..len]))
}

fn ends_in(set: &CharSet, text: &[u8]) -> bool {
    (1..=text.len().min(4)).any(|len| is_member(set, &text[text.len() - len..]))
}

fn is_member(set: &CharSet, unit: &[u8]) -> bool {
    let code = match unit {
        _ if !set.of_bytes => str::from_utf8(unit).ok().and_then(|it| it.parse::<char>().ok()),
        &[byte] => Some(byte.into()),
        _ => None,
    };
    code.is_some_and(|code| set.contains(code.into()))
}
