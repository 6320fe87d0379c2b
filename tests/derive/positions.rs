//! Lines and columns of a scanner's tokens.

use lexgen::{Lexer, Position, Unit};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+")]
enum Token {
    #[regex(r"[^\s<@]+|<[^>]*>")]
    Text,
    #[token("@", |scan| scan.position())]
    Here(Position),
}

/// Each token's start and end, as `line:column-line:column`.
fn places(text: &str, unit: Unit) -> Vec<String> {
    let mut scan = Token::lexer(text);
    let mut places: Vec<String> = Vec::new();
    while scan.next().is_some() {
        places.push(format!("{}-{}", scan.position_in(unit), scan.end_position_in(unit)));
    }
    places
}

#[test]
fn columns_count_in_each_unit() {
    let text = "é😀 x\n€ y";
    assert_eq!(places(text, Unit::Char), ["1:1-1:3", "1:4-1:5", "2:1-2:2", "2:3-2:4"]);
    assert_eq!(places(text, Unit::Byte), ["1:1-1:7", "1:8-1:9", "2:1-2:4", "2:5-2:6"]);
    assert_eq!(places(text, Unit::Utf16), ["1:1-1:4", "1:5-1:6", "2:1-2:2", "2:3-2:4"]);
}

#[test]
fn lf_crlf_and_cr_each_end_one_line() {
    assert_eq!(
        places("a\nb\r\nc\r\td\n\r<\r\n>", Unit::Char),
        ["1:1-1:2", "2:1-2:2", "3:1-3:2", "4:2-4:3", "6:1-7:2"]
    );
}

#[test]
fn a_byte_order_mark_takes_no_column() {
    for unit in [Unit::Char, Unit::Byte, Unit::Utf16] {
        assert_eq!(places("\u{FEFF}a b", unit), ["1:1-1:2", "1:3-1:4"]);
    }
}

#[test]
fn a_position_needs_no_earlier_request_and_works_in_a_callback() {
    let text = "é word\r\n".repeat(500) + "é @\n";
    let mut scan = Token::lexer(&text);
    assert_eq!(scan.position(), Position { line: 1, column: 1 });
    assert_eq!(scan.by_ref().last(), Some(Ok(Token::Here(Position { line: 501, column: 3 }))));
    assert_eq!(scan.position(), Position { line: 502, column: 1 });
}

#[test]
fn asking_for_the_end_does_not_hinder_a_retraction() {
    let mut scan = Token::lexer("<\n\n>");
    scan.next();
    assert_eq!(scan.end_position_in(Unit::Char), Position { line: 3, column: 2 });
    scan.retract(3);
    assert_eq!(scan.end_position_in(Unit::Char), Position { line: 1, column: 2 });
    scan.next();
    assert_eq!(scan.position(), Position { line: 3, column: 1 });
}
