//! Packs a minimal DFA into the bytes that the runtime's `Table` reads.
//!
//! Each section is its length in bytes as a `u32`, then its records. All numbers are little-endian.
//! The bytes are compiled into the program and never stored, so the layout is free to change.
//!
//! | section | a record for each | fields |
//! |---|---|---|
//! | header | table | `u32`: is text, merges errors, fallback action, end action, direct actions |
//! | columns | byte | `u16` first state, `u16` states, `u32` first cell |
//! | cells | state in a column | `u16` next state |
//! | states | state | `u16`: action, guard list, action under way, flags (1 has edges, 2 overshoots) |
//! | modes | mode | `u32`: state at a line's start, state elsewhere |
//! | rules | action that is not direct | `u32`: skips, mode change, mode, kind of cut, its two arguments |
//! | guard lists | list of candidates | `u32`: its first guard |
//! | guards | candidate, and list end | `u32`: action, line end, word set, forbidden set |
//! | sets | character set | `u32`: four of ASCII bits, is of bytes, range count, ranges |

mod actions;
mod guards;
mod matrix;

use std::collections::BTreeMap;

use lexgen_automata::analysis::{Predecessors, unbounded_overshoot};
use lexgen_automata::{Cut, Dfa, DfaStateId, RuleId};

pub use actions::{ActionId, Actions, Outcome};
pub use guards::GuardListId;

use self::guards::Guards;
use self::matrix::Matrix;
use crate::{Automata, Grammar, ModeChange, RuleKind};

/// Stands for no action, or no guard list.
const NONE: u16 = u16::MAX;

/// A grammar as data.
#[derive(Clone, Debug)]
pub struct PackedTable {
    /// The sections.
    pub bytes: Vec<u8>,
    /// The name of each action.
    pub rule_names: Vec<String>,
    /// The name of each mode.
    pub mode_names: Vec<String>,
    /// What the actions stand for.
    pub actions: Actions,
    /// The guard list for each list of candidates that has a guard.
    pub guard_lists: BTreeMap<Vec<RuleId>, GuardListId>,
    /// How many failed scans the runtime may have to remember at once.
    pub dead_end_capacity: usize,
}

impl PackedTable {
    /// Packs the minimal DFA of `automata`.
    pub fn new(grammar: &Grammar, automata: &Automata) -> Self {
        let dfa = &automata.minimal.dfa;
        let predecessors = Predecessors::of(dfa);
        let actions = Actions::of(grammar);
        let packer = Packer {
            grammar,
            automata,
            dfa,
            matrix: Matrix::of(dfa),
            guards: Guards::of(dfa, &actions),
            overshoots: unbounded_overshoot(dfa, &predecessors),
            predecessors,
            actions,
        };

        let name = |outcome: &Outcome| match *outcome {
            Outcome::Rule(rule) => grammar.rule_name(rule),
            Outcome::Fallback(variant) | Outcome::End(variant) => {
                grammar.variant(variant).plain_name()
            }
        };
        Self {
            bytes: packer.sections(),
            rule_names: packer.actions.outcomes.iter().map(name).collect(),
            mode_names: grammar.mode_ids().map(|mode| grammar.mode_name(mode)).collect(),
            dead_end_capacity: packer.dead_end_capacity(),
            guard_lists: packer.guards.into_lists(),
            actions: packer.actions,
        }
    }
}

struct Packer<'a> {
    grammar: &'a Grammar,
    automata: &'a Automata,
    dfa: &'a Dfa,
    predecessors: Predecessors,
    overshoots: Vec<bool>,
    actions: Actions,
    matrix: Matrix,
    guards: Guards<'a>,
}

impl Packer<'_> {
    fn sections(&self) -> Vec<u8> {
        let starts = self.automata.starts_in(self.dfa);
        let sections: [&[u8]; 9] = [
            &words(self.header()),
            &self.matrix.columns,
            &self.matrix.cells,
            &self.states(),
            &words(starts.into_iter().map(|state| self.number(state))),
            &words(self.effects()),
            &words(self.guards.starts.iter().map(|start| start.0)),
            &words(self.guards.records.iter().copied()),
            &words(self.guards.sets.iter().copied()),
        ];
        let mut bytes: Vec<u8> = Vec::new();
        for section in sections {
            bytes.extend((section.len() as u32).to_le_bytes());
            bytes.extend_from_slice(section);
        }
        bytes
    }

    fn header(&self) -> [u32; 5] {
        let action_of = |outcome: Option<Outcome>| {
            self.actions
                .iter()
                .find(|&(_, known)| Some(known) == outcome)
                .map_or(NONE.into(), |(action, _)| action.0)
        };
        let Grammar { settings, fallback, end, .. } = self.grammar;
        [
            (!settings.bytes).into(),
            settings.merge_errors.into(),
            action_of(fallback.map(Outcome::Fallback)),
            action_of(end.map(Outcome::End)),
            self.actions.direct,
        ]
    }

    fn states(&self) -> Vec<u8> {
        let action =
            |rule: Option<RuleId>| rule.map_or(NONE, |rule| self.actions.of_rule(rule).0 as u16);
        let under_way = self.predecessors.nearest_rules(self.dfa);
        let mut bytes: Vec<u8> = Vec::new();
        for &state in &self.matrix.order {
            let list = self.guards.places.get(self.dfa.candidates(state)).copied().unwrap_or(NONE);
            let has_edges = self.dfa.row(state).iter().any(|target| !target.is_dead());
            let flags = u16::from(has_edges) | u16::from(self.overshoots[state.index()]) << 1;
            for field in
                [action(self.dfa.winner(state)), list, action(under_way[state.index()]), flags]
            {
                bytes.extend_from_slice(&field.to_le_bytes());
            }
        }
        bytes
    }

    fn effects(&self) -> impl Iterator<Item = u32> {
        let indirect = self.actions.outcomes[self.actions.direct as usize..]
            .iter()
            .filter_map(|outcome| outcome.rule());
        indirect.flat_map(|id| {
            let rule = self.grammar.rule(id);
            let (change, mode) = match rule.mode_change {
                None => (0, 0),
                Some(ModeChange::Push(mode)) => (1, mode.0 as u32),
                Some(ModeChange::Pop) => (2, 0),
                Some(ModeChange::Switch(mode)) => (3, mode.0 as u32),
            };
            let parts = || self.automata.parts[&id].map(|start| self.number(self.dfa.start(start)));
            let (cut, [first, second]) = match rule.pattern.cut() {
                None => (0, [0, 0]),
                Some(Cut::Keep(len)) => (1, [len as u32, 0]),
                Some(Cut::GiveBack(len)) => (2, [len as u32, 0]),
                Some(Cut::Longest) => (3, parts()),
                Some(_) => (4, parts()),
            };
            let skips = rule.kind == RuleKind::Skip && rule.callback.is_none();
            [skips.into(), change, mode, cut, first, second]
        })
    }

    fn number(&self, state: DfaStateId) -> u32 {
        self.matrix.numbers[state.index()].into()
    }

    /// The failed scans at one position have all just read the same byte, and are in different states.
    fn dead_end_capacity(&self) -> usize {
        let mut targets_of_class: Vec<usize> = vec![0; self.dfa.alphabet().class_count()];
        for state in self.dfa.states().filter(|state| self.overshoots[state.index()]) {
            let mut counted = [false; 256];
            for (class, _) in self.predecessors.edges_into(state) {
                targets_of_class[class.index()] +=
                    usize::from(!std::mem::replace(&mut counted[class.index()], true));
            }
        }
        targets_of_class.into_iter().max().unwrap_or(0)
    }
}

fn words(words: impl IntoIterator<Item = u32>) -> Vec<u8> {
    words.into_iter().flat_map(u32::to_le_bytes).collect()
}
