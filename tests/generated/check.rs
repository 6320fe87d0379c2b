//! The inputs that each grammar gets, and what must hold on them.

use lexgen_grammar::Errors;
use lexgen_oracle::{Reference, Subject, Texts, all_agree, assert_on_all, effort, parse_enum};

/// The block filter runs only where this many bytes are left.
const WINDOW: usize = 80;

pub fn derived(source: &str, subjects: &[Subject]) {
    let reference = Reference::new(parse_enum(source, &mut Errors::default()));
    let mut texts = Texts::new(&reference, 1);
    let mut inputs = vec![texts.every_rule()];
    for _ in 0..effort() {
        inputs.extend((0..10).map(|_| texts.text(500)));
        let [short, long] = [20, WINDOW + 20].map(|len| texts.text(len));
        inputs.extend(texts.prefixes(&short, 0).into_iter().take(24));
        inputs.extend(texts.prefixes(&long, WINDOW - 4).into_iter().take(24));
    }
    assert_on_all(source, inputs, |input| all_agree(&reference, subjects, input));
}
