//! Automata with several starts, and those that are edited after they are built.

use lexgen_automata::analysis::Unit;
use lexgen_automata::{
    Dfa, DfaStateId, Entry, Match, Nfa, NfaBuilder, NfaState, NfaStateId, RuleId, StartId, Syntax,
    determinize, minimize,
};

use crate::random::{LINES, Random};
use crate::stages::{START, Stages, parse, state_after};

#[test]
fn each_entry_has_its_own_rules() {
    let mut builder = NfaBuilder::default();
    let rules =
        Vec::from_iter(parse(&["a", "^a+", "b"]).iter().flat_map(|it| builder.add_rule(it)));
    let entries = [builder.add_entry(&rules[..1]), builder.add_entry(&rules[1..])];
    let nfa = builder.finish();
    let dfa = minimize(&determinize(&nfa).unwrap().dfa).dfa;
    for (entry, at, expected) in [
        (0, 0, Some((0, 1))),
        (0, 2, None),
        (1, 0, Some((1, 2))),
        (1, 1, None),
        (1, 2, Some((2, 3))),
    ] {
        let expected = expected.map(|(rule, end)| Match { rule: rules[rule], end });
        assert_eq!(nfa.longest_match_at(entries[entry], b"aab", at), expected);
        assert_eq!(dfa.longest_match_at(entries[entry], b"aab", at), expected);
    }
    let first = Some(Match { rule: rules[0], end: 1 });
    assert_eq!([nfa.longest_match(b"aab"), dfa.longest_match(b"aab")], [first; 2]);
}

#[test]
fn the_earlier_rule_wins_however_an_entry_lists_them() {
    let mut builder = NfaBuilder::default();
    let [first, second] = ["a", "[ab]"].map(|it| builder.add_rule(&parse(&[it])[0]).unwrap());
    builder.add_entry(&[second, first]);
    assert_eq!(builder.finish().longest_match(b"a"), Some(Match { rule: first, end: 1 }));
}

#[test]
fn the_edges_of_a_state_do_not_overlap() {
    for seed in 0..100 {
        let (rules, patterns) = Random::new(seed, &LINES).grammar();
        let nfa = Nfa::new(&patterns).unwrap();
        for state in (0..nfa.state_count()).map(NfaStateId::new) {
            let NfaState::Bytes(edges) = nfa.state(state) else { continue };
            assert!(edges.is_sorted_by(|lower, higher| lower.last < higher.first), "{rules:?}");
        }
    }
}

#[test]
fn token_and_context_can_be_matched_apart() {
    let pattern = parse(&["a+"]).remove(0).followed_by("b+", Syntax::default()).unwrap();
    let mut builder = NfaBuilder::default();
    let rule = builder.add_rule(&pattern).unwrap();
    let parts = builder.add_parts(rule, &pattern).unwrap();
    let dfa = determinize(&builder.finish()).unwrap().dfa;
    let ends = |start: StartId| {
        let entry = Entry { line_start: start, mid_line: start };
        [0, 2].map(|at| dfa.longest_match_at(entry, b"aabbb", at).map(|found| found.end))
    };
    assert_eq!(parts.map(ends), [[Some(2), None], [None, Some(5)]]);
}

#[test]
fn a_line_starts_after_a_break_or_a_leading_byte_order_mark() {
    let text = "\u{FEFF}a\r\nb\rc\n\u{FEFF}".as_bytes();
    let starts = (0..=text.len()).filter(|&at| Entry::FIRST.start_at(text, at) == START);
    assert_eq!(Vec::from_iter(starts), [0, 3, 6, 8, 10]);
}

#[test]
fn a_state_lists_only_the_rules_that_can_win_there() {
    let stages = Stages::of(&["a$", "[ab]$", r"a\b", "[ac]", "[a-c]"]);
    let dfa = stages.minimal();
    let [a, b, c] = [b"a", b"b", b"c"].map(|text| state_after(dfa, text));
    assert_eq!(dfa.candidates(a), [0, 2, 3].map(RuleId::new));
    assert_eq!(dfa.candidates(b), [1, 4].map(RuleId::new));
    assert_eq!([dfa.winner(a), dfa.winner(c)], [None, Some(RuleId::new(3))]);
    assert!(dfa.always_accepts(a));

    let guarded = dfa.won_by(RuleId::new(1));
    assert!(!guarded.always_accepts(state_after(&guarded, b"b")));
}

#[test]
fn classes_are_the_runs_that_no_edge_tells_apart() {
    let stages = Stages::of(&["[b-d]", "c"]);
    let alphabet = stages.minimal().alphabet();
    let lasts = alphabet.classes().map(|class| *alphabet.bytes(class).end());
    assert_eq!(Vec::from_iter(lasts), b"abcd\x7F\xBF\xFF");
    assert!((0..=u8::MAX).all(|byte| alphabet.bytes(alphabet.class_of(byte)).contains(&byte)));
}

#[test]
fn an_edited_dfa_matches_by_its_new_rules() {
    let mut dfa: Dfa = Stages::of(&["a", "b"]).minimized.dfa;
    let rule = dfa.add_rule();
    assert_eq!(rule.index(), 2);
    let (after_a, added): (DfaStateId, DfaStateId) =
        (state_after(&dfa, b"a"), dfa.add_state(vec![rule]));
    dfa.set_next(after_a, dfa.alphabet().class_of(b'b'), added);
    dfa.set_candidates(after_a, Vec::new());
    assert_eq!(dfa.longest_match(b"abb"), Some(Match { rule, end: 2 }));
    assert_eq!(dfa.longest_match(b"a"), None);
}

#[test]
fn an_nfa_steps_on_whole_characters() {
    let nfa = Stages::of(&["[aé😀]b"]).nfa;
    let mut state = nfa.start(START)[0];
    for expected in [r"[aé\u{1F600}]", "b"] {
        let steps = nfa.steps(state, Unit::Character);
        assert_eq!(Vec::from_iter(steps.iter().map(|step| step.on.to_string())), [expected]);
        state = steps[0].to;
    }
    assert_eq!(nfa.steps(state, Unit::Character), []);
}

#[test]
fn a_large_class_shares_the_ends_of_its_characters() {
    let stages = Stages::of(&[r"\p{Greek}"]);
    assert_eq!(stages.nfa.state_count(), stages.minimal().state_count());
}
