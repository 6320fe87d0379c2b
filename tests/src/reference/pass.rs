//! The lexing of one input: which rule wins, and what follows from that.

use lexgen::__private::Recovery;
use lexgen::{MAX_MODE_DEPTH, Span};
use lexgen_automata::{BODY, Match, RuleId};
use lexgen_grammar::{ModeChange, ModeId, VariantId};

use super::patterns::{Judge, Scan};
use super::{Expected, Kind, MARK, Reference, left};
use crate::captures::Shape;

pub(super) fn lex(reference: &Reference, input: &[u8]) -> Vec<Expected> {
    let modes = vec![(ModeId::MAIN, (ModeId::MAIN, 0))];
    let mut pass =
        Pass { reference, input, modes, previous: None, items: Vec::new(), decided_by: 0 };
    let mut at = 0;
    while at < input.len() {
        at = pass.item_at(at);
    }
    pass.finish()
}

struct Pass<'a> {
    reference: &'a Reference,
    input: &'a [u8],
    /// Each open mode, with the mode and the place of its push. The current one is last.
    modes: Vec<(ModeId, (ModeId, usize))>,
    previous: Option<VariantId>,
    items: Vec<Expected>,
    decided_by: usize,
}

/// The rules at one place.
struct Contest<'a> {
    reference: &'a Reference,
    input: &'a [u8],
    start: usize,
    /// For each rule, whether its mode and its left context let it compete.
    entered: Vec<bool>,
}

impl Contest<'_> {
    /// Where the token ends in a match of `rule` up to `end`, and how far it took to look.
    /// There is no such place if a forbidden text follows each.
    fn token_end(&self, rule: RuleId, end: usize) -> (Option<usize>, usize) {
        let Self { reference, input, start, .. } = *self;
        let mut looked_to = 0;
        let token_end = reference.patterns.splits(rule, input, start, end).find(|&at| {
            reference.plain(rule).forbidden.as_ref().is_none_or(|forbidden| {
                let scan = reference.scan_anchored(forbidden, input, at);
                looked_to = looked_to.max(scan.looked_to).max(forbidden.after_unit(input, end));
                scan.longest.is_none()
            })
        });
        (token_end, looked_to)
    }
}

impl Judge for Contest<'_> {
    fn competes(&self, rule: RuleId, longest: Option<Match>) -> bool {
        let has_opened = longest.is_some_and(|it| self.is_opener(it.rule));
        self.entered[rule.index()] && (self.is_opener(rule) || !has_opened)
    }

    fn allows(&self, rule: RuleId, end: usize) -> (bool, usize) {
        if self.reference.plain(rule).forbidden.is_none() {
            return (true, 0);
        }
        let (token_end, looked_to) = self.token_end(rule, end);
        (token_end.is_some(), looked_to)
    }

    fn is_opener(&self, rule: RuleId) -> bool {
        self.reference.plain(rule).closer.is_some()
    }
}

impl<'a> Pass<'a> {
    /// Lexes what begins at `start`, and returns its end.
    fn item_at(&mut self, start: usize) -> usize {
        let (contest, scan) = self.scan(start);
        match scan.longest {
            Some(Match { rule, end }) => {
                self.matched(rule, start..contest.token_end(rule, end).0.expect("a split"))
            }
            None if start == 0 && self.reference.skips_mark() && self.input.starts_with(MARK) => {
                MARK.len()
            }
            None => self.unmatched(start, &scan),
        }
    }

    fn scan(&mut self, start: usize) -> (Contest<'a>, Scan) {
        let Self { reference, input, previous, .. } = *self;
        let (mode, patterns) = (self.modes[self.modes.len() - 1].0, &reference.patterns);
        let entered = reference.grammar.rules.iter().map(|rule| {
            rule.modes.contains(&mode)
                && (rule.after.is_empty() || previous.is_some_and(|it| rule.after.contains(&it)))
                && previous.is_none_or(|it| !rule.not_after.contains(&it))
                && reference.may_begin(&rule.pattern, input, start)
        });
        let contest = Contest { reference, input, start, entered: entered.collect() };
        let scan = patterns.scan(input, start, &contest);
        let first = left::looked_to(patterns, input, start);
        self.decided_by = self.decided_by.max(scan.looked_to).max(first);
        (contest, scan)
    }

    /// Gives the token of the rule `id`, whose pattern covers `head`, and returns its end.
    fn matched(&mut self, id: RuleId, head: Span) -> usize {
        let Self { reference, input, .. } = *self;
        let (rule, plain) = (reference.grammar.rule(id), reference.plain(id));
        let (mut span, mut body) = (head.clone(), None);
        if let Some(patterns) = plain.closer_after(&input[head.clone()]) {
            let (closer, looked_to) = reference.find_closer(&patterns, input, head.end);
            self.decided_by = self.decided_by.max(looked_to);
            let Some(closer) = closer else {
                return self.give_error(Kind::Unmatched(input.len()), span.start..input.len());
            };
            (span.end, body) = (closer.end, Some(&input[head.end..closer.start]));
        }
        if let Some(Err(kind)) = rule.mode_change.map(|it| self.change_mode(it, span.start)) {
            return self.give_error(kind, span);
        }
        let Some(variant) = rule.variant else { return span.end };
        let group = |name: &str| {
            body.filter(|_| name == BODY).or_else(|| plain.group(&input[head.clone()], name))
        };
        let shown = Shape::of(reference.grammar.variant(variant)).show(reference.is_text(), group);
        self.note(Some(variant));
        self.give(Kind::Token(shown), span)
    }

    fn change_mode(&mut self, change: ModeChange, at: usize) -> Result<(), Kind> {
        let pushed = self.modes.len() - 1;
        match change {
            ModeChange::Push(_) if pushed == MAX_MODE_DEPTH => return Err(Kind::TooDeep),
            ModeChange::Pop if pushed == 0 => return Err(Kind::NothingToPop),
            ModeChange::Push(mode) => self.modes.push((mode, (mode, at))),
            ModeChange::Pop | ModeChange::PopLenient => self.modes.truncate(pushed.max(1)),
            ModeChange::Switch(mode) => self.modes[pushed].0 = mode,
        }
        Ok(())
    }

    fn unmatched(&mut self, start: usize, scan: &Scan) -> usize {
        let Self { reference, input, .. } = *self;
        let grammar = &reference.grammar;
        let stop = |id: RuleId| scan.stopped_at[id.index()];
        let latest = grammar.rule_ids().map(stop).fold(start, usize::max);
        let sure = grammar.rule_ids().filter(|&id| !reference.has_both_contexts(id));
        let earliest = sure.map(stop).fold(start, usize::max);

        // A run ends where the next item is a token, and that item comes after this one.
        self.note(grammar.fallback);
        let mut end = reference.patterns.after_unit(input, start);
        if grammar.settings.recovery == Recovery::Token {
            end = end.max(latest);
        } else if grammar.settings.recovery == Recovery::Run {
            while self.scan(end).1.longest.is_none() && end < input.len() {
                end = reference.patterns.after_unit(input, end);
            }
        }
        let kind = match grammar.fallback {
            Some(variant) => self.token(variant),
            None if earliest == latest => Kind::Unmatched(latest),
            None => Kind::UnmatchedWithin(earliest..=latest),
        };
        self.give(kind, start..end)
    }

    fn finish(mut self) -> Vec<Expected> {
        let (grammar, end) = (&self.reference.grammar, self.input.len());
        self.decided_by = end + 1;
        if let [_, .., (_, (mode, entered_at))] = self.modes[..] {
            self.give(Kind::Unclosed(grammar.modes[mode.0].to_string(), entered_at), end..end);
        }
        if let Some(variant) = grammar.end {
            self.give(self.token(variant), end..end);
        }
        self.items
    }

    fn token(&self, variant: VariantId) -> Kind {
        Kind::Token(self.reference.grammar.variant(variant).plain_name())
    }

    /// Notes a token, or with `None` an error, as the previous item. Trivia does not count.
    fn note(&mut self, variant: Option<VariantId>) {
        if variant.is_none_or(|it| !self.reference.grammar.variant(it).is_trivia) {
            self.previous = variant;
        }
    }

    fn give_error(&mut self, kind: Kind, span: Span) -> usize {
        self.note(None);
        self.give(kind, span)
    }

    /// Adds an item, and returns its end.
    fn give(&mut self, kind: Kind, span: Span) -> usize {
        self.items.push(Expected { kind, span: span.clone(), decided_by: self.decided_by });
        span.end
    }
}
