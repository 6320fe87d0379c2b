//! Follows one longest match through the automata, and keeps every step.

use lexgen_automata::analysis::Unit;
use lexgen_automata::{Dfa, DfaStateId, NfaStateId, RuleId, StartId};

use crate::automata::Automata;
use crate::context::Place;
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

    /// The steps from `place` until nothing longer can match. There is at least one.
    pub(super) fn walk(&self, place: Place) -> Vec<Step> {
        self.walk_from(self.automata.context_at(place).start, place)
    }

    /// Each rule that would match at `place` if its left context allowed, and where that match would end.
    pub(super) fn kept_out(&self, place: Place) -> Vec<(RuleId, usize)> {
        let automata = &self.automata;
        let competing = &automata.context_at(place).rules;
        let would_match = |rule: RuleId| {
            let elsewhere = automata.contexts.iter().find(|it| it.rules.contains(&rule))?;
            let steps = self.walk_from(elsewhere.start, place);
            Some((rule, steps.iter().rfind(|step| step.matched.contains(&rule))?.at))
        };
        automata
            .rule_ids()
            .filter(|rule| !competing.contains(rule))
            .filter_map(would_match)
            .collect()
    }

    fn walk_from(&self, entry: StartId, Place { text, at: start, .. }: Place) -> Vec<Step> {
        let dfa = self.dfa();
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
        let (mut matched, mut barred): (Vec<RuleId>, Vec<RuleId>) =
            self.automata.nfa.accepted(set).partition(holds);
        for rules in [&mut matched, &mut barred] {
            rules.iter_mut().for_each(|rule| *rule = self.automata.attribute(*rule));
            rules.dedup();
        }
        barred.retain(|rule| !matched.contains(rule));
        Step { at, states, matched, barred }
    }
}
