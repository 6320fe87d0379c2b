//! What `miette` is given.

use lexgen::{Error, Lexer};
use miette::{Diagnostic, NarratableReportHandler};

#[derive(Lexer, Debug)]
#[lexer(skip r"\s+")]
enum Token {
    #[regex("\"[a-z]*\"")]
    Str,
}

fn error(source: &str) -> Error {
    Token::lexer(source).find_map(Result::err).expect("an error")
}

fn help(diagnostic: &dyn Diagnostic) -> String {
    diagnostic.help().expect("some help").to_string()
}

#[test]
fn an_error_labels_where_a_rule_began_and_stopped() {
    let error = error("  \"abc");
    let labels: Vec<(usize, usize, String)> = (error.labels().unwrap())
        .map(|label| (label.offset(), label.len(), label.label().unwrap().to_owned()))
        .collect();
    assert_eq!(labels, [(2, 1, "Str begins here".into()), (6, 0, "and stops here".into())]);
    assert_eq!(help(&error), "complete the Str, or remove its start");
}

#[test]
fn a_diagnostic_has_the_source_and_the_repair() {
    let source = "\"a\"\n  \"abc";
    let mut shown = String::new();
    let diagnostic = error(source).diagnostic("input.txt", source);
    NarratableReportHandler::new().render_report(&mut shown, &diagnostic).unwrap();
    for part in ["unterminated Str", "input.txt", "line 2, column 3", "did you mean `\"abc\"`?"] {
        assert!(shown.contains(part), "no {part:?} in {shown}");
    }
}

#[test]
fn with_no_repair_the_help_is_the_errors_own() {
    assert_eq!(help(&error("$").diagnostic("", "$")), help(&error("$")));
}
