//! The reference takes the modes of each rule from the grammar, so inheritance is checked here.

use fastrand::Rng;
use lexgen_grammar::{Errors, ModeId};
use lexgen_oracle::{effort, parse_enum};

const MODES: [&str; 5] = ["Main", "A", "B", "C", "D"];

/// Whether `mode` is `named`, or inherits from it.
fn descends(parents: &[Option<usize>], mode: usize, named: usize) -> bool {
    mode == named || parents[mode].is_some_and(|parent| descends(parents, parent, named))
}

#[test]
fn a_rule_is_in_the_modes_that_it_names_and_in_their_heirs() {
    for seed in 0..100 * effort() as u64 {
        let mut rng = Rng::with_seed(seed);
        let parents = [0, 1, 2, 3, 4].map(|mode| Some(rng.usize(..=mode)).filter(|&it| it < mode));
        let declare = |mode: usize| match parents[mode] {
            Some(parent) => format!("{}: {}", MODES[mode], MODES[parent]),
            None => MODES[mode].to_owned(),
        };
        let mut declared = [1, 2, 3, 4].map(declare);
        rng.shuffle(&mut declared);
        let named = [rng.usize(..5), rng.usize(..5)];
        let source = format!(
            r#"#[lexer(modes({}))] enum T {{ #[token("a", mode({}))] A, #[token("b", mode(*))] B }}"#,
            declared.join(", "),
            named.map(|mode| MODES[mode]).join(", "),
        );

        let grammar = parse_enum(&source, &mut Errors::default());
        for (mode, name) in MODES.iter().enumerate() {
            let id = ModeId(grammar.modes.iter().position(|it| it == name).unwrap());
            let expected = named.iter().any(|&named| descends(&parents, mode, named));
            assert_eq!(grammar.rules[0].modes.contains(&id), expected, "{name} in {source}");
        }
    }
}
