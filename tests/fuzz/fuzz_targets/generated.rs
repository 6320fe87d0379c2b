//! Derived lexers agree with NFA simulation, and their spans tile the input on character boundaries.

#![no_main]

use lexgen_fuzz::Trial;
use lexgen_oracle::{all_agree, assert_on_all};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some(trial) = Trial::of(data) else { return };
    let (case, subjects) = (trial.case, std::slice::from_ref(&trial.case.subject));
    assert_on_all(case.name, [trial.input()], |input| all_agree(&case.reference, subjects, input));
});
