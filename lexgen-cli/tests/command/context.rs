//! Closers, left context, longer look-ahead and the options of modes, in each command.

use serde_json::json;

use crate::run::{lexgen, piped};

fn tokens(grammar: &str, text: &str) -> Vec<String> {
    piped(&format!("scan {grammar} --format json -"), text).field("token")
}

#[test]
fn scan_follows_closers() {
    assert_eq!(
        tokens("context.rs --enum Closers", r##"r#"a"b"# /* /* */ */ c /d"##),
        ["Raw", "Comment", "Name", "Line"]
    );
    piped("scan context.rs --enum Closers -", "a /* /* */").exits(1).says("unterminated Comment");
}

#[test]
fn json_gives_the_groups_of_the_opener_and_the_body() {
    let lexed =
        piped("scan context.rs --enum Closers --format json -", r###"a r##"é"#"## /*/**/*/"###)
            .exits(0)
            .json();
    let raw = json!({
        "hashes": {"start": 3, "end": 5, "text": "##"},
        "body": {"start": 6, "end": 10, "text": "é\"#"},
    });
    assert_eq!(lexed[1]["groups"], raw);
    assert_eq!(lexed[2]["groups"], json!({"body": {"start": 16, "end": 20, "text": "/**/"}}));
}

#[test]
fn scan_follows_left_context_and_modes() {
    assert_eq!(
        tokens("context.rs --enum Slashes", "/a/ b #/c"),
        ["Regex", "Name", "Mark", "Divide", "Name"]
    );
    assert_eq!(tokens("context.rs --enum Neighbours", "2km km"), ["Whole", "Unit", "Word"]);
    assert_eq!(
        tokens(r"-e \Aa -e \bb -e [ab␣]", "aab b"),
        [r"\Aa", "[ab ]", "[ab ]", "[ab ]", r"\bb"]
    );
    assert_eq!(
        tokens("context.rs --enum Nesting", "}{!''}"),
        ["Close", "Open", "Bang", "Str", "Close"]
    );
    assert_eq!(
        tokens("context.rs --enum Nesting --mode Inner", "!{''}!"),
        ["Bang", "Open", "Str", "Close", "Bang"]
    );
}

#[test]
fn trace_tells_the_search_for_a_closer() {
    lexgen(r##"trace context.rs --enum Closers r#"a"b"#/*/**/"##)
        .exits(1)
        .prints(r##"in which `\k<hashes>` is "#""##)
        .prints(r##"finds "\"#" at 6, after the body "a\"b""##)
        .prints(r#"Comment matches its opener, "/*", which beats every rule without `until`"#)
        .prints("one more after each nested opener\nthe input ends before that is found");
}

#[test]
fn trace_says_which_rule_its_left_context_keeps_out() {
    lexgen("trace context.rs --enum Slashes /a/b␣#/c/")
        .exits(0)
        .prints(r#"Divide would match "/", but does not compete: there is no previous token"#)
        .prints(
            "\"/c/\", but does not compete: the previous token is Name\nDivide has the longest",
        );
    lexgen("trace context.rs --enum Slashes a?/b/")
        .prints("no previous token\nRegex has the longest");
    lexgen("trace context.rs --enum Neighbours km").prints("this place is not preceded by [0-9]");
    lexgen(r"trace -e \bb+ -e [ab] abb").prints("this place is not at a word boundary\n[ab] has");
}

#[test]
fn trace_tells_look_ahead_modes_and_recovery() {
    lexgen("trace context.rs --enum Neighbours 1.2")
        .prints(r"Whole cannot end at 1: it matches only if not before \.[0-9]");
    let ran = lexgen("trace context.rs --enum Nesting }{}'a␣b").exits(1);
    assert_eq!(ran.out.matches("`pop(lenient)` pops nothing").count(), 1);
    ran.prints(r#"Close "}" at 2..3 in Inner"#).prints(r#"error "'a b" at 3..7"#);
}

#[test]
fn check_compares_only_rules_that_compete_at_one_place() {
    let grammar = r#"#[derive(Lexer)] enum T {
        #[token("a")] A,
        #[token("/", after(A))] Divide,
        #[token("/", not_after(A))] Root,
        #[token("-", not_after(A))] Sign,
    }"#;
    piped("check -", grammar)
        .exits(0)
        .prints("Ties\nnone")
        .prints(r#""-" after A: no rule begins with -"#);
    lexgen("check context.rs --enum Neighbours").prints("Unit wins if it is preceded by [0-9]");
    lexgen("check context.rs --enum Closers")
        .prints(r#""/*": unfinished Comment, if the input ends"#);
}

#[test]
fn an_attribute_that_becomes_several_rules_is_shown_once() {
    let run = |command: &str| lexgen(&format!("{command} context.rs --enum Neighbours")).exits(0);
    assert_eq!(run("regex").prints("Key [A-Z]=*\n").out.matches("Key").count(), 1);
    assert!(!run("check").out.contains("Key and Key"));
    assert!(!run("table").out.contains("Key \""));
}

#[test]
fn a_start_says_where_it_applies() {
    lexgen("table context.rs --enum Slashes").prints("> 0").prints("is the start after Name");
    lexgen("table context.rs --enum Slashes --rule Regex")
        .prints("? 0 is the start not after Name");
    lexgen(r"graph -e \Aa -e b").prints(r#"label="start at the start of input""#);
    lexgen("graph context.rs --enum Slashes --stage nfa").prints("start not after Name");
    lexgen("table context.rs --enum Closers").prints(r"Comment, then until \*/");
}

#[test]
fn regex_keeps_anchors_and_notes_the_rest() {
    assert_eq!(lexgen(r"regex -e \b(ab|c)").exits(0).out, "\\b(ab|c)\n");
    lexgen("regex context.rs --enum Slashes")
        .prints("Divide /\n")
        .says("`Divide` competes only where it is after Name");
    lexgen("regex context.rs --enum Closers").says("`Comment` has only its opener here");
    lexgen("regex context.rs --enum Neighbours")
        .says("`Word` loses some of these texts preceded by");
}
