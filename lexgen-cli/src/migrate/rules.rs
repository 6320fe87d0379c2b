//! The rules of the new enum, with the lowest priorities that keep each winner.
//!
//! A rule of logos is known here by its place among those written.

use std::collections::{BTreeMap, BTreeSet};

use lexgen_automata::analysis::ShortestTexts;
use lexgen_automata::{Pattern, RuleId};
use lexgen_grammar::{LogosRule, RuleKind};
use proc_macro2::TokenStream;

use super::Original;
use super::spelling::{Spelling, spellings};

pub(super) struct NewRule {
    /// The rule of logos that it stands for, or for a part of.
    pub(super) original: usize,
    /// How it is written.
    pub(super) kind: RuleKind,
    pub(super) spelling: Spelling,
    pub(super) priority: usize,
}

/// Which rules of logos beat which.
#[derive(Default)]
pub(super) struct Contests {
    /// The rules of the grammar that win some text.
    winners: BTreeSet<RuleId>,
    /// For a loser and a winner, a shortest text that both match.
    defeats: BTreeMap<(usize, usize), Vec<u8>>,
}

impl Contests {
    pub(super) fn of(&Original { grammar, automata, .. }: &Original) -> Self {
        let dfa = &automata.subsets.dfa;
        let texts = ShortestTexts::new(dfa, automata.starts_in(dfa));
        let mut contests = Self::default();
        for &state in texts.states() {
            for contest in grammar.contests(automata, state) {
                contests.winners.insert(contest[0]);
                let winner = grammar.rule(contest[0]).written;
                let losers = contest.iter().map(|&rule| grammar.rule(rule).written);
                for loser in losers.filter(|&loser| loser != winner) {
                    contests.defeats.entry((loser, winner)).or_insert_with(|| texts.text(state));
                }
            }
        }
        contests
    }

    /// The patterns of `rule` that win some text.
    fn winning_patterns<'a>(&self, original: &Original<'a>, rule: usize) -> Vec<&'a Pattern> {
        let winners = self.winners.iter().map(|&winner| original.grammar.rule(winner));
        winners.filter(|winner| winner.written == rule).map(|winner| &winner.pattern).collect()
    }

    pub(super) fn ever_wins(&self, original: &Original, rule: usize) -> bool {
        !self.winning_patterns(original, rule).is_empty()
    }

    /// A rule that beats `loser`, and a text on which it does.
    pub(super) fn defeat(&self, loser: usize) -> Option<(usize, &[u8])> {
        let defeats = self.defeats.range((loser, 0)..(loser + 1, 0));
        defeats.map(|(&(_, winner), text)| (winner, &text[..])).min_by_key(|(_, text)| text.len())
    }
}

/// The rules in the order in which `#[derive(Lexer)]` will read them.
pub(super) fn new_rules(
    original: &Original,
    contests: &Contests,
    subpatterns: &[TokenStream],
) -> Vec<NewRule> {
    let rules = &original.logos.rules;
    let mut order: Vec<usize> =
        (0..rules.len()).filter(|&rule| contests.ever_wins(original, rule)).collect();
    order.sort_by_key(|&rule| new_kind(&rules[rule]) != RuleKind::Skip);
    // At one priority, the lower of these wins.
    let precedence = |rule: usize| {
        (new_kind(&rules[rule]) != RuleKind::Token, order.iter().position(|&other| other == rule))
    };

    let mut priorities: BTreeMap<usize, usize> = BTreeMap::new();
    let weakest_first = contests.winners.iter().rev().map(|&it| original.grammar.rule(it).written);
    for rule in weakest_first {
        let beaten =
            priorities.iter().filter(|(loser, _)| contests.defeats.contains_key(&(**loser, rule)));
        let needed =
            beaten.map(|(&loser, low)| low + usize::from(precedence(loser) < precedence(rule)));
        priorities.insert(rule, needed.max().unwrap_or(0));
    }

    let mut new: Vec<NewRule> = Vec::new();
    for &rule in &order {
        let (kind, priority) = (new_kind(&rules[rule]), priorities[&rule]);
        let patterns = contests.winning_patterns(original, rule);
        let spellings = spellings(original, &rules[rule], &patterns, subpatterns).into_iter();
        new.extend(spellings.map(|spelling| NewRule { original: rule, kind, spelling, priority }));
    }
    new
}

/// A rule whose callback only skips becomes a `skip` rule, which is faster.
fn new_kind(rule: &LogosRule) -> RuleKind {
    if rule.only_skips { RuleKind::Skip } else { rule.kind }
}
