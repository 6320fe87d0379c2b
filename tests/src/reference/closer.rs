//! Closers: the tag is written into the pattern, which is then tried at every place.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use lexgen::Span;
use lexgen_automata::{Match, Pattern, Syntax};
use lexgen_grammar::Case;

use super::rule::{in_case, parse};
use super::{Patterns, PlainRule, Reference};

/// Stands for `\k<name>` until the tag is known. It has no letters, so no change of case touches it.
const HOLE: &str = "(?:(?:(?:)))";

/// An `until`, as it is written.
pub(crate) struct PlainCloser {
    text: String,
    syntax: Syntax,
    /// The group that `\k` repeats.
    group: Option<String>,
    /// With `nested`, a further opener.
    pub(crate) opener: Option<Pattern>,
    by_tag: RefCell<BTreeMap<Vec<u8>, Rc<Patterns>>>,
}

impl PlainCloser {
    pub(super) fn new(text: &str, syntax: Syntax, case: Case, opener: Option<Pattern>) -> Self {
        let is_escape =
            |at: usize| (at - text[..at].trim_end_matches('\\').len()).is_multiple_of(2);
        let reference = text.match_indices(r"\k<").find(|&(at, _)| is_escape(at));
        let reference = reference.and_then(|(at, _)| Some((at, text[at + 3..].split_once('>')?)));
        let (text, group) = match reference {
            Some((at, (name, rest))) => (format!("{}{HOLE}{rest}", &text[..at]), Some(name.into())),
            None => (text.to_owned(), None),
        };
        Self { text: in_case(&text, case), syntax, group, opener, by_tag: RefCell::default() }
    }

    /// The closer for `tag`, and after it any further opener.
    fn patterns(&self, tag: &[u8]) -> Rc<Patterns> {
        let mut known = self.by_tag.borrow_mut();
        let patterns = known.entry(tag.to_vec()).or_insert_with(|| {
            let exactly: String = match str::from_utf8(tag) {
                Ok(tag) => tag.chars().map(|it| format!("(?u-i:\\x{{{:X}}})", it as u32)).collect(),
                Err(_) => tag.iter().map(|byte| format!("(?-ui:\\x{byte:02X})")).collect(),
            };
            let closer =
                parse(&self.text.replacen(HOLE, &format!("(?:{exactly})"), 1), self.syntax);
            Rc::new(Patterns::new(
                [closer].into_iter().chain(self.opener.clone()),
                self.syntax.utf8,
            ))
        });
        Rc::clone(patterns)
    }
}

impl PlainRule {
    /// What is searched for after the text `opener`, if the rule has a closer.
    pub(crate) fn closer_after(&self, opener: &[u8]) -> Option<Rc<Patterns>> {
        let closer = self.closer.as_ref()?;
        let tag = closer.group.as_ref().and_then(|name| self.group(opener, name));
        Some(closer.patterns(tag.unwrap_or_default()))
    }
}

impl Reference {
    /// The span of the closer of a body that begins at `at`, and how far it took to look.
    pub(super) fn find_closer(
        &self,
        patterns: &Patterns,
        input: &[u8],
        mut at: usize,
    ) -> (Option<Span>, usize) {
        let (mut open, mut looked_to) = (1, at);
        while at <= input.len() {
            let scan = self.scan_anchored(patterns, input, at);
            looked_to = looked_to.max(scan.looked_to);
            let Some(Match { rule, end }) = scan.longest else {
                at = patterns.after_unit(input, at);
                continue;
            };
            open += if rule.index() == 0 { -1 } else { 1 };
            if open == 0 {
                return (Some(at..end), looked_to);
            }
            at = end;
        }
        (None, looked_to)
    }
}
