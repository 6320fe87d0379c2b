//! A DFA's pattern compiles back to an equivalent DFA, and is fit to read.

use lexgen_automata::analysis::{Unit, shortest_difference, to_pattern};
use lexgen_automata::{RuleId, limits};

use crate::random::{BYTES, LINES, PLAIN, Random, UNICODE, WORDS};
use crate::stages::{START, Stages};

/// The pattern for what `rule` wins, once it is shown to have that language.
fn round_trip(stages: &Stages, rule: usize, unit: Unit) -> Option<String> {
    let share = stages.minimal().won_by(RuleId::new(rule));
    let pattern = to_pattern(&share, START, unit).ok()?;
    let again = Stages::of(&[&pattern]);
    assert_eq!(shortest_difference((&share, START), (again.minimal(), START)), None, "{pattern}");
    Some(pattern)
}

fn pattern_of_last(patterns: &[&str]) -> String {
    round_trip(&Stages::of(patterns), patterns.len() - 1, Unit::Character).unwrap()
}

#[test]
fn random_grammars_come_back() {
    let (mut tried, mut refused) = (0, 0);
    let rounds = [(&PLAIN, 300), (&LINES, 150), (&BYTES, 100), (&UNICODE, 20), (&WORDS, 1)];
    for (material, grammars) in rounds {
        let unit = if material.utf8 { Unit::Character } else { Unit::Byte };
        for seed in 0..grammars {
            let (_, patterns) = Random::new(seed, material).grammar();
            let stages = Stages::new(&patterns);
            tried += patterns.len();
            refused +=
                (0..patterns.len()).filter(|&it| round_trip(&stages, it, unit).is_none()).count();
        }
    }
    assert!(refused * 100 < tried, "{refused} of {tried} were refused");
}

#[test]
fn the_textbook_patterns_come_back_simplified() {
    for (pattern, simplified) in [
        ("(a|b)*abb", "[ab]*abb"),
        ("aa*|bb*", "a+|b+"),
        ("[a-z]([a-z]|[0-9])*", "[a-z][0-9a-z]*"),
        ("0(0|1)*0", "0[01]*0"),
        ("01|10", "01|10"),
        ("a(a|b)*ab", "a[ab]*ab"),
        ("(a|b)*a(a|b){9}", "[ab]*a[ab]{9}"),
    ] {
        assert_eq!(pattern_of_last(&[pattern]), simplified);
    }
}

#[test]
fn patterns_that_are_already_plain_come_back_as_they_are() {
    let patterns = r#"\w+ \s \d{2,4} . [\s\S] [^"\\] é語+ \p{XID_Start}\p{XID_Continue}* [^\w] (ab)+
        [\p{L}_] \.\*\[ [\-\]] \x00\u{200B} x{1,500} a[ ]b [^\s\S]"#;
    for pattern in patterns.replace("[ ]", "[\0]").split_whitespace() {
        let pattern = pattern.replace('\0', " ");
        assert_eq!(pattern_of_last(&[&pattern]), pattern);
    }
}

#[test]
fn a_rule_loses_the_texts_that_a_better_one_takes() {
    assert_eq!(pattern_of_last(&["a", "[a-z]"]), "[b-z]");
    assert_eq!(pattern_of_last(&["f", r"\w"]), r"[\w--f]");
    let names = Stages::of(&[&pattern_of_last(&["if", "in", r"\w+"])]);
    assert_eq!(
        ["if", "in", "i", "iff", "é"].map(|it| names.accepts(it)),
        [false, false, true, true, true]
    );
}

#[test]
fn a_pattern_past_the_limit_is_refused() {
    // Exponential from either end.
    let stages = Stages::of(&["[ab]*a[ab]{7}c[ab]{7}a[ab]*"]);
    let error = to_pattern(stages.minimal(), START, Unit::Character).unwrap_err();
    assert!(error.to_string().contains(&limits::PATTERN_LENGTH.to_string()));
}

#[test]
fn short_patterns_come_back_no_longer() {
    let patterns = "a|c?b ac|bc? b?ab|bb (a+|ab)? (ab){2,6} (bc){0,2} (ba)+[ab]? (ca{2,})+ \
        c(aa|c+a)a b+([ab]c)+ cab[ab]*b b*a[ab]+bb ((aba)?b){2,} (a?b|ba)(cb)?";
    for pattern in patterns.split_whitespace() {
        let again = pattern_of_last(&[pattern]);
        assert!(again.len() <= pattern.len(), "{pattern} became {again}");
    }
}

/// Letters with no period for a repeat to take up.
fn jumble(len: usize) -> String {
    let mut rng = fastrand::Rng::with_seed(0);
    (0..len).map(|_| rng.lowercase()).collect()
}

#[test]
fn a_long_word_is_not_taken_for_a_blow_up() {
    assert!(pattern_of_last(&[&jumble(500)]).len() <= 500);
}

#[test]
fn a_pattern_too_deep_to_read_back_is_refused() {
    let of_prefixes = |len: usize, tail: &str| {
        let word = jumble(len);
        let prefixes = Vec::from_iter((1..=len).map(|end| &word[..end]));
        round_trip(&Stages::of(&[&(prefixes.join("|") + tail)]), 0, Unit::Character)
    };
    // The depth grows by three a letter: one tail meets the limit, and the other steps over it.
    for tail in ["", "(01)+"] {
        assert!(of_prefixes(60, tail).is_some());
        assert_eq!(of_prefixes(130, tail), None);
    }
}

#[test]
fn the_limit_on_length_is_exact() {
    // Ten characters each, and no two are neighbours.
    let escapes =
        (1..limits::PATTERN_LENGTH / 10).map(|n| format!(r"\u{{{:X}}}", 0x10_0000 + 2 * n));
    let escapes: String = escapes.collect();
    let length_with = |letters: &str| {
        let stages = Stages::of(&[&format!("[{letters}{escapes}]")]);
        to_pattern(stages.minimal(), START, Unit::Character).ok().map(|pattern| pattern.len())
    };
    assert_eq!(length_with("acegikmo"), Some(limits::PATTERN_LENGTH));
    assert_eq!(length_with("acegikmoq"), None);
}
