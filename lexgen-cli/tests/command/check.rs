use serde_json::json;

use crate::run::{lexgen, piped};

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

#[test]
fn rules_are_named_by_their_lines() {
    lexgen("check numbers.rs").prints("as it is a `#[token]` (lines 6 and 7)");
    let grammar = "#[derive(Lexer)] enum T {\n#[regex(\"[0-9]\")]\n#[regex(\"0x[0-9]\")] N }";
    piped("check -", grammar).prints("N (line 3) reads past N (line 2)");
}

#[test]
fn a_large_grammar_is_summed_up_in_forty_lines() {
    let keywords = (0..60).map(|n| format!("#[token(\"k{n}\")] K{n},\n"));
    let quoted = (0..39).map(|n| format!("#[regex(\"%{n}'[a-z]*'\", mode(*))] Q{n},\n"));
    let rules: String = keywords.chain(quoted).collect();
    let grammar =
        format!("#[lexer(modes(A, B: Main))] enum T {{ #[regex(\"[a-z0-9]+\")] Name,\n{rules} }}");

    let brief = piped("check -", &grammar).exits(0).prints("Name (line 1) loses ties to 60 rules");
    assert!(brief.prints("`--all`").lines().len() <= 40);
    let all = piped("check - --all", &grammar).exits(0);
    assert_eq!(all.out.matches("and Name both match").count(), 2 * 60);
    piped("check - --max-findings 7", &grammar).prints("and 53 more");
    let report = piped("check - --format json", &grammar).json().remove(0);
    assert_eq!(report["ties"].as_array().unwrap().len(), 2 * 60);
}

#[test]
fn each_trap_is_a_warning_with_an_example() {
    lexgen("check traps.rs --enum Traps")
        .exits(0)
        .prints(r#"Value (line 5) takes only "0" of "0.0""#)
        .prints(r#"Comment (line 6) has a callback for "/*", which does not run on "/**": Operator"#)
        .prints(r#"Word (line 9) wins only on text that is not ASCII, such as "µ": it loses "a" to Name"#);
    let report = lexgen("check traps.rs --enum Traps --format json").json().remove(0);
    let examples = report["warnings"].as_array().unwrap().iter().map(|it| it["example"].clone());
    assert_eq!(Vec::from_iter(examples), ["0.0", "/**", "a"]);
    lexgen(r#"check -e x(".*?"|""".*?""")"#).prints(r#"takes only "x\"\"" of "x\"\"\"\"\"\"""#);
}

#[test]
fn what_only_resembles_a_trap_gets_no_warning() {
    for grammar in
        ["traps.rs --enum Sound", "textbook.rs --enum Pascal", r"-e <(\\.|.)*?>|[0-9]+ -e é"]
    {
        let report = lexgen(&format!("check {grammar} --format json")).exits(0).json().remove(0);
        assert_eq!(report["warnings"], json!([]), "{grammar}");
    }
}
