use serde_json::json;

use crate::run::{Ran, command, finish, piped, utf16};

fn scan(grammar: &str, input: impl AsRef<[u8]>) -> Ran {
    piped(&format!("scan {grammar} --format json -"), input)
}

#[test]
fn the_table_has_a_row_for_each_token() {
    let ran = piped("scan numbers.rs -", "if ifff\n\"a\tb\"").exits(0);
    let rows = [r#"1:1 0..2 If "if""#, r#"1:4 3..7 Name "ifff""#, r#"2:1 8..13 Str "\"a\tb\"""#];
    assert_eq!(ran.lines()[1..], rows);
    assert_eq!(ran.err, "");
}

#[test]
fn json_counts_bytes_for_spans_and_characters_for_columns() {
    let expected = [
        json!({"token": "Name", "start": 0, "end": 1, "line": 1, "column": 1, "text": "a"}),
        json!({"token": "Str", "start": 3, "end": 10, "line": 2, "column": 1, "text": "\"é語\""}),
        json!({"token": "Float", "start": 11, "end": 14, "line": 2, "column": 6, "text": "1.3"}),
    ];
    assert_eq!(scan("numbers.rs", "a\r\n\"é語\" 1.3").exits(0).json(), expected);
}

#[test]
fn counts_leave_out_skipped_text_unless_asked() {
    let input = "if x 1.5\n".repeat(30_000);
    assert_eq!(piped("scan numbers.rs - --count", &input).exits(0).out, "90000\n");
    assert_eq!(piped("scan numbers.rs - --count --skipped", &input).out, "180000\n");
    let counts = &scan("numbers.rs --count", "a b ? 1").exits(1).json()[0];
    assert_eq!([&counts["tokens"], &counts["errors"], &counts["by_token"]["Name"]], [3, 1, 2]);
}

#[test]
fn coloured_text_is_the_input_with_a_colour_for_each_token() {
    let input = "if x\r\n\"a\nb\" 12\n";
    assert_eq!(piped("scan numbers.rs - --format text", input).exits(0).out, input);
    assert_eq!(piped("scan numbers.rs - --format text", "a\rb\r").out, "a\nb\r\n");
    let ran = piped("scan numbers.rs - --format text --color always", input);
    assert_eq!(anstream::adapter::strip_str(&ran.out).to_string(), input);
    let colour_of = |text: &str| ran.out[..ran.out.find(text).unwrap()].rsplit("\x1B[0m").next();
    assert_ne!(colour_of("if"), colour_of("x"));
}

#[test]
fn an_error_shows_its_line_and_scanning_goes_on() {
    let ran = scan("numbers.rs", "a\n\"語\" ? b\nc").exits(1);
    assert_eq!(ran.field("text"), ["a", "\"語\"", "b", "c"]);
    ran.says("unexpected character '?'\n --> <stdin>:2:5\n2 | \"語\" ? b\n  |      ^\n");
}

#[test]
fn an_error_in_a_huge_line_shows_only_its_surroundings() {
    let input = format!("{0}? {0}", "abc ".repeat(50_000));
    let ran = scan("numbers.rs --count", input).exits(1).says(":1:200001").says("abc ? abc");
    assert!(ran.err.len() < 500, "{}", ran.err);
}

#[test]
fn a_flood_of_errors_is_counted() {
    let ran = scan("numbers.rs --max-errors 2", "?".repeat(500)).exits(1).says("500 errors");
    assert_eq!(ran.err.matches("unexpected").count(), 2);
}

#[test]
fn errors_come_with_a_repair() {
    scan("-e := -e ;", "=:").exits(1).says("did you mean `:=`?");
    scan("numbers.rs", "\"abc").exits(1).says("did you mean `\"abc\"`?");
    scan("-e while -e do", "whlie").exits(1).says("did you mean `while`?");
}

#[test]
fn input_is_read_in_any_encoding() {
    let inputs = [
        ("", "\u{FEFF}\"é\" x".as_bytes().to_vec()),
        ("", utf16("\u{FEFF}\"é\" x")),
        (" --encoding utf-16le", utf16("\"é\" x")),
        (" --encoding windows-1252", b"\"\xE9\" x".to_vec()),
        (" --encoding windows-1252", "\u{FEFF}\"é\" x".as_bytes().to_vec()),
    ];
    for (option, input) in inputs {
        let ran = scan(&format!("numbers.rs{option}"), input).exits(0);
        assert_eq!(ran.field("text"), ["\"é\"", "x"]);
        assert_eq!(ran.json()[1]["column"], 5);
    }
}

#[test]
fn input_in_the_wrong_encoding_is_refused() {
    scan("numbers.rs", b"a \"\xE9\" x").exits(1).says("byte 3").says("--encoding windows-1252");
    let ran = scan("numbers.rs --encoding shift_jis", b"ab cd ef \xFF x");
    ran.exits(1).says("at byte 9: not valid Shift_JIS");
    scan("numbers.rs --encoding klingon", "").exits(2).says("klingon");
}

#[test]
fn a_token_past_the_limit_names_the_option() {
    scan("numbers.rs --token-limit 100", "a".repeat(500)).exits(1).says("--token-limit");
}

#[test]
fn modes_are_followed_and_can_be_started_in() {
    let tokens = scan("special.rs --enum Modes", "a<b c>d").exits(0).field("token");
    assert_eq!(tokens, ["Name", "Open", "Content", "Close", "Name"]);
    assert_eq!(scan("special.rs --enum Modes --mode Text", "b c").field("token"), ["Content"]);
    scan("special.rs --enum Modes", "a<b").exits(1).says("ends inside the Text");
}

#[test]
fn anchors_fallbacks_and_end_tokens_work() {
    let tokens = scan("special.rs --enum Marked", "#a#b").exits(0).field("token");
    assert_eq!(tokens, ["Heading", "Word", "Other", "Last", "End"]);
}

#[test]
fn a_byte_lexer_loses_no_bytes() {
    let tokens = scan("special.rs --enum Bytes", b"\xFF\xFEa").exits(0).json();
    assert_eq!((&tokens[0]["bytes"], &tokens[1]["text"]), (&json!([255, 254]), &json!("a")));
}

#[test]
fn a_callback_is_mentioned_only_if_it_would_have_run() {
    scan("textbook.rs --enum Pascal", "1").exits(0).says("callbacks are not run").says("Number");
    assert_eq!(scan("textbook.rs --enum Pascal", "a").err, "");
}

#[test]
fn the_textbook_lexemes() {
    let ran = scan("textbook.rs --enum Pascal", "index := 2 * count + 17;").exits(0);
    assert_eq!(ran.field("text"), ["index", ":=", "2", "*", "count", "+", "17", ";"]);
}

#[test]
fn the_textbook_errors() {
    assert_eq!(scan("-e ==", "===").exits(1).says(":1:3").field("text"), ["=="]);
    scan("textbook.rs --enum Pascal", "8abcdef").exits(1).says("Number may not be followed by 'a'");
}

#[test]
fn the_textbook_trailing_context() {
    let texts = |input: &str| scan("textbook.rs --enum Fortran", input).exits(0).field("text");
    assert_eq!(texts("DO5N=1,25"), ["DO", "5", "N", "=", "1", ",", "25"]);
    assert_eq!(texts("DO5N=1.25"), ["DO5N", "=", "1.25"]);
}

/// After n letters, n rules are candidates, so the lists of guards together pass 2^16 records.
#[test]
fn very_many_guards_are_each_found() {
    let variant = |n: usize| {
        let guard = char::from_u32(0x100 + n as u32).unwrap();
        format!("#[regex(\"a{{{n},}}\", not_followed_by = \"{guard}\")] AtLeast{n},")
    };
    let variants: String = (1..=400).rev().map(variant).collect();
    let grammar = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("guards.rs");
    std::fs::write(&grammar, format!("#[lexer(skip \" \")] enum Token {{ {variants} }}")).unwrap();

    let input = [3, 200, 399].map(|len| "a".repeat(len)).join(" ");
    let ran = finish(command("scan --format json").arg(grammar).arg("-"), input.as_bytes());
    assert_eq!(ran.exits(0).field("token"), ["AtLeast3", "AtLeast200", "AtLeast399"]);
}
