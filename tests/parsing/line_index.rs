//! The line index against a count of characters from the start of the text.

use std::sync::Arc;

use lexgen::{Lexer, LineIndex, Position, Unit};

use crate::random_text;

const UNITS: [Unit; 3] = [Unit::Char, Unit::Byte, Unit::Utf16];
const PIECES: [&str; 8] = ["a", "word and word", "é", "→", "😀", "\n", "\r", "\r\n"];

/// The position of each character and of the end.
fn counted(text: &str, unit: Unit) -> Vec<(usize, Position)> {
    let (mut positions, mut next) = (Vec::new(), at(1, 1));
    for (offset, character) in text.char_indices() {
        positions.push((offset, next));
        next.column += match unit {
            _ if offset == 0 && character == '\u{FEFF}' => 0,
            Unit::Byte => character.len_utf8(),
            Unit::Utf16 => character.len_utf16(),
            _ => 1,
        };
        if character == '\n' || character == '\r' && !text[offset..].starts_with("\r\n") {
            next = at(next.line + 1, 1);
        }
    }
    positions.push((text.len(), next));
    positions
}

fn at(line: usize, column: usize) -> Position {
    Position { line, column }
}

#[test]
fn every_offset_goes_to_its_position_and_back() {
    let mut random = fastrand::Rng::with_seed(3);
    for round in 0..12 {
        let pieces = if round % 3 == 0 { &PIECES[..5] } else { &PIECES };
        let text = ["", "\u{FEFF}"][round % 2].to_owned() + &random_text(&mut random, pieces, 250);
        let index = LineIndex::new(&text);
        for (unit, (offset, position)) in
            UNITS.iter().flat_map(|&unit| counted(&text, unit).into_iter().map(move |c| (unit, c)))
        {
            assert_eq!(index.position(offset, unit), position, "{text:?} at {offset}");
            let back = match text.split_at(offset) {
                ("", after) if after.starts_with('\u{FEFF}') => 3,
                (before, after) if before.ends_with('\r') && after.starts_with('\n') => offset - 1,
                _ => offset,
            };
            assert_eq!(index.offset(position, unit), back, "{text:?} at {position}");
        }
    }
}

#[test]
fn it_agrees_with_the_scanner() {
    #[derive(Lexer)]
    enum Any {
        #[regex("(?s).")]
        Character,
    }
    let text = random_text(&mut fastrand::Rng::with_seed(4), &PIECES, 2000);
    let (index, mut scan) = (LineIndex::new(Arc::<str>::from(&*text)), Any::lexer(&text));
    while scan.next().is_some() {
        for unit in UNITS {
            assert_eq!(index.position(scan.span().start, unit), scan.position_in(unit));
        }
    }
}

#[test]
fn what_is_out_of_range_is_clamped() {
    let index = LineIndex::new("a😀\r\nbc\n");
    let offset = |line: usize, column: usize| index.offset(at(line, column), Unit::Utf16);
    assert_eq!([offset(1, 3), offset(1, 4), offset(1, 5), offset(1, 99)], [1, 5, 5, 5]);
    assert_eq!([offset(2, usize::MAX), offset(9, 1), offset(0, 0), offset(2, 0)], [9, 10, 0, 7]);
    assert_eq!([3, 99].map(|offset| index.position(offset, Unit::Byte)), [at(1, 2), at(3, 1)]);
    assert_eq!(index.line_count(), 3);
    let spans = [0, 1, 2, 3, 4].map(|line| index.line_span(line));
    assert_eq!(spans, [None, Some(0..5), Some(7..9), Some(10..10), None]);

    assert_eq!(LineIndex::new("").line_span(1), Some(0..0));
    assert_eq!(LineIndex::new(b"\x80\x80a").position(1, Unit::Byte), at(1, 2));
}

/// Counting from the start of the line for each question would not end for hours.
#[test]
fn a_line_of_ten_megabytes_takes_many_questions() {
    let index = LineIndex::new("abcdef😀".repeat(1_000_000));
    for piece in (0..1_000_000).rev().step_by(499) {
        assert_eq!(index.position(10 * piece, Unit::Utf16), at(1, 8 * piece + 1));
        assert_eq!(index.offset(at(1, 7 * piece + 1), Unit::Char), 10 * piece);
    }
}
