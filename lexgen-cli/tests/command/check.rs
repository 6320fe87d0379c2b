use serde_json::json;

use crate::run::lexgen;

#[test]
fn the_counts_are_those_of_the_textbook_or_fewer() {
    for (pattern, nfa, dfa, minimal) in [("(a|b)*abb", 11, 5, 4), ("aa*|bb*", 12, 5, 3)] {
        let report = lexgen(&format!("check -e {pattern} --format json")).exits(0).json().remove(0);
        let count = |stage: &str| report[stage].as_u64().unwrap();
        assert!(count("nfa") <= nfa && (minimal..=dfa).contains(&count("dfa")), "{report}");
        assert_eq!(count("minimal"), minimal);
    }
}

#[test]
fn the_report_has_ties_gaps_and_retractions() {
    lexgen("check numbers.rs")
        .exits(0)
        .prints(r#"If and Name both match "if": If wins, as it is a `#[token]`"#)
        .prints(r#"no rule begins with [^\n\r "0-9a-z]"#)
        .prints(r#""\"": unfinished Str at the end of input"#)
        .prints(r#"Float reads past Int: "0." gives back ".""#);
}

#[test]
fn json_has_the_same_findings() {
    let report = lexgen("check -e [a-c]+x -e b+[x-z] -e a --format json").exits(0).json().remove(0);
    let tie = json!({"rules": ["[a-c]+x", "b+[x-z]"], "example": "bx", "winner": "[a-c]+x", "mode": "Main"});
    assert_eq!(report["ties"], json!([tie]));
    assert_eq!(report["retractions"][0]["example"], "aa");
    assert_eq!(report["retractions"][0]["unbounded"], true);
    assert_eq!(report["gaps"][0]["next"], "[^a-c]");
}

#[test]
fn each_mode_is_checked_by_itself() {
    let ran = lexgen("check special.rs --enum Modes").exits(0);
    ran.prints("Ties in Main\nnone").prints("Inputs that no rule takes in Text\nnone");
    let main = lexgen("check special.rs --enum Modes --mode Main").prints("minimal DFA 3");
    assert!(!main.out.contains("Text"));
}

#[test]
fn every_error_of_the_derive_is_shown_at_its_place() {
    let ran = lexgen("check special.rs --enum Faulty").exits(1);
    ran.says("special.rs:36:13").says("special.rs:37:18").says("`priority`").says("2 errors");
}

#[test]
fn a_rule_that_never_wins_is_a_fault_and_the_report_follows() {
    let ran = lexgen("check special.rs --enum Shadowed").exits(1);
    ran.says("`If` can never win").prints("Name wins, as it is written first");
    lexgen("check -e [a-z]+ -e if").exits(1).says("`if` can never win").says("`[a-z]+`");
}

#[test]
fn a_faulty_pattern_is_marked() {
    lexgen("check -e é[z-a]").exits(1).says("1 | é[z-a]\n  |   ^^^");
    lexgen("check -e a*").exits(1).says("empty string");
}

#[test]
fn a_blow_up_names_the_limit() {
    lexgen("check -e (a|b)*a(a|b){7}").exits(0).prints("minimal DFA 256");
    lexgen("check -e (a|b)*a(a|b){30}")
        .exits(1)
        .says("`(a|b)*a(a|b){30}` is too large")
        .says("limit");
}
