//! NFA simulation, the DFA, the minimal DFA and `regex-automata` find the same matches.

use crate::oracle::{self, Oracle};
use crate::random::{BYTES, LINES, Material, PLAIN, Random, UNICODE, WORDS};
use crate::stages::Stages;

fn agree(material: &'static Material, grammars: u64) {
    let (mut tried, mut matched) = (0, 0);
    for seed in 0..grammars {
        let mut random = Random::new(seed, material);
        let (rules, patterns) = random.grammar();
        let stages = Stages::new(&patterns);
        let oracles: Vec<Oracle> = rules.iter().map(Oracle::new).collect();
        for text in std::iter::repeat_with(|| random.text()).take(12) {
            let inside_character =
                |at: usize| material.utf8 && str::from_utf8(&text[at..]).is_err();
            for at in (0..=text.len()).filter(|&at| !inside_character(at)) {
                let expected = oracle::longest(&oracles, &text, at);
                let shown = text.escape_ascii();
                assert_eq!(
                    stages.longest(&text, at),
                    expected,
                    "at {at} of \"{shown}\": {rules:?}"
                );
                tried += 1;
                matched += usize::from(expected.is_some_and(|(_, end)| end > at));
            }
        }
    }
    assert!(matched * 10 > tried, "only {matched} of {tried} texts say anything");
}

#[test]
fn on_plain_patterns() {
    agree(&PLAIN, 200);
}

#[test]
fn on_lazy_repeats_and_line_ends() {
    agree(&LINES, 600);
}

#[test]
fn on_unicode_classes_and_case() {
    agree(&UNICODE, 100);
}

#[test]
fn on_large_classes() {
    agree(&WORDS, 6);
}

#[test]
fn on_bytes() {
    agree(&BYTES, 300);
}
