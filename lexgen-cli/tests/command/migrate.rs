//! Enums for logos: read by every subcommand, and rewritten by `migrate`.

use std::io::Write;

use crate::run::{Ran, lexgen, piped};

/// Each token and its text.
fn tokens(grammar: &str, text: &str) -> String {
    let ran = piped(&format!("scan {grammar} - --format json"), text);
    let tokens = ran.field("token").into_iter().zip(ran.field("text"));
    Vec::from_iter(tokens.map(|(token, text)| format!("{token}[{text}]"))).join(" ")
}

fn tokens_after(migrated: &Ran, text: &str) -> String {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(migrated.out.as_bytes()).unwrap();
    tokens(&file.path().to_str().unwrap().replace(' ', "␣"), text)
}

#[test]
fn every_subcommand_goes_by_the_priorities_of_logos() {
    assert_eq!(tokens("dates.rs", "12-31 12-3"), "Day[12-31] Word[12-3]");
    lexgen("check dates.rs").exits(0).prints("Day wins, as it has a higher priority");
    lexgen("trace dates.rs 12-31").exits(0).prints("Day wins the tie with Word");
    lexgen("regex dates.rs --rule Day").exits(0).prints(r"\d\d-\d\d");
    lexgen("table dates.rs --rule Text").exits(0).prints("Text");
    lexgen("graph dates.rs --rule Text").exits(0).prints("Text");
}

#[test]
fn a_tie_is_a_mistake_for_logos_and_a_rule_that_never_wins_is_not() {
    lexgen("check for_logos.rs --enum Rules").exits(0);
    for command in ["check", "migrate"] {
        lexgen(&format!("{command} for_logos.rs --enum Tie"))
            .exits(1)
            .says("`Early` and `Late` both match \"c\" at the priority 2");
    }
}

#[test]
fn an_enum_for_logos_leaves_the_only_lexer_of_a_file_the_default() {
    let file = "#[derive(Logos)] enum T { #[token(\"a\")] Old }
                #[derive(Lexer)] enum T { #[token(\"a\")] New }";
    piped("trace - a", file).exits(0).prints("New");
    piped("trace - --enum T:2 a", file).exits(0).prints("Old");
    lexgen("migrate numbers.rs").exits(2).says("no enum that derives `Logos`");
}

#[test]
fn a_winner_keeps_its_texts_with_the_lowest_priority_that_does() {
    let ran = lexgen("migrate dates.rs")
        .exits(0)
        .prints("#[derive(Lexer, Debug)]\n#[lexer(skip \" +\")]")
        .prints("#[regex(\"[a-z0-9-]+\")]\nWord,")
        .prints("priority = 1)]\nDay,")
        .says("every text has the same winner");
    assert_eq!(tokens_after(&ran, "12-31 12-3 \"a b"), "Day[12-31] Word[12-3]");
}

#[test]
fn patterns_that_would_mean_something_else_are_spelt_anew() {
    let ran = lexgen("migrate for_logos.rs --enum Rules")
        .exits(0)
        .prints("/// Every kind of rule")
        .prints("subpattern digit = \"[0-9]\")] // Blanks.")
        .prints(r#"#[lexer(skip r"\.\.")]"#)
        .prints("extras = Vec<&'a str>")
        .prints("#[regex(\"(?&digit)+\", callback = pop)]")
        .prints("|lex: &mut lexgen::Scanner<'a, _>|")
        .says("of `NeverWins` never wins, and is left out: on \"0\" it loses to `Int`");
    for (text, expected) in [
        ("/*a*/ */ yy", "Lazy[/*a*/ */] Nullable[yy]"),
        ("x\n\t..x", "AtEnd[x]"),
        ("#a\n#b #c", "Comment[#a\n] Comment[#c]"),
        ("u!07 Ks \u{212A}s", "InClass[u!] Int[07] Keyword[Ks]"),
    ] {
        assert_eq!(tokens("for_logos.rs --enum Rules", text), expected);
        assert_eq!(tokens_after(&ran, text), expected);
    }
}

#[test]
fn what_cannot_be_kept_is_listed_with_a_text() {
    lexgen("migrate for_logos.rs --enum Losses")
        .exits(1)
        .prints("#[derive(lexgen::Lexer)]")
        .says("\"a\" at the end of input was no match, and is `InWord`")
        .says("\"<À\" was one error, and now the error is \"<\"")
        .says("impl From<lexgen::Error> for Fault")
        .says("what `|lex| Fault(lex.span())` gave for a text such as \"!\"");
    piped(
        "migrate -",
        "#[derive(Logos)] enum T { #[cfg_attr(unix, token(\"a\"))] #[token(\"b\")] A }",
    )
    .exits(1)
    .says("inside `cfg_attr`");
}
