//! The matching rules read plainly, on NFA simulation. No DFA, table or runtime code takes part.

mod closer;
mod left;
mod pass;
mod patterns;
mod rule;

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use lexgen::__private::Recovery;
use lexgen::Span;
use lexgen_automata::RuleId;
use lexgen_grammar::{Grammar, Rule, RuleKind};

pub(crate) use self::patterns::Patterns;
pub(crate) use self::rule::PlainRule;

const MARK: &[u8] = "\u{FEFF}".as_bytes();

/// A token or an error, as far as the matching rules fix it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A variant, by name, and with any named fields as `Debug` shows them.
    Token(String),
    /// No rule matches. The offset is where the last of them gave up.
    Unmatched(usize),
    /// The same, where a rule may give up early since its `not_followed_by` bars its `followed_by`.
    UnmatchedWithin(RangeInclusive<usize>),
    /// A `pop` with nothing pushed.
    NothingToPop,
    /// A `push` past the limit.
    TooDeep,
    /// The input ends inside this mode, which was entered at this offset.
    Unclosed(String, usize),
    /// An error of a callback or an adaptor, by the name of its kind. The reference gives none.
    OtherError(String),
}

/// One item that a lexer must give.
#[derive(Clone, Debug)]
pub struct Expected {
    /// What it is.
    pub kind: Kind,
    /// What it covers.
    pub span: Span,
    /// So many bytes settle it. One more than there are means that it takes the end of input.
    pub decided_by: usize,
}

/// A slow lexer. It runs no callbacks, so those of its grammar must leave their tokens as they are.
pub struct Reference {
    /// One rule for each attribute, whose pattern is no opener and has no long `not_followed_by`.
    pub(crate) grammar: Grammar,
    /// Those patterns.
    pub(crate) patterns: Patterns,
    /// The rest of each rule.
    rules: Vec<PlainRule>,
}

impl Reference {
    /// The reference for a grammar that is within the limits.
    pub fn new(mut grammar: Grammar) -> Self {
        let is_pattern = |rule: &Rule| rule.kind != RuleKind::Token;
        grammar.rules.sort_by_key(|rule| (Reverse(rule.priority), is_pattern(rule), rule.written));
        grammar.rules.dedup_by_key(|rule| rule.written);
        let is_text = !grammar.settings.bytes;
        let rules = grammar.rules.iter_mut().map(|rule| PlainRule::take_apart(rule, is_text));
        let rules: Vec<PlainRule> = rules.collect();
        let patterns = Patterns::new(grammar.rules.iter().map(|it| it.pattern.clone()), is_text);
        Self { grammar, patterns, rules }
    }

    /// Whether the input is UTF-8 and not bytes.
    pub fn is_text(&self) -> bool {
        !self.grammar.settings.bytes
    }

    /// Whether a byte-order mark at the start is passed over if no rule matches it.
    pub fn skips_mark(&self) -> bool {
        self.is_text() && !self.grammar.settings.keeps_mark
    }

    /// Whether the reference can tell every span.
    ///
    /// For a rule with both `followed_by` and `not_followed_by`, it does not know where a failed
    /// scan ends, which is the span under `recover = token`, nor which split a lazy repeat prefers.
    pub fn fixes_spans(&self) -> bool {
        let spans_scans = self.grammar.settings.recovery == Recovery::Token;
        let mut with_both = self.grammar.rule_ids().filter(|&id| self.has_both_contexts(id));
        with_both.all(|id| !spans_scans && !self.grammar.rule(id).pattern.is_lazy())
    }

    /// Every token and error in `input`.
    pub fn lex(&self, input: &[u8]) -> Vec<Expected> {
        pass::lex(self, input)
    }

    pub(crate) fn can_split(&self, input: &[u8], at: usize) -> bool {
        self.patterns.can_split(input, at)
    }

    pub(crate) fn plain(&self, rule: RuleId) -> &PlainRule {
        &self.rules[rule.index()]
    }

    fn has_both_contexts(&self, rule: RuleId) -> bool {
        self.plain(rule).forbidden.is_some() && self.grammar.rule(rule).pattern.cut().is_some()
    }
}
