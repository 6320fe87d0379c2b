//! Random input for a grammar: its own matches, near misses of them, and noise.

use std::collections::BTreeMap;

use fastrand::Rng;
use lexgen_automata::{ByteEdge, NfaState, NfaStateId, RuleId};
use lexgen_grammar::{ModeChange, ModeId, Rule, RuleKind};

use crate::Reference;
use crate::reference::Patterns;

/// Characters at the edges of classes, of case folding and of the forms of UTF-8.
const NOISE: &str =
    "  \n\n\r\t\0\x7F@`[{_0azAZ\u{80}\u{A0}éſ\u{212A}\u{7FF}\u{800}\u{2028}語\u{FEFF}😀\u{10FFFF}";

/// A source of inputs.
pub struct Texts<'a> {
    reference: &'a Reference,
    rng: Rng,
    /// The bytes that the rules mention, which are the likeliest to matter.
    telling: Vec<u8>,
}

impl<'a> Texts<'a> {
    /// The same `seed` gives the same inputs.
    pub fn new(reference: &'a Reference, seed: u64) -> Self {
        let written = reference.grammar.rules.iter().flat_map(|rule| {
            rule.text.value.iter().chain(rule.until.iter().flat_map(|until| &until.text.value))
        });
        let mut telling: Vec<u8> = written.chain(b" \n\r").copied().collect();
        telling.sort_unstable();
        telling.dedup();
        Self { reference, rng: Rng::with_seed(seed), telling }
    }

    /// An input of at least `len` bytes, but for any that are not UTF-8.
    pub fn text(&mut self, len: usize) -> Vec<u8> {
        let mut text: Vec<u8> = Vec::new();
        if self.rng.u8(..8) == 0 {
            text.extend("\u{FEFF}".as_bytes());
        }
        let flaws_in_100 = [0, 4, 15, 50][self.rng.usize(..4)];
        let skips_in_100 = [0, 30, 50][self.rng.usize(..3)];
        let mut modes = vec![ModeId::MAIN];
        while text.len() < len {
            let wants_skip = self.rng.u8(..100) < skips_in_100;
            let rule = self.pick_rule(modes[modes.len() - 1], wants_skip);
            let mut piece = rule.map(|rule| self.token(rule)).unwrap_or_default();
            if piece.is_empty() || self.rng.u8(..100) < flaws_in_100 {
                self.spoil(&mut piece);
            } else if let Some(rule) = rule {
                follow(self.rule(rule).mode_change, &mut modes);
            }
            text.extend(piece);
        }
        self.valid(text)
    }

    /// For each rule of `Main`, a match and a near miss, between blanks.
    pub fn every_rule(&mut self) -> Vec<u8> {
        let mut text: Vec<u8> = Vec::new();
        for rule in self.reference.grammar.rules_in(ModeId::MAIN) {
            if self.rule(rule).mode_change.is_none() {
                let mut piece = self.token(rule);
                text.extend(piece.iter().chain(b" "));
                // An opener with no closer would hide the other rules.
                if self.rule(rule).until.is_none() {
                    self.spoil(&mut piece);
                }
                text.extend(piece.iter().chain(b" "));
            }
        }
        self.valid(text)
    }

    /// `text` cut off at each offset from `from` on, so that every token ends the input, whole and in part.
    pub fn prefixes(&self, text: &[u8], from: usize) -> Vec<Vec<u8>> {
        let ends = (from..text.len()).filter(|&end| self.reference.can_split(text, end));
        ends.map(|end| text[..end].to_vec()).collect()
    }

    /// `text` without the bytes that the lexer cannot take.
    pub fn valid(&self, text: Vec<u8>) -> Vec<u8> {
        if !self.reference.is_text() {
            return text;
        }
        text.utf8_chunks().flat_map(|chunk| chunk.valid().bytes()).collect()
    }

    fn rule(&self, rule: RuleId) -> &'a Rule {
        self.reference.grammar.rule(rule)
    }

    /// Some rule. Patterns get their share however many literals there are.
    fn pick_rule(&mut self, mode: ModeId, wants_skip: bool) -> Option<RuleId> {
        let all = self.reference.grammar.rules_in(mode);
        if !wants_skip && self.rng.bool() {
            return self.rng.choice(all);
        }
        let kind = if wants_skip { RuleKind::Skip } else { RuleKind::Regex };
        let of_kind: Vec<RuleId> =
            all.iter().copied().filter(|&rule| self.rule(rule).kind == kind).collect();
        self.rng.choice(of_kind).or_else(|| self.rng.choice(all))
    }

    /// A match of `rule`, with its closer, and now and then with what may not follow it.
    fn token(&mut self, rule: RuleId) -> Vec<u8> {
        let (patterns, plain) = (&self.reference.patterns, self.reference.plain(rule));
        let mut piece = self.sample(patterns, rule.index());
        if let Some(forbidden) = plain.forbidden.as_ref().filter(|_| self.rng.bool()) {
            let from = if self.rng.bool() { piece.len() } else { self.rng.usize(..=piece.len()) };
            piece.splice(from.., self.sample(forbidden, 0));
        }
        if plain.closer.is_some()
            && let Some(opener) = patterns.scan(&piece, 0, &|other: RuleId| other == rule).longest
            && let Some(closer) = plain.closer_after(&piece[..opener.end])
        {
            self.close(&closer, &mut piece);
        }
        piece
    }

    /// Adds a body that is full of near misses, and a closer for each opener.
    fn close(&mut self, closer: &Patterns, text: &mut Vec<u8>) {
        let mut open = 1;
        while open > 0 {
            let mut piece = self.sample(closer, 0);
            match self.rng.u8(..12) {
                0..4 => {
                    open -= 1;
                    let pattern = &closer.list[0];
                    text.extend(pattern.at_line_start().then_some(b'\n'));
                    piece.extend(pattern.guard().line_end.then_some(b'\n'));
                }
                4 | 5 if closer.list.len() > 1 => {
                    (piece, open) = (self.sample(closer, 1), open + 1)
                }
                4..7 => piece.truncate(piece.len().saturating_sub(1)),
                7 => piece = piece.split_off(piece.len().min(1)),
                8 => piece = vec![self.telling[self.rng.usize(..self.telling.len())]],
                // Enough for a step of the vector search.
                9 => piece = vec![b' '; self.rng.usize(..40)],
                _ => self.spoil(&mut piece),
            }
            text.extend(piece);
        }
    }

    /// A random walk to the end of a pattern. It repeats its choices for a while, to make long loops.
    fn sample(&mut self, patterns: &Patterns, index: usize) -> Vec<u8> {
        let mut state = patterns.firsts()[index];
        let repeats_until = [0, 0, 0, 10, 20, 40, 150][self.rng.usize(..7)];
        let repeats_until = self.rng.usize(..=repeats_until);
        let prefers_ascii = self.rng.u8(..4) > 0;
        let mut chosen: BTreeMap<NfaStateId, NfaStateId> = BTreeMap::new();
        let mut piece: Vec<u8> = Vec::new();
        for _ in 0..2000 {
            let next = match patterns.nfa.state(state) {
                NfaState::Split(targets) => {
                    let earlier = chosen.get(&state).filter(|_| piece.len() < repeats_until);
                    earlier.or_else(|| self.rng.choice(targets)).copied()
                }
                NfaState::Bytes(edges) => self.step(edges, prefers_ascii).map(|(byte, to)| {
                    piece.push(byte);
                    to
                }),
                _ => None,
            };
            let Some(next) = next else { break };
            chosen.insert(state, next);
            state = next;
        }
        piece
    }

    fn step(&mut self, edges: &[ByteEdge], prefers_ascii: bool) -> Option<(u8, NfaStateId)> {
        let ascii: Vec<&ByteEdge> =
            edges.iter().filter(|edge| prefers_ascii && edge.first.is_ascii()).collect();
        let edge = self.rng.choice(ascii).or_else(|| self.rng.choice(edges))?;
        let range = edge.first..=edge.last;
        let byte = match self.rng.u8(..8) {
            0 => edge.first,
            1 => edge.last,
            2..5 => self.rng.u8(range),
            _ => {
                let mut tries = (0..8).map(|_| self.telling[self.rng.usize(..self.telling.len())]);
                tries.find(|byte| range.contains(byte)).unwrap_or(edge.first)
            }
        };
        Some((byte, edge.to))
    }

    fn spoil(&mut self, piece: &mut Vec<u8>) {
        let at = self.rng.usize(..=piece.len());
        match self.rng.u8(..7) {
            0 => piece.truncate(at),
            1 => piece.truncate(piece.len().saturating_sub(1)),
            2 if at < piece.len() => piece[at] ^= 0x20,
            3 if at < piece.len() => piece[at] = piece[at].wrapping_add([1, 255][at % 2]),
            // An opening over and over is what makes scans overshoot and meet.
            4 if at > 0 => *piece = piece[..at.min(6)].repeat(self.rng.usize(2..16)),
            5 => piece.insert(at, self.telling[self.rng.usize(..self.telling.len())]),
            _ => {
                let noise = self.rng.choice(NOISE.chars().collect::<Vec<char>>());
                piece.splice(at..at, String::from_iter(noise).into_bytes());
            }
        }
    }
}

/// Guesses the mode that a lexer is in, so that most pieces fit.
fn follow(change: Option<ModeChange>, modes: &mut Vec<ModeId>) {
    let pushed = modes.len() - 1;
    match change {
        Some(ModeChange::Push(mode)) => modes.push(mode),
        Some(ModeChange::Switch(mode)) => modes[pushed] = mode,
        Some(ModeChange::Pop | ModeChange::PopLenient) => modes.truncate(pushed.max(1)),
        None => {}
    }
}
