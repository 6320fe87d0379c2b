//! Random grammars on the table alone. They need no compiler, so there can be many.

use lexgen_oracle::{RandomLexer, Texts, all_agree, assert_on_all, effort};

#[test]
fn random_tables_agree_with_the_reference() {
    for seed in 0..400 * effort() as u64 {
        let Some(RandomLexer { source, subject, reference }) = RandomLexer::new(seed) else {
            continue;
        };
        let (subjects, mut texts) = ([subject], Texts::new(&reference, seed));
        let inputs = [5, 30, 200].map(|len| texts.text(len));
        assert_on_all(&source, inputs, |input| all_agree(&reference, &subjects, input));
    }
}
