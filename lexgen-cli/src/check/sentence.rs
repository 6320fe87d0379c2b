//! A finding, and how its sentence names rules.

use lexgen_automata::RuleId;
use serde_json::{Value, json};

use crate::grammar::Loaded;
use crate::terminal::{quoted, shorten, visible};

pub(super) struct Finding {
    pub(super) sentence: String,
    pub(super) fields: Value,
    pub(super) family: Option<Family>,
}

/// What a finding shares with others, so that one line can stand for them all.
pub(super) struct Family {
    /// The rule that they are all about, with its line.
    pub(super) subject: String,
    /// The rule that sets this one apart.
    pub(super) member: String,
}

/// Names the rules of a grammar so that a reader can find them in the file.
#[derive(Clone, Copy)]
pub(super) struct Citer<'a>(pub(super) &'a Loaded);

impl Citer<'_> {
    /// The name of `rule`, with its line if other rules have that name too.
    pub(super) fn name(self, rule: RuleId) -> String {
        if self.is_shared(rule) { self.with_line(rule) } else { self.plain(rule) }
    }

    pub(super) fn with_line(self, rule: RuleId) -> String {
        let line = self.0.line(rule).map(|line| format!(" (line {line})"));
        self.plain(rule) + &line.unwrap_or_default()
    }

    /// A finding about `rules`. Its sentence ends with those of their lines that their names lack.
    pub(super) fn finding(self, rules: &[RuleId], sentence: String, mut fields: Value) -> Finding {
        let lines =
            |rules: &[RuleId]| Vec::from_iter(rules.iter().filter_map(|&it| self.0.line(it)));
        if !lines(rules).is_empty() {
            fields["lines"] = json!(lines(rules));
        }
        let mut unsaid: Vec<RuleId> =
            rules.iter().copied().filter(|&it| !self.is_shared(it)).collect();
        unsaid.dedup_by_key(|rule| self.0.grammar.rule(*rule).written);
        let sentence = match (&lines(&unsaid)[..], &unsaid[..]) {
            ([], _) => sentence,
            ([line], [rule]) if rules.iter().any(|&other| self.is_shared(other)) => {
                format!("{sentence} ({} is on line {line})", self.plain(*rule))
            }
            ([line], _) => format!("{sentence} (line {line})"),
            ([first, second, ..], _) => format!("{sentence} (lines {first} and {second})"),
        };
        Finding { sentence, fields, family: None }
    }

    /// The family of the findings about `subject`.
    pub(super) fn family(self, subject: RuleId, member: RuleId) -> Option<Family> {
        Some(Family { subject: self.with_line(subject), member: self.name(member) })
    }

    fn plain(self, rule: RuleId) -> String {
        visible(&self.0.name(rule)).into()
    }

    fn is_shared(self, rule: RuleId) -> bool {
        !self.0.namesakes(rule, &Vec::from_iter(self.0.grammar.rule_ids())).is_empty()
    }
}

pub(super) fn shown(text: &[u8]) -> String {
    shorten(&quoted(text), 80)
}

pub(super) fn lossy(text: &[u8]) -> String {
    String::from_utf8_lossy(text).into()
}
