//! The behaviour of the examples `tokens`, `calculator`, `c` and `json`.

#![allow(dead_code, reason = "each example's `main` is left out")]

#[path = "../../examples/c/c.rs"]
mod c;
#[path = "../../examples/calculator/calculator.rs"]
mod calculator;
#[path = "../../examples/json/json.rs"]
mod json;
#[path = "../../examples/common/listing.rs"]
mod listing;
#[path = "../../examples/json/minify.rs"]
mod minify;
#[path = "../../examples/tokens.rs"]
mod tokens;

use std::io::{self, Read, Write};

/// What `example` prints for `input`, and its error.
fn run(
    example: fn(&mut dyn Read, &mut dyn Write) -> io::Result<()>,
    input: impl AsRef<[u8]>,
) -> (String, Option<String>) {
    let mut out: Vec<u8> = Vec::new();
    let error = example(&mut input.as_ref(), &mut out).err();
    (String::from_utf8(out).unwrap(), error.map(|error| error.to_string()))
}

fn json_error(input: impl AsRef<[u8]>) -> String {
    let (printed, error) = run(minify::minify, input);
    assert_eq!(printed, "");
    error.expect("an error")
}

#[test]
fn tokens_lists_its_sample_and_goes_on_after_an_error() {
    let listed = |input: &[u8]| {
        let mut out: Vec<u8> = Vec::new();
        (tokens::print_tokens(input, &mut out).unwrap(), String::from_utf8(out).unwrap())
    };
    let (all_tokens, sample) = listed(include_bytes!("../../examples/sample.txt"));
    assert!(all_tokens && sample.starts_with("1:1\tLet\tlet\n1:5\tName\tgröße\n1:11\tSymbol\t=\n"));
    assert_eq!(listed(b"\x07\r\n1.5"), (false, "2:1\tNumber\t1.5\n".to_owned()));
}

#[test]
fn the_calculator_knows_precedence_and_grouping() {
    for (source, value) in [
        ("1 + 2 * 3", 7.0),
        ("(1 + 2) * 3", 9.0),
        ("8 - 3 - 2", 3.0),
        ("8 / 4 / 2", 1.0),
        ("2 ^ 3 ^ 2", 512.0),
        ("-2 ^ 2", -4.0),
        ("2 ^ -1 * 3", 1.5),
        ("sqrt(1e2) - -.5 + pi * 0", 10.5),
    ] {
        assert_eq!(calculator::evaluate(source), Ok(value), "{source}");
    }
}

#[test]
fn the_calculator_explains_its_errors() {
    for (source, expected) in [
        ("2 * sqtr(16)", "did you mean `sqrt`?"),
        ("(1 + 2", "expected `)`, found end of input"),
        ("1 + * 2", "expected an operand, found `*`"),
        ("1 2", "expected end of input, found number"),
        (&"(\n".repeat(10_000), "deeper than 256"),
        (&format!("1{}é", " ".repeat(70_000)), "unexpected character 'é'"),
    ] {
        let report = calculator::report(&calculator::evaluate(source).unwrap_err(), source);
        assert!(report.contains(expected), "{report}");
    }
}

#[test]
fn c_takes_the_longest_token_and_goes_on_after_an_error() {
    let (listed, error) = run(c::list, "int i=a+++b; /* ** */ 1e+5f..L'x' \\\n@ u8\"\\\"\"");
    let kinds: Vec<&str> = listed.lines().filter_map(|line| line.split('\t').nth(1)).collect();
    let expected =
        "KwInt Ident Eq Ident PlusPlus Plus Ident Semi BlockComment Number Char Error Str";
    assert_eq!(kinds.join(" "), expected);
    assert_eq!(error.as_deref(), Some("2:1: unexpected character '@'"));
}

#[test]
fn c_reads_every_kind_of_line_break() {
    let expected = "1:1\tLineComment\t// a\n3:1\tIdent\tb\n";
    for line_break in ["\n", "\r\n", "\r"] {
        let source = "// a\n\\\nb".replace('\n', line_break);
        assert_eq!(run(c::list, source), (expected.to_owned(), None));
        assert_eq!(run(c::list, format!("\"a\\{line_break}b\"")).1, None);
    }
}

#[test]
fn json_is_minified_from_any_encoding() {
    let text = r#"{ "a" : [1.50e+400, -0, true, false, null, {}, []], "a": "\u00e9\ud83d\ude00\/\\\"\b\u0001\n" }"#;
    let expected = r#"{"a":[1.50e+400,-0,true,false,null,{},[]],"a":"é😀/\\\"\b\u0001\n"}"#;
    let marked = format!("\u{FEFF}{text}\r\n");
    let utf16: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for input in [text.as_bytes(), marked.as_bytes(), &utf16] {
        assert_eq!(run(minify::minify, input), (format!("{expected}\n"), None));
    }
}

#[test]
fn malformed_json_gets_a_located_error() {
    for (input, expected) in [
        ("", "1:1: expected a value, found end of input"),
        ("[1,\n 2,]", "2:4: expected a value, found `]`"),
        ("[,1]", "1:2: expected a value, found `,`"),
        ("[01]", "1:3: expected `,` or `]`, found number"),
        ("{\"a\":1,}", "1:8: expected string, found `}`"),
        ("{\"a\" 1}", "1:6: expected `:`, found number"),
        ("{} {}", "1:4: expected end of input, found `{`"),
        ("[True]", "1:2: unexpected character 'T'; did you mean `true`?"),
        ("['ab']", "1:2: unexpected character '\\''; did you mean `\"ab\"`?"),
        ("[\"\\ud83dx\"]", "1:2: this string has half of a surrogate pair"),
    ] {
        assert_eq!(json_error(input), expected);
    }
    assert!(json_error(b"[\n\"caf\xE9\"]").contains("(line 2, column 5): byte 0xE9 is not valid"));
}

#[test]
fn json_nests_up_to_its_limit() {
    let nested = |depth: usize| "[".repeat(depth) + &"]".repeat(depth) + "\n";
    assert_eq!(run(minify::minify, nested(1000)), (nested(1000), None));
    assert!(json_error(nested(100_000)).starts_with("1:1001: arrays and objects nest deeper"));
}
