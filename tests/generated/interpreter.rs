//! Random grammars on the table alone. They need no compiler, so there can be many.

use lexgen_grammar::{Errors, compile};
use lexgen_oracle::{Reference, Subject, Texts, assert_on_all, effort, parse_enum, random_enum};

use crate::check::all_agree;

#[test]
fn random_tables_agree_with_the_reference() {
    for seed in 0..300 * effort() as u64 {
        // A rule that never wins is a mistake, but the table must be right all the same.
        let (source, mut mistakes) = (random_enum(seed), Errors::default());
        let grammar = parse_enum(&source, &mut mistakes);
        let Some(automata) = compile(&grammar, &mut mistakes) else { continue };
        let subjects = [Subject::interpreted(&grammar, &automata)];
        let reference = Reference::new(grammar);
        let mut texts = Texts::new(&reference, seed);
        let inputs = [5, 30, 200].map(|len| texts.text(len));
        assert_on_all(&source, inputs, |input| all_agree(&reference, &subjects, input));
    }
}
