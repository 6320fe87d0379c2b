//! Takes keywords out of the machine.
//!
//! A keyword that an identifier rule also matches needs no states of its own: the machine lexes
//! the identifier, and one hash probe then tells whether the text was the keyword.

use lexgen_automata::analysis::Predecessors;
use lexgen_automata::sorted::{SortedMap, SortedSet};
use lexgen_automata::{ClassId, Dfa, DfaStateId, Letter, RuleId};
use lexgen_grammar::table::Actions;
use lexgen_grammar::{Automata, Grammar};

use super::hot::HotDfa;
use super::perfect_hash::{KeywordTable, Word};

/// A rule such as `true|false` or `u(8|16|32)` is taken for so many keywords at most.
const MOST_WORDS_OF_A_RULE: usize = 24;

#[derive(Default)]
pub(super) struct Keywords {
    /// The identifier rule of each state of the minimal DFA that a keyword wins.
    identifier_in: SortedMap<DfaStateId, RuleId>,
    /// For each mode, its keywords, if it has any.
    pub(super) tables: Vec<Option<KeywordTable>>,
}

impl Keywords {
    pub(super) fn find(
        grammar: &Grammar,
        automata: &Automata,
        actions: &Actions,
        ascii_states: &[DfaStateId],
    ) -> Self {
        let mut words: SortedMap<RuleId, Vec<Vec<Letter>>> = grammar
            .rule_ids()
            .filter(|&rule| !grammar.rule(rule).has_context())
            .filter_map(|rule| {
                Some((rule, grammar.rule(rule).pattern.as_words(MOST_WORDS_OF_A_RULE)?))
            })
            .collect();
        let can_be_identifier = |&rule: &RuleId| {
            !words.contains_key(&rule)
                && !grammar.rule(rule).has_context()
                && !grammar.rule(rule).is_plain_skip()
        };

        let mut identifier_in: SortedMap<DfaStateId, RuleId> = SortedMap::new();
        let mut unmatched: Vec<RuleId> = Vec::new();
        for &state in ascii_states {
            // Only the subset DFA knows which rule comes second.
            let matched: Vec<RuleId> =
                automata.nfa.accepted(&automata.subsets.sets[state.index()]).collect();
            let Some((&winner, losers)) = matched.split_first() else { continue };
            unmatched.extend(losers);
            let merged = automata.minimal.merged_into[state.index()];
            match losers.first().copied().filter(can_be_identifier) {
                Some(identifier)
                    if *identifier_in.or_insert_with(merged, |_| identifier) == identifier => {}
                _ => unmatched.push(winner),
            }
        }
        for rule in unmatched {
            words.remove(&rule);
        }
        identifier_in.retain(|&(state, _)| {
            automata.minimal.dfa.winner(state).is_some_and(|rule| words.contains_key(&rule))
        });
        let keys_decide =
            !grammar.settings.bytes || !holds_padding(&automata.minimal.dfa, &identifier_in);

        let mut tables: Vec<Option<KeywordTable>> = Vec::new();
        for mode in grammar.mode_ids() {
            let members =
                words.iter().filter(|&&(rule, _)| grammar.rule(rule).modes.contains(&mode));
            let members: Vec<Word> = members
                .flat_map(|(rule, words)| words.iter().map(move |word| (*rule, word)))
                .map(|(rule, word)| Word::new(word, keys_decide.then(|| actions.of_rule(rule))))
                .collect();
            let has_keywords = !members.is_empty();
            let table = KeywordTable::new(members);
            if table.is_none() && has_keywords {
                return Self::default();
            }
            tables.push(table);
        }
        Self { identifier_in, tables }
    }

    pub(super) fn identifiers(&self) -> SortedSet<RuleId> {
        self.identifier_in.values().copied().collect()
    }

    /// Gives each keyword's states to its identifier rule, so that minimising again merges them away.
    pub(super) fn remove_from(&self, hot: &mut HotDfa, exact: &Dfa) {
        for &(state, identifier) in &self.identifier_in {
            hot.dfa.set_candidates(state, vec![identifier]);
        }
        if self.tables.iter().flatten().all(|table| !table.hash.any_case) {
            return;
        }
        // `ſelect` is `select` in another case, but would not hash like it. Such bytes go to the table,
        // and from every state of an identifier rule alike, or those states would not merge.
        let keywords: SortedSet<RuleId> =
            self.identifier_in.keys().filter_map(|&state| exact.winner(state)).collect();
        let before_keyword = leading_to(exact, &keywords);
        let leads_to_keyword = |state: DfaStateId| before_keyword[state.index()];
        let beyond_ascii = exact.alphabet().class_of(0x80);
        let mut exotic: SortedSet<ClassId> = SortedSet::new();
        for state in hot.ascii_states.iter().copied().filter(|&state| leads_to_keyword(state)) {
            let edges = exact.edges(state).into_iter();
            exotic.extend(
                edges
                    .filter(|&(class, to)| class >= beyond_ascii && leads_to_keyword(to))
                    .map(|edge| edge.0),
            );
        }
        let identifiers = self.identifiers();
        for &state in &hot.ascii_states {
            if leads_to_keyword(state)
                || hot.dfa.winner(state).is_some_and(|rule| identifiers.contains(&rule))
            {
                exotic.iter().for_each(|&class| hot.dfa.set_next(state, class, hot.cold));
            }
        }
    }
}

/// Whether an identifier rule can match 0xFF, the byte with which keys are padded.
fn holds_padding(dfa: &Dfa, identifier_in: &SortedMap<DfaStateId, RuleId>) -> bool {
    let before_identifier = leading_to(dfa, &identifier_in.values().copied().collect());
    dfa.states().any(|state| before_identifier[dfa.next(state, 0xFF).index()])
}

/// For each state, whether one of `rules` wins there or further on.
fn leading_to(dfa: &Dfa, rules: &SortedSet<RuleId>) -> Vec<bool> {
    let won =
        dfa.states().filter(|&state| dfa.winner(state).is_some_and(|rule| rules.contains(&rule)));
    Predecessors::of(dfa).reaching(won, |_| true)
}
