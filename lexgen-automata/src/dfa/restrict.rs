//! One rule's share of a DFA.

use super::{Dfa, minimize};
use crate::RuleId;

impl Dfa {
    /// The minimal DFA for the texts that `rule` can win. It is rule 0 there, and the only one.
    pub fn won_by(&self, rule: RuleId) -> Self {
        let mut share = self.clone();
        share.guards = vec![self.guard(rule).clone()];
        for candidates in &mut share.candidates {
            *candidates = Vec::from_iter(candidates.contains(&rule).then_some(RuleId::new(0)));
        }
        minimize(&share).dfa
    }
}
