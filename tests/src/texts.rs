//! Random input for a grammar: its own matches, near misses of them, and noise.

use std::collections::BTreeMap;

use fastrand::Rng;
use lexgen_automata::{ByteEdge, NfaState, NfaStateId};
use lexgen_grammar::{ModeChange, ModeId, Rule, RuleKind};

use crate::Reference;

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
        let written = reference.grammar.rules.iter().flat_map(|rule| &rule.text.value);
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
            let first = self.pick_rule(modes[modes.len() - 1], wants_skip);
            let mut piece = first.map(|first| self.sample(first)).unwrap_or_default();
            if piece.is_empty() || self.rng.u8(..100) < flaws_in_100 {
                self.spoil(&mut piece);
            } else if let Some(first) = first {
                follow(self.rule_of(first).mode_change, &mut modes);
            }
            text.extend(piece);
        }
        self.valid(text)
    }

    /// For each rule of `Main`, a match and a near miss, between blanks.
    pub fn every_rule(&mut self) -> Vec<u8> {
        let mut text: Vec<u8> = Vec::new();
        for &first in self.firsts(ModeId::MAIN) {
            if self.rule_of(first).mode_change.is_none() {
                let mut piece = self.sample(first);
                text.extend(piece.iter().chain(b" "));
                self.spoil(&mut piece);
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

    fn firsts(&self, mode: ModeId) -> &'a [NfaStateId] {
        self.reference.nfa.start(self.reference.entries[mode.0].line_start)
    }

    fn rule_of(&self, state: NfaStateId) -> &'a Rule {
        self.reference.grammar.rule(self.reference.nfa.owner(state))
    }

    /// The first state of some rule. Patterns get their share however many literals there are.
    fn pick_rule(&mut self, mode: ModeId, wants_skip: bool) -> Option<NfaStateId> {
        let all = self.firsts(mode);
        if !wants_skip && self.rng.bool() {
            return self.rng.choice(all).copied();
        }
        let kind = if wants_skip { RuleKind::Skip } else { RuleKind::Regex };
        let of_kind: Vec<&NfaStateId> =
            all.iter().filter(|&&first| self.rule_of(first).kind == kind).collect();
        self.rng.choice(of_kind).or_else(|| self.rng.choice(all)).copied()
    }

    /// A random walk to the end of a rule. It repeats its choices for a while, to make long loops.
    fn sample(&mut self, mut state: NfaStateId) -> Vec<u8> {
        let repeats_until = [0, 0, 0, 10, 20, 40, 150][self.rng.usize(..7)];
        let repeats_until = self.rng.usize(..=repeats_until);
        let prefers_ascii = self.rng.u8(..4) > 0;
        let mut chosen: BTreeMap<NfaStateId, NfaStateId> = BTreeMap::new();
        let mut piece: Vec<u8> = Vec::new();
        for _ in 0..2000 {
            let next = match self.reference.nfa.state(state) {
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
