//! The analyses against brute force: every short text is tried.

use std::collections::{BTreeMap, BTreeSet};

use lexgen_automata::analysis::{
    Predecessors, ShortestTexts, Unit, gaps, overlaps, retractions, shortest_difference,
    unbounded_overshoot,
};
use lexgen_automata::{Dfa, DfaStateId, RuleId};

use crate::oracle::{self, Oracle};
use crate::random::{PLAIN, Random, UNICODE};
use crate::stages::{START, Stages, all_texts, state_after};

const LONGEST: usize = 5;

fn plain_grammars() -> impl Iterator<Item = (Stages, Vec<Oracle>)> {
    (0..80).map(|seed| {
        let (rules, patterns) = Random::new(seed, &PLAIN).grammar();
        (Stages::new(&patterns), rules.iter().map(Oracle::new).collect())
    })
}

fn short_texts() -> impl Iterator<Item = Vec<u8>> {
    all_texts(PLAIN.letters, LONGEST).into_iter().map(String::into_bytes)
}

fn matching(oracles: &[Oracle], text: &[u8]) -> Vec<RuleId> {
    (0..oracles.len()).filter(|&rule| oracles[rule].matches_whole(text)).map(RuleId::new).collect()
}

fn successors(dfa: &Dfa, states: &BTreeSet<DfaStateId>) -> BTreeSet<DfaStateId> {
    states.iter().flat_map(|&state| dfa.edges(state)).map(|(_, target)| target).collect()
}

#[test]
fn shortest_texts_lead_to_their_states_and_none_is_shorter() {
    for (stages, _) in plain_grammars() {
        let dfa = stages.minimal();
        let shortest = ShortestTexts::new(dfa, [dfa.start(START)]);
        assert_eq!(shortest.states().len(), dfa.state_count());
        assert!(dfa.states().all(|state| state_after(dfa, &shortest.text(state)) == state));
        assert!(
            short_texts().all(|text| shortest.text(state_after(dfa, &text)).len() <= text.len())
        );
    }
}

#[test]
fn overlaps_are_the_pairs_that_match_one_text() {
    for (stages, oracles) in plain_grammars() {
        let mut expected: BTreeMap<[RuleId; 2], usize> = BTreeMap::new();
        for text in short_texts() {
            let rules = matching(&oracles, &text);
            for pair in rules.iter().flat_map(|&a| rules.iter().map(move |&b| [a, b])) {
                expected.entry(pair).or_insert(text.len());
            }
        }
        expected.retain(|[better, worse], _| better < worse);

        let found = overlaps(&stages.nfa, &stages.subsets, START);
        for overlap in &found {
            let rules = matching(&oracles, &overlap.text);
            assert!(overlap.rules.iter().all(|rule| rules.contains(rule)));
            assert_eq!(overlap.winner, rules[0]);
        }
        let lengths = found.iter().map(|overlap| (overlap.rules, overlap.text.len()));
        assert_eq!(BTreeMap::from_iter(lengths.filter(|&(_, len)| len <= LONGEST)), expected);
    }
}

#[test]
fn a_difference_is_real_and_shortest() {
    let grammars: Vec<(Stages, Vec<Oracle>)> = plain_grammars().collect();
    for ((left, left_rules), (right, right_rules)) in grammars.iter().zip(&grammars[1..]) {
        let differ = |text: &Vec<u8>| {
            matching(left_rules, text).first() != matching(right_rules, text).first()
        };
        let found = shortest_difference((left.minimal(), START), (right.minimal(), START));
        assert!(found.iter().all(differ));
        let expected = short_texts().find(differ).map(|text| text.len());
        assert_eq!(found.map(|text| text.len()).filter(|&len| len <= LONGEST), expected);
    }
}

#[test]
fn equivalence_sees_through_spelling_and_finds_a_late_difference() {
    let difference = |left: &str, right: &str| {
        let (left, right) = (Stages::of(&[left]), Stages::of(&[right]));
        shortest_difference((left.minimal(), START), (right.minimal(), START))
    };
    assert_eq!(difference("(a*b*)*", "[ab]*"), None);
    assert_eq!(difference("a{1,99}", "a+"), Some(vec![b'a'; 100]));
    assert_eq!(difference("[^é]", "(?s:.)"), Some("é".into()));
}

#[test]
fn a_share_holds_the_texts_that_its_rule_wins() {
    for (stages, oracles) in plain_grammars() {
        let last = RuleId::new(oracles.len() - 1);
        let share = stages.minimal().won_by(last);
        for text in short_texts() {
            let wins = matching(&oracles, &text).first() == Some(&last);
            assert_eq!(share.always_accepts(state_after(&share, &text)), wins);
        }
    }
}

#[test]
fn gaps_are_the_inputs_that_no_rule_takes() {
    for (stages, oracles) in plain_grammars() {
        let is_error = |text: &Vec<u8>| oracle::longest(&oracles, text, 0).is_none();
        let gaps = gaps(stages.minimal(), START, Unit::Character);
        for gap in &gaps {
            assert!(is_error(&[gap.text.clone(), gap.then.sample(), b"abc".into()].concat()));
        }
        for text in short_texts().filter(is_error) {
            let state = state_after(stages.minimal(), &text);
            let covered = gaps.iter().any(|gap| gap.state == state && gap.text.len() <= text.len());
            assert!(covered || state.is_dead());
        }
    }
}

#[test]
fn gaps_are_told_in_characters() {
    let gaps_of = |patterns: &[&str]| -> Vec<String> {
        let gaps = gaps(Stages::of(patterns).minimal(), START, Unit::Character);
        gaps.iter()
            .map(|gap| format!("{}{}", String::from_utf8_lossy(&gap.text), gap.then))
            .collect()
    };
    assert_eq!(gaps_of(&["é語", "a"]), ["[^aé]", "é[^語]"]);
    assert_eq!(gaps_of(&["ab", "(?s:.)"]), [""; 0]);
}

#[test]
fn retractions_are_real_and_none_is_missed() {
    for (stages, oracles) in plain_grammars() {
        let found = retractions(stages.minimal(), START, Unit::Character);
        for retraction in &found {
            let text = [&retraction.kept[..], &retraction.given_back].concat();
            let expected = (retraction.matched.index(), retraction.kept.len());
            assert_eq!(oracle::longest(&oracles, &text, 0), Some(expected));
        }
        for text in short_texts().filter(|text| !state_after(stages.minimal(), text).is_dead()) {
            if let Some((rule, _)) = stages.longest(&text, 0).filter(|&(_, end)| end < text.len()) {
                assert!(found.iter().any(|retraction| retraction.matched.index() == rule));
            }
        }
    }
}

#[test]
fn a_retraction_names_the_rule_that_was_attempted() {
    let stages = Stages::of(&["[0-9]+", r"[0-9]+\.[0-9]+", "/", r"/\*(?s:.)*?\*/", r"\p{Greek}+"]);
    let found = retractions(stages.minimal(), START, Unit::Character);
    let found = found.iter().map(|it| (it.matched.index(), it.attempted.index(), it.unbounded));
    assert_eq!(Vec::from_iter(found), [(0, 1, false), (2, 3, true)]);
}

#[test]
fn overshoot_is_unbounded_where_a_path_outlasts_the_number_of_states() {
    for (stages, _) in plain_grammars() {
        let dfa = stages.minimal();
        let unbounded = unbounded_overshoot(dfa, &Predecessors::of(dfa));
        for state in dfa.states() {
            let reached = dfa.states().fold(BTreeSet::from([state]), |mut reached, _| {
                reached.retain(|&state| !dfa.always_accepts(state));
                successors(dfa, &reached)
            });
            let endless = reached.iter().any(|&state| !dfa.always_accepts(state));
            assert_eq!(unbounded[state.index()], endless);
        }
    }
}

#[test]
fn the_nearest_rule_is_the_best_of_those_that_the_fewest_bytes_complete() {
    for (stages, _) in plain_grammars() {
        let dfa = stages.minimal();
        let nearest = Predecessors::of(dfa).nearest_rules(dfa);
        for state in dfa.states() {
            let layers =
                std::iter::successors(Some([state].into()), |it| Some(successors(dfa, it)));
            let best =
                |layer: BTreeSet<DfaStateId>| layer.iter().filter_map(|&it| dfa.winner(it)).min();
            assert_eq!(nearest[state.index()], layers.take(dfa.state_count()).find_map(best));
        }
    }
}

#[test]
fn a_step_on_a_character_leads_where_its_bytes_do() {
    for seed in 0..40 {
        let stages = Stages::new(&Random::new(seed, &UNICODE).grammar().1);
        let dfa = stages.minimal();
        let steps = dfa.steps(dfa.start(START), Unit::Character);
        for letter in UNICODE.letters.chars() {
            let holds = |&(first, last): &(u32, u32)| (first..=last).contains(&letter.into());
            let step = steps.iter().find(|step| step.on.ranges.iter().any(holds));
            let expected = state_after(dfa, letter.to_string().as_bytes());
            assert_eq!(step.map_or(DfaStateId::DEAD, |step| step.to), expected);
        }
    }
}
