//! What NFA and DFA simulation share: where a match starts, and how the longest one is kept.

use crate::{Guard, RuleId, StartId};

/// The two start states of a set of rules, such as a mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    /// Holds every rule of the set.
    pub line_start: StartId,
    /// Leaves out the rules that begin with `^`.
    pub mid_line: StartId,
}

impl Entry {
    /// The entry that was added first: the only one of [`Nfa::new`](crate::Nfa::new).
    pub const FIRST: Self = Self { line_start: StartId::new(0), mid_line: StartId::new(1) };

    /// The start for a match at offset `at`. LF, CRLF and a lone CR each end a line.
    pub fn start_at(self, text: &[u8], at: usize) -> StartId {
        match (&text[..at], &text[at..]) {
            ([.., b'\r'], [b'\n', ..]) => self.mid_line,
            ([] | [.., b'\n' | b'\r'] | [0xEF, 0xBB, 0xBF], _) => self.line_start,
            _ => self.mid_line,
        }
    }
}

/// The longest match at some offset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Match {
    /// The rule that won.
    pub rule: RuleId,
    /// The offset after the match. It includes any trailing context.
    pub end: usize,
}

impl Match {
    /// The match of the first of `rules` whose guard holds at `end`.
    pub(crate) fn first_allowed(
        rules: impl IntoIterator<Item = RuleId>,
        guards: &[Guard],
        text: &[u8],
        end: usize,
    ) -> Option<Self> {
        let rule = rules.into_iter().find(|rule| guards[rule.index()].holds(text, end))?;
        Some(Self { rule, end })
    }
}
