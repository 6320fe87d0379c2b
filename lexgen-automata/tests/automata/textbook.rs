//! The classic worked examples. State counts leave out the dead state.

use crate::stages::{Stages, all_texts};

#[test]
fn the_pipeline_needs_no_more_states_than_the_textbook() {
    // A pattern, the textbook's NFA and subset counts, and the minimal count.
    let cases = [("(a|b)*abb", 11, 5, 4), ("aa*|bb*", 12, 5, 3), ("[a-z]([a-z]|[0-9])*", 10, 4, 2)];
    for (pattern, nfa, subsets, minimal) in cases {
        let stages = Stages::of(&[pattern]);
        assert!(stages.nfa.state_count() <= nfa, "{pattern}");
        assert!(stages.subsets.dfa.state_count() <= subsets, "{pattern}");
        assert_eq!(stages.minimal().state_count(), minimal, "{pattern}");
    }
}

#[test]
fn thompson_takes_at_most_two_states_for_each_symbol_and_operator() {
    for pattern in ["0(0|1)*0", "01|10", "a(a|b)*ab", "((a*b)*|c+)?d", "a"] {
        let symbols_and_operators = pattern.chars().filter(|c| !"()".contains(*c)).count();
        assert!(Stages::of(&[pattern]).nfa.state_count() <= 2 * symbols_and_operators, "{pattern}");
    }
}

#[test]
fn every_stage_accepts_the_language_of_the_pattern() {
    type Language = fn(&str) -> bool;
    let cases: [(&str, &str, Language); 4] = [
        ("0(0|1)*0", "01", |text| text.len() > 1 && text.starts_with('0') && text.ends_with('0')),
        ("01|10", "01", |text| ["01", "10"].contains(&text)),
        ("a(a|b)*ab", "ab", |text| text.len() > 2 && text.starts_with('a') && text.ends_with("ab")),
        ("(a|b)*abb", "ab", |text| text.ends_with("abb")),
    ];
    for (pattern, letters, language) in cases {
        let stages = Stages::of(&[pattern]);
        for text in all_texts(letters, 8) {
            assert_eq!(stages.accepts(&text), language(&text), "{pattern} on {text}");
        }
    }
}

#[test]
fn remembering_n_letters_takes_two_to_the_n_states() {
    for n in 1..=11 {
        let stages = Stages::of(&[&format!("(a|b)*a(a|b){{{}}}", n - 1)]);
        assert_eq!(stages.minimal().state_count(), 1 << n);
    }
}

#[test]
fn a_recogniser_for_decimals() {
    let decimal = Stages::of(&[r"[0-9]+\.[0-9]+"]);
    assert!(decimal.accepts("1.3"));
    assert!(!decimal.accepts("37"));
}

#[test]
fn a_keyword_wins_a_tie_and_loses_to_a_longer_name() {
    let stages = Stages::of(&["if", "[a-z]+"]);
    assert_eq!(stages.longest(b"if ifff", 0), Some((0, 2)));
    assert_eq!(stages.longest(b"if ifff", 3), Some((1, 7)));
}
