//! The matching rules read plainly, on NFA simulation. No DFA, table or runtime code takes part.

use std::cmp::Reverse;

use lexgen::__private::Recovery;
use lexgen::{MAX_MODE_DEPTH, Span};
use lexgen_automata::{Cut, Entry, Match, Nfa, NfaBuilder, NfaState, NfaStateId, RuleId, StartId};
use lexgen_grammar::{Grammar, ModeChange, ModeId, Rule, RuleKind, VariantId};

use crate::captures::{Captures, Shape};

/// A token or an error, as far as the matching rules fix it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A variant, by name, and with any named fields as `Debug` shows them.
    Token(String),
    /// No rule matches. The offset is where the last of them gave up.
    Unmatched(usize),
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
    pub(crate) grammar: Grammar,
    pub(crate) nfa: Nfa,
    pub(crate) entries: Vec<Entry>,
    /// For each rule with trailing context, the starts of its token and of its context.
    parts: Vec<Option<[StartId; 2]>>,
    /// For each rule with named fields, what finds their groups.
    captures: Vec<Option<Captures>>,
    /// For each state, whether some text leads from it to a match. An empty class can bar the way.
    can_match: Vec<bool>,
}

impl Reference {
    /// The reference for a grammar that is within the limits.
    pub fn new(mut grammar: Grammar) -> Self {
        let is_pattern = |rule: &Rule| rule.kind != RuleKind::Token;
        grammar.rules.sort_by_key(|rule| (Reverse(rule.priority), is_pattern(rule), rule.written));
        let mut builder = NfaBuilder::default();
        for rule in &grammar.rules {
            builder.add_rule(&rule.pattern).expect("a rule within the limits");
        }
        let entries = grammar.mode_ids().map(|it| builder.add_entry(&grammar.rules_in(it)));
        let entries: Vec<Entry> = entries.collect();
        let parts = grammar.rule_ids().map(|id| {
            let pattern = &grammar.rule(id).pattern;
            pattern.cut().map(|_| builder.add_parts(id, pattern).expect("parts within the limits"))
        });
        let (parts, nfa) = (parts.collect(), builder.finish());
        let captures = grammar.rules.iter().map(|rule| {
            (!grammar.fields_of(rule).is_empty()).then(|| Captures::new(&rule.pattern))
        });
        Self {
            can_match: can_match(&nfa),
            captures: captures.collect(),
            parts,
            nfa,
            entries,
            grammar,
        }
    }

    /// Whether the input is UTF-8 and not bytes.
    pub fn is_text(&self) -> bool {
        !self.grammar.settings.bytes
    }

    /// Whether a byte-order mark at the start is passed over if no rule matches it.
    pub fn skips_mark(&self) -> bool {
        self.is_text() && !self.grammar.settings.keeps_mark
    }

    /// Every token and error in `input`.
    pub fn lex(&self, input: &[u8]) -> Vec<Expected> {
        let modes = vec![(ModeId::MAIN, (ModeId::MAIN, 0))];
        let mut pass = Pass { reference: self, input, modes, items: Vec::new(), decided_by: 0 };
        let mut at = 0;
        while at < input.len() {
            at = pass.item_at(at);
        }
        pass.finish()
    }

    /// The offset after the character at `at`, or after the byte.
    fn after_unit(&self, input: &[u8], at: usize) -> usize {
        (at + 1..).find(|&end| self.can_split(input, end)).expect("the input ends")
    }

    pub(crate) fn can_split(&self, input: &[u8], at: usize) -> bool {
        !self.is_text() || input.get(at).is_none_or(|byte| byte & 0xC0 != 0x80)
    }

    /// Follows every rule of `entry` from `start` for as long as one goes on.
    fn scan(&self, entry: Entry, input: &[u8], start: usize) -> Scan {
        let mut run = self.nfa.run(entry.start_at(input, start));
        let mut scan = Scan { longest: None, stopped_at: start, looked_to: start };
        for at in start..=input.len() {
            if !run.states().iter().any(|state| self.can_match[state.index()]) {
                break;
            }
            if self.can_split(input, at) {
                scan.stopped_at = at;
            }
            for rule in self.nfa.accepted(run.states()) {
                let guard = self.grammar.rule(rule).pattern.guard();
                if !guard.is_none() {
                    // Among bytes too, a guard may ask for a whole character.
                    let lead = input.get(at).map_or(0, |byte| byte.leading_ones() as usize);
                    scan.looked_to = scan.looked_to.max(at + lead.clamp(1, 4));
                }
                if guard.holds(input, at) {
                    scan.longest = Some(Match { rule, end: at });
                    break;
                }
            }
            if run.states().iter().any(|&it| matches!(self.nfa.state(it), NfaState::Bytes(_))) {
                scan.looked_to = scan.looked_to.max(self.after_unit(input, at));
            }
            input.get(at).inspect(|&&byte| run.step(byte));
        }
        scan
    }

    /// The length of the token in a match of `rule`, found by trying every split.
    fn token_len(&self, rule: RuleId, matched: &[u8]) -> usize {
        let Some([token, context]) = self.parts[rule.index()] else { return matched.len() };
        let mut splits = (1..=matched.len()).filter(|&len| {
            self.accepts(token, &matched[..len]) && self.accepts(context, &matched[len..])
        });
        let is_lazy = self.grammar.rule(rule).pattern.cut() == Some(Cut::Shortest);
        if is_lazy { splits.next() } else { splits.next_back() }.expect("a match has a split")
    }

    fn accepts(&self, start: StartId, text: &[u8]) -> bool {
        let mut run = self.nfa.run(start);
        let lives = text.iter().all(|&byte| {
            run.step(byte);
            !run.states().is_empty()
        });
        lives && self.nfa.accepted(run.states()).next().is_some()
    }

    /// The token that `rule` gives for `text`. A `skip` rule gives none.
    fn token_of(&self, rule: RuleId, text: &[u8]) -> Option<Kind> {
        let variant = self.grammar.variant(self.grammar.rule(rule).variant?);
        let group = |name: &str| self.captures[rule.index()].as_ref()?.group(text, name);
        Some(Kind::Token(Shape::of(variant).show(self.is_text(), group)))
    }

    fn token(&self, variant: VariantId) -> Kind {
        Kind::Token(self.grammar.variant(variant).plain_name())
    }
}

fn can_match(nfa: &Nfa) -> Vec<bool> {
    let mut known = vec![false; nfa.state_count()];
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for index in 0..known.len() {
            let can = match nfa.state(NfaStateId::new(index)) {
                NfaState::Bytes(edges) => edges.iter().any(|edge| known[edge.to.index()]),
                NfaState::Split(targets) => targets.iter().any(|to| known[to.index()]),
                other => *other == NfaState::Accept,
            };
            changed |= std::mem::replace(&mut known[index], can) != can;
        }
    }
    known
}

struct Scan {
    longest: Option<Match>,
    stopped_at: usize,
    looked_to: usize,
}

/// The lexing of one input.
struct Pass<'a> {
    reference: &'a Reference,
    input: &'a [u8],
    /// Each open mode, with the mode and the place of its push. The current one is last.
    modes: Vec<(ModeId, (ModeId, usize))>,
    items: Vec<Expected>,
    decided_by: usize,
}

impl Pass<'_> {
    /// Lexes what begins at `start`, and returns its end.
    fn item_at(&mut self, start: usize) -> usize {
        const MARK: &[u8] = "\u{FEFF}".as_bytes();
        let scan = self.scan(start);
        match scan.longest {
            Some(found) => self.matched(start, found),
            None if start == 0 && self.reference.skips_mark() && self.input.starts_with(MARK) => {
                MARK.len()
            }
            None => self.unmatched(start, scan.stopped_at),
        }
    }

    fn scan(&mut self, start: usize) -> Scan {
        let entry = self.reference.entries[self.modes[self.modes.len() - 1].0.0];
        let scan = self.reference.scan(entry, self.input, start);
        let first_unit = self.reference.after_unit(self.input, start);
        self.decided_by = self.decided_by.max(scan.looked_to).max(first_unit);
        scan
    }

    fn matched(&mut self, start: usize, found: Match) -> usize {
        let reference = self.reference;
        let rule = reference.grammar.rule(found.rule);
        let end = start + reference.token_len(found.rule, &self.input[start..found.end]);
        let error = rule.mode_change.and_then(|change| self.change_mode(change, start).err());
        if let Some(kind) =
            error.or_else(|| reference.token_of(found.rule, &self.input[start..end]))
        {
            self.give(kind, start..end);
        }
        end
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

    fn unmatched(&mut self, start: usize, stopped_at: usize) -> usize {
        let reference = self.reference;
        let mut end = reference.after_unit(self.input, start);
        if reference.grammar.settings.recovery == Recovery::Token {
            end = end.max(stopped_at);
        } else if reference.grammar.settings.recovery == Recovery::Run {
            while self.scan(end).longest.is_none() && end < self.input.len() {
                end = reference.after_unit(self.input, end);
            }
        }
        let fallback = reference.grammar.fallback.map(|variant| reference.token(variant));
        self.give(fallback.unwrap_or(Kind::Unmatched(stopped_at)), start..end);
        end
    }

    fn finish(mut self) -> Vec<Expected> {
        let (grammar, end) = (&self.reference.grammar, self.input.len());
        self.decided_by = end + 1;
        if let [_, .., (_, (mode, entered_at))] = self.modes[..] {
            self.give(Kind::Unclosed(grammar.modes[mode.0].to_string(), entered_at), end..end);
        }
        if let Some(variant) = grammar.end {
            self.give(self.reference.token(variant), end..end);
        }
        self.items
    }

    fn give(&mut self, kind: Kind, span: Span) {
        self.items.push(Expected { kind, span, decided_by: self.decided_by });
    }
}
