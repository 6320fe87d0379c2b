use serde_json::json;

use crate::run::{lexgen, piped};

#[test]
fn json_gives_every_named_group_of_a_rule() {
    let tokens = piped("scan groups.rs --format json -", "at 9:41").exits(0).json();
    let expected = json!({
        "hour": {"start": 3, "end": 4, "text": "9"},
        "minute": {"start": 5, "end": 7, "text": "41"},
        "second": null,
    });
    assert_eq!((tokens[0].get("groups"), tokens[1].get("groups")), (None, Some(&expected)));
}

#[test]
fn a_rule_with_a_closer_has_the_groups_of_its_opener_and_a_body() {
    let tokens = piped("scan groups.rs --format json -", " ##'a'#'##").exits(0).json();
    let expected = json!({
        "marks": {"start": 1, "end": 3, "text": "##"},
        "body": {"start": 4, "end": 7, "text": "a'#"},
    });
    assert_eq!(tokens[0]["groups"], expected);
}

#[test]
fn a_pattern_from_the_command_line_has_groups_too() {
    let tokens = piped("scan -e (?<key>.+)=.+ --format json -", "é=b=c").exits(0).json();
    assert_eq!(tokens[0]["groups"], json!({"key": {"start": 0, "end": 4, "text": "é=b"}}));
}

#[test]
fn check_and_trace_take_named_fields() {
    assert_eq!(lexgen("check groups.rs").exits(0).err, "");
    assert!(lexgen("trace groups.rs 9:41").exits(0).out.starts_with("Time \"9:41\" at 0..4"));
}
