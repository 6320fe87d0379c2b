//! What `regex-automata` says that a rule matches.

use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input, MatchKind};

use crate::random::Rule;

pub struct Oracle {
    pattern: PikeVM,
    lazy: bool,
    forbidden_next: Option<PikeVM>,
}

impl Oracle {
    pub fn new(rule: &Rule) -> Self {
        let compile = |pattern: &str, kind: MatchKind| {
            let syntax = syntax::Config::new()
                .case_insensitive(rule.syntax.ignore_case)
                .unicode(rule.syntax.unicode)
                .utf8(rule.syntax.utf8);
            PikeVM::builder()
                .configure(PikeVM::config().match_kind(kind))
                .thompson(thompson::Config::new().utf8(false))
                .syntax(syntax)
                .build(pattern)
                .unwrap()
        };
        // Not `(?R)` throughout, which would also keep `.` from matching a CR.
        let lines = rule.pattern.replace("^(?:", "(?Rm:^)(?:").replace('$', "(?Rm:$)");
        let pattern = match (rule.lazy, rule.not_followed_by) {
            (false, _) => compile(&format!("({lines})"), MatchKind::All),
            (true, None) => compile(&format!("({lines})"), MatchKind::LeftmostFirst),
            (true, Some(class)) => {
                let allowed = match class {
                    "." => r"\n".into(),
                    "(?s:.)" => r"\z".into(),
                    "(?i:k)" => "(?i:[^k])".into(),
                    _ => format!("[^{class}]"),
                };
                compile(&format!(r"({lines})(?:{allowed}|\z)"), MatchKind::LeftmostFirst)
            }
        };
        let forbidden_next = rule.not_followed_by.map(|class| compile(class, MatchKind::All));
        Self { pattern, lazy: rule.lazy, forbidden_next }
    }

    /// The end of the rule's match at `at`.
    pub fn end(&self, text: &[u8], at: usize) -> Option<usize> {
        let mut end = group_end(&self.pattern, text, at..text.len(), 1)?;
        let is_forbidden = |end: usize| {
            let class = self.forbidden_next.as_ref();
            class.is_some_and(|class| group_end(class, text, end..text.len(), 0).is_some())
        };
        while !self.lazy && is_forbidden(end) {
            let shorter = end.checked_sub(1).filter(|&shorter| shorter >= at)?;
            end = group_end(&self.pattern, text, at..shorter, 1)?;
        }
        Some(end)
    }

    pub fn matches_whole(&self, text: &[u8]) -> bool {
        self.end(text, 0) == Some(text.len())
    }
}

fn group_end(
    pattern: &PikeVM,
    text: &[u8],
    within: std::ops::Range<usize>,
    group: usize,
) -> Option<usize> {
    let mut groups = pattern.create_captures();
    let input = Input::new(text).range(within).anchored(Anchored::Yes);
    pattern.search(&mut pattern.create_cache(), &input, &mut groups);
    groups.get_group(group).map(|span| span.end)
}

/// The rule and the end of the longest match; among equals, the first rule.
pub fn longest(oracles: &[Oracle], text: &[u8], at: usize) -> Option<(usize, usize)> {
    let ends = oracles.iter().enumerate().filter_map(|(rule, it)| Some((rule, it.end(text, at)?)));
    ends.min_by_key(|&(_, end)| std::cmp::Reverse(end))
}
