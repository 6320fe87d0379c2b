//! Follows one longest match through the automata, and keeps every step.

use lexgen_automata::analysis::Unit;
use lexgen_automata::{Dfa, DfaStateId, Entry, NfaStateId, RuleId};

use crate::automata::Automata;
use crate::diagram::{Diagram, Stage};

pub(super) struct Walker {
    pub(super) automata: Automata,
    pub(super) stage: Stage,
    diagram: Diagram,
}

/// Where a scan stands, before its first character or after one.
pub(super) struct Step {
    pub(super) at: usize,
    /// The state or set of states, or `None` if there is no way on.
    pub(super) states: Option<String>,
    /// The rules that match up to here, the winner first.
    pub(super) matched: Vec<RuleId>,
    /// The rules that would, but for what comes next.
    pub(super) barred: Vec<RuleId>,
}

impl Walker {
    pub(super) fn new(automata: Automata, stage: Stage) -> Self {
        Self { diagram: Diagram::new(&automata, stage), automata, stage }
    }

    /// The steps from `start` until nothing longer can match. There is at least one.
    pub(super) fn walk(&self, text: &[u8], start: usize) -> Vec<Step> {
        let (dfa, entry) = (self.dfa(), Entry::FIRST.start_at(text, start));
        // Only the NFA knows of the rules that match and lose, so it runs beside either DFA.
        let (mut run, mut state) = (self.automata.nfa.run(entry), dfa.start(entry));
        let mut steps: Vec<Step> = vec![self.step(run.states(), state, text, start)];
        let mut at = start;
        while at < text.len() && !state.is_dead() && (at == start || !dfa.edges(state).is_empty()) {
            for &byte in self.unit_at(text, at) {
                run.step(byte);
                (state, at) = (dfa.next(state, byte), at + 1);
            }
            steps.push(self.step(run.states(), state, text, at));
        }
        steps
    }

    fn dfa(&self) -> &Dfa {
        match self.stage {
            Stage::Minimal => &self.automata.minimal.dfa,
            Stage::Nfa | Stage::Dfa => &self.automata.subsets.dfa,
        }
    }

    fn unit_at<'t>(&self, text: &'t [u8], at: usize) -> &'t [u8] {
        let continuations = text[at + 1..].iter().take_while(|&&byte| byte & 0xC0 == 0x80);
        &text[at..=at + if self.automata.unit == Unit::Byte { 0 } else { continuations.count() }]
    }

    fn step(&self, set: &[NfaStateId], state: DfaStateId, text: &[u8], at: usize) -> Step {
        let states = match self.stage {
            Stage::Nfa if set.is_empty() => None,
            Stage::Nfa => Some(self.diagram.set_text(set.iter().map(|member| member.index()))),
            _ => self.diagram.number(state.index()).map(|number| number.to_string()),
        };
        let holds = |&rule: &RuleId| self.dfa().guard(rule).holds(text, at);
        let (matched, barred) = self.automata.nfa.accepted(set).partition(holds);
        Step { at, states, matched, barred }
    }
}
