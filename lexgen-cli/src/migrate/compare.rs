//! Compares the DFAs of two grammars, and finds the errors that end elsewhere than in logos.

use std::collections::{HashSet, VecDeque};

use lexgen_automata::analysis::shortest_difference;
use lexgen_automata::{Dfa, DfaStateId, RuleId, StartId};
use lexgen_grammar::{Automata, Grammar, Rule};

/// The first start of a grammar is that for a place where no left context holds.
const MID_LINE: StartId = StartId::new(0);
/// One of each kind of thing after a match that the assertions of either grammar can tell apart.
const FOLLOWERS: [&str; 6] = ["", " ", "a", "\n", "\r", "é"];

/// For each of the [`FOLLOWERS`], a DFA whose states hold just the rule that wins before it.
pub(super) struct Winners([Dfa; FOLLOWERS.len()]);

/// A text that two grammars give to different rules.
pub(super) struct Difference {
    pub(super) text: Vec<u8>,
    /// What comes after it. The empty text is the end of input.
    pub(super) follower: &'static str,
    pub(super) winners: [Option<usize>; 2],
}

impl Winners {
    /// The winners are numbered by `number`. No rule may look at the text before the end of its match.
    pub(super) fn new(
        grammar: &Grammar,
        automata: &Automata,
        number: impl Fn(&Rule) -> usize,
    ) -> Self {
        Self::of_dfa(&automata.minimal.dfa, |rule| number(grammar.rule(rule)))
    }

    pub(super) fn of_dfa(dfa: &Dfa, number: impl Fn(RuleId) -> usize) -> Self {
        Self(FOLLOWERS.map(|follower| {
            let mut winners = dfa.clone();
            for state in dfa.states() {
                let winner = winner_before(dfa, state, follower.as_bytes()).map(&number);
                winners.set_candidates(state, Vec::from_iter(winner.map(RuleId::new)));
            }
            winners
        }))
    }

    /// For each of the `rules`, a shortest text that it wins in only one of the two.
    pub(super) fn differences(&self, other: &Self, rules: usize) -> Vec<Difference> {
        let start = MID_LINE;
        let mut found: Vec<Difference> = Vec::new();
        for (follower, (one, other)) in FOLLOWERS.into_iter().zip(self.0.iter().zip(&other.0)) {
            if shortest_difference((one, start), (other, start)).is_none() {
                continue;
            }
            for rule in (0..rules).map(RuleId::new) {
                let shares = [one, other].map(|dfa| only(dfa, rule));
                let Some(text) = shortest_difference((&shares[0], start), (&shares[1], start))
                else {
                    continue;
                };
                let winner = |dfa: &Dfa| dfa.candidates(state_after(dfa, &text)).first().copied();
                let winners = [one, other].map(|dfa| winner(dfa).map(RuleId::index));
                if found.iter().all(|known| known.winners != winners) {
                    found.push(Difference { text, follower, winners });
                }
            }
        }
        found
    }
}

/// `dfa` with no winner but `rule`.
fn only(dfa: &Dfa, rule: RuleId) -> Dfa {
    let mut share = dfa.clone();
    for state in dfa.states().filter(|&state| dfa.candidates(state) != [rule]) {
        share.set_candidates(state, Vec::new());
    }
    share
}

fn winner_before(dfa: &Dfa, state: DfaStateId, follower: &[u8]) -> Option<RuleId> {
    dfa.candidates(state).iter().copied().find(|&rule| dfa.guard(rule).holds(follower, 0))
}

fn start(dfa: &Dfa) -> DfaStateId {
    dfa.start(MID_LINE)
}

fn state_after(dfa: &Dfa, text: &[u8]) -> DfaStateId {
    text.iter().fold(start(dfa), |state, &byte| dfa.next(state, byte))
}

/// A character of ASCII that begins no token.
pub(super) fn unmatched_text(dfa: &Dfa) -> Option<Vec<u8>> {
    let mut characters = (b'!'..=b'~').chain(0..b'!');
    characters.find(|&byte| dfa.next(start(dfa), byte).is_dead()).map(|byte| vec![byte])
}

/// A shortest text on which a scan fails inside a character that is not its first, and that character's offset.
pub(super) fn rounded_error(dfa: &Dfa) -> Option<(Vec<u8>, usize)> {
    let mut pending: VecDeque<(DfaStateId, Vec<u8>, usize)> = [(start(dfa), Vec::new(), 0)].into();
    let mut seen: HashSet<(DfaStateId, bool, Option<u8>)> = HashSet::new();
    while let Some((state, text, whole)) = pending.pop_front() {
        // Letters come first, which makes the example easy to read.
        for byte in (b'a'..=u8::MAX).chain((0..b'a').rev()) {
            let (next, mut longer) = (dfa.next(state, byte), [&text[..], &[byte]].concat());
            let now_whole = match str::from_utf8(&longer) {
                _ if winner_before(dfa, state, &[byte]).is_some() => continue,
                Ok(_) => longer.len(),
                Err(error) if error.error_len().is_none() => whole,
                Err(_) => continue,
            };
            if next.is_dead() && (1..text.len()).contains(&whole) {
                longer.resize(whole + longer[whole].leading_ones() as usize, 0x80);
                return Some((longer, whole));
            }
            // Which bytes may come next depends on a lead byte.
            let lead = (byte >= 0xC0).then_some(byte);
            if !next.is_dead() && seen.insert((next, now_whole > 0, lead)) {
                pending.push_back((next, longer, now_whole));
            }
        }
    }
    None
}
