//! Random grammars on the table alone. They need no compiler, so there can be many.

use lexgen_oracle::{RandomLexer, Texts, all_agree, assert_on_all, effort};

#[test]
fn random_tables_agree_with_the_reference() {
    for seed in 0..400 * effort() as u64 {
        let Some(RandomLexer { source, subject, reference }) = RandomLexer::new(seed) else {
            continue;
        };
        let (subjects, mut texts) = ([subject], Texts::new(&reference, seed));
        // Dead ends are remembered only once scans have overshot again and again.
        let mut unit = texts.text(6);
        unit.truncate(2 + seed as usize % 5);
        let pumped = [texts.valid(unit).repeat(20), texts.text(20)].concat();
        let inputs = [texts.text(5), texts.text(30), texts.text(200), pumped];
        assert_on_all(&source, inputs, |input| all_agree(&reference, &subjects, input));
    }
}
