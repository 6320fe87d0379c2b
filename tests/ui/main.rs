//! Pins the wording and the place of every compile error.
//!
//! `TRYBUILD=overwrite cargo test -p lexgen-tests --all-features --test ui` renews the `.stderr` files.

#[test]
fn each_mistake_is_reported_at_its_place() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("ui/mistakes/*.rs");
    // The compiler words these itself, and differently in each release.
    if rustversion::cfg!(stable(1.95)) {
        cases.compile_fail("ui/types/*.rs");
        if cfg!(feature = "rayon") {
            cases.compile_fail("ui/rayon/*.rs");
        }
    }
}

/// Only a full build shows which functions are called, and trybuild makes one only if some case passes.
#[test]
fn groups_past_a_limit_are_a_mistake_only_in_a_program_that_asks_for_some() {
    let cases = trybuild::TestCases::new();
    cases.pass("ui/built/never_asks.rs");
    if rustversion::cfg!(stable(1.95)) {
        cases.compile_fail("ui/built/function_asks.rs");
    }
}
