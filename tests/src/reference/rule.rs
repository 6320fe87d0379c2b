//! The parts of a rule that the reference reads from their texts, each on its own.

use lexgen_automata::{Pattern, Syntax, fold_ascii_case};
use lexgen_grammar::{Case, Rule, RuleParts};

use super::Patterns;
use super::closer::PlainCloser;
use crate::captures::Captures;

/// All of a rule that is not in its pattern.
pub(crate) struct PlainRule {
    /// What finds its groups, if it has any.
    pub(super) captures: Option<Captures>,
    /// `not_followed_by`, unless that is a class which the pattern has as its guard.
    pub(crate) forbidden: Option<Patterns>,
    pub(crate) closer: Option<PlainCloser>,
}

impl PlainRule {
    /// Leaves `rule` with a pattern that holds none of the parts which are returned.
    pub(super) fn take_apart(rule: &mut Rule, is_text: bool) -> Self {
        let (mut forbidden, mut closer) = (None, None);
        if let Some(parts) = rule.parts.take() {
            let RuleParts { pattern, not_followed_by, until, case } = *parts;
            rule.pattern = pattern;
            if let Some((text, syntax)) = not_followed_by {
                let text = in_case(&text, case);
                // A lazy pattern stops where its guard holds, so it has to know of a class.
                match rule.pattern.clone().not_followed_by(&text, syntax) {
                    Ok(guarded) if guarded.cut().is_none() => rule.pattern = guarded,
                    _ => forbidden = Some(Patterns::new([parse(&text, syntax)], is_text)),
                }
            }
            let is_nested = rule.until.as_ref().is_some_and(|it| it.nested.is_some());
            let opener = is_nested.then(|| rule.pattern.clone());
            closer = until.map(|(text, syntax)| PlainCloser::new(&text, syntax, case, opener));
        }
        let has_groups = rule.pattern.__body().properties().explicit_captures_len() > 0;
        Self { captures: has_groups.then(|| Captures::new(&rule.pattern)), forbidden, closer }
    }

    /// The text of the group `name` in `text`, which the rule's pattern matches.
    pub(super) fn group<'t>(&self, text: &'t [u8], name: &str) -> Option<&'t [u8]> {
        self.captures.as_ref()?.group(text, name)
    }
}

pub(super) fn in_case(text: &str, case: Case) -> String {
    if case == Case::Ascii { fold_ascii_case(text) } else { text.to_owned() }
}

pub(super) fn parse(text: &str, syntax: Syntax) -> Pattern {
    Pattern::parse_anchored(text, syntax).unwrap_or_else(|error| panic!("{text}: {error}"))
}
