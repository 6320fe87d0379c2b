//! Finds the rules that compete for a text. Logos refuses two that have the same priority.

use lexgen_automata::analysis::ShortestTexts;
use lexgen_automata::sorted::{SortedMap, SortedSet};
use lexgen_automata::{DfaStateId, RuleId};

use super::LogosEnum;
use crate::{Automata, Errors, Grammar, Rule, show_text};

/// One of each kind of thing after a match that an assertion of logos can tell apart.
const FOLLOWERS: [&[u8]; 5] = [b"", b" ", b"a", b"\n", b"\r"];

impl Grammar {
    /// For each rule that wins in `state` before some follower, all that match then, the winner first.
    ///
    /// `state` is one of the subset DFA, and the grammar is that of an enum for logos.
    pub fn contests(&self, automata: &Automata, state: DfaStateId) -> SortedSet<Vec<RuleId>> {
        let accepted: Vec<RuleId> =
            automata.nfa.accepted(&automata.subsets.sets[state.index()]).collect();
        let matching_before = |follower: &[u8]| -> Vec<RuleId> {
            let holds = |&rule: &RuleId| self.rule(rule).pattern.guard().holds(follower, 0);
            accepted.iter().copied().filter(holds).collect()
        };
        let followers = if accepted.is_empty() { &[] } else { &FOLLOWERS[..] };
        followers.iter().map(|it| matching_before(it)).filter(|it| !it.is_empty()).collect()
    }
}

pub(crate) fn report(
    grammar: &Grammar,
    logos: &LogosEnum,
    automata: &Automata,
    errors: &mut Errors,
) {
    let dfa = &automata.subsets.dfa;
    let texts = ShortestTexts::new(dfa, automata.starts_in(dfa));
    let mut ties: SortedMap<[usize; 2], (RuleId, RuleId, DfaStateId)> = SortedMap::new();
    for &state in texts.states() {
        for contest in grammar.contests(automata, state) {
            let best = grammar.rule(contest[0]);
            for &id in &contest[1..] {
                let other = grammar.rule(id);
                if other.priority == best.priority && !act_alike(best, other) {
                    ties.or_insert_with([other.written, best.written], |_| (contest[0], id, state));
                }
            }
        }
    }
    for (best, other, state) in ties.into_iter().map(|(_, value)| value) {
        let (rule, text) = (grammar.rule(other), show_text(&texts.text(state)));
        let priority = logos.rules[rule.written].rank.priority;
        let message = format!(
            "`{}` and `{}` both match {text} at the priority {priority}\n\
             give the one that should win `priority = {}`",
            grammar.rule_name(best),
            grammar.rule_name(other),
            priority.saturating_add(1)
        );
        errors.at_span(rule.span(), message);
    }
}

/// Whether it makes no difference which of two rules wins.
fn act_alike(one: &Rule, other: &Rule) -> bool {
    let callback = |rule: &Rule| rule.callback.as_ref().map(ToString::to_string);
    one.variant == other.variant && callback(one) == callback(other)
}
