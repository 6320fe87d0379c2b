//! Cuts the minimal DFA down to the part that is worth code. The rest is cold: the table lexes it.

use lexgen_automata::{ClassId, Dfa, DfaStateId, RuleId};

/// With more states than this that only bytes beyond ASCII lead to, all of those are cold.
const MOST_NON_ASCII_STATES: usize = 32;

/// A copy of the minimal DFA, to be edited and minimised again.
pub(super) struct HotDfa {
    pub(super) dfa: Dfa,
    /// The state that stands for handing over to the table, and the mock rule that marks it.
    pub(super) cold: DfaStateId,
    pub(super) cold_rule: RuleId,
    /// The states that ASCII text leads to.
    pub(super) ascii_states: Vec<DfaStateId>,
}

impl HotDfa {
    pub(super) fn new(exact: &Dfa, starts: &[DfaStateId]) -> Self {
        let mut dfa = exact.clone();
        let cold_rule = dfa.add_rule();
        let cold = dfa.add_state(vec![cold_rule]);
        Self { dfa, cold, cold_rule, ascii_states: reachable(exact, starts, 0x7F) }
    }

    /// In valid UTF-8, a loop on every character beyond ASCII is a loop on every byte from 0x80 on.
    ///
    /// The machine cannot stop inside a character there, since the character's next byte loops too.
    pub(super) fn widen(&mut self, exact: &Dfa) {
        let mut after_character = AfterCharacter { dfa: exact, known: exact.per_state(None) };
        for &state in &self.ascii_states {
            let Some(target) = after_character.beyond_ascii(state) else { continue };
            if after_character.beyond_ascii(target) == Some(target) {
                for class in classes_beyond_ascii(exact) {
                    self.dfa.set_next(state, class, target);
                    self.dfa.set_next(target, class, target);
                }
            }
        }
    }

    /// Leaves the hundreds of states behind a Unicode class to the table.
    pub(super) fn drop_large_classes(&mut self, starts: &[DfaStateId]) {
        if reachable(&self.dfa, starts, 0xFF).len()
            <= self.ascii_states.len() + MOST_NON_ASCII_STATES
        {
            return;
        }
        let classes: Vec<ClassId> = classes_beyond_ascii(&self.dfa).collect();
        for &state in &self.ascii_states {
            let target = self.dfa.next(state, 0x80);
            if target.is_dead()
                || classes.iter().any(|class| self.dfa.row(target)[class.index()] != target)
            {
                for (class, _) in
                    self.dfa.edges(state).into_iter().filter(|&(class, _)| class >= classes[0])
                {
                    self.dfa.set_next(state, class, self.cold);
                }
            }
        }
    }
}

/// The states that bytes up to `last_byte` lead to from `starts`.
pub(super) fn reachable(dfa: &Dfa, starts: &[DfaStateId], last_byte: u8) -> Vec<DfaStateId> {
    let mut seen: Vec<bool> = dfa.per_state(false);
    seen[DfaStateId::DEAD.index()] = true;
    let seen = seen.as_mut_slice();
    let mut found: Vec<DfaStateId> = Vec::new();
    let (mut targets, mut next): (&[DfaStateId], usize) = (starts, 0);
    loop {
        for &target in targets {
            if !seen[target.index()] {
                seen[target.index()] = true;
                found.push(target);
            }
        }
        let Some(&state) = found.get(next) else { return found };
        targets = &dfa.row(state)[..=dfa.alphabet().class_of(last_byte).index()];
        next += 1;
    }
}

fn classes_beyond_ascii(dfa: &Dfa) -> impl Iterator<Item = ClassId> + use<> {
    dfa.alphabet().classes().skip(dfa.alphabet().class_of(0x80).index())
}

/// Every character beyond ASCII, as ranges for its first two bytes and a count of further ones (RFC 3629).
const UTF8_FORMS: [([u8; 2], [u8; 2], usize); 8] = [
    ([0xC2, 0xDF], [0x80, 0xBF], 0),
    ([0xE0, 0xE0], [0xA0, 0xBF], 1),
    ([0xE1, 0xEC], [0x80, 0xBF], 1),
    ([0xED, 0xED], [0x80, 0x9F], 1),
    ([0xEE, 0xEF], [0x80, 0xBF], 1),
    ([0xF0, 0xF0], [0x90, 0xBF], 2),
    ([0xF1, 0xF3], [0x80, 0xBF], 2),
    ([0xF4, 0xF4], [0x80, 0x8F], 2),
];

struct AfterCharacter<'a> {
    dfa: &'a Dfa,
    known: Vec<Option<Option<DfaStateId>>>,
}

impl AfterCharacter<'_> {
    /// The state that every character beyond ASCII leads to from `state`, if they agree.
    fn beyond_ascii(&mut self, state: DfaStateId) -> Option<DfaStateId> {
        let dfa = self.dfa;
        // In a minimal DFA, bytes that act alike from here on lead to the very same state.
        let step = |state: DfaStateId, [first, last]: [u8; 2]| {
            let classes =
                dfa.alphabet().class_of(first).index()..=dfa.alphabet().class_of(last).index();
            let (&target, others) = dfa.row(state)[classes].split_first()?;
            (!target.is_dead() && others.iter().all(|&other| other == target)).then_some(target)
        };
        *self.known[state.index()].get_or_insert_with(|| {
            let mut targets = UTF8_FORMS.iter().map(|&(lead, second, further)| {
                (0..further).try_fold(step(step(state, lead)?, second)?, |state, _| {
                    step(state, [0x80, 0xBF])
                })
            });
            let target = targets.next()??;
            targets.all(|other| other == Some(target)).then_some(target)
        })
    }
}
