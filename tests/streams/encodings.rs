//! Files as people save them: byte-order marks, UTF-16, and what is not valid text.

use fastrand::Rng;
use lexgen::{EncodingFault, Lexer, Position, StreamError, StreamErrorKind, Unit};
use lexgen_oracle::{effort, naive_position};

use crate::language::{Token, WORDS, read, stream_error, subject, text_of};

const LONGEST_READS: [usize; 5] = [1, 2, 3, 7, 1000];
const BYTE_ORDERS: [fn(u16) -> [u8; 2]; 2] = [u16::to_le_bytes, u16::to_be_bytes];

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

fn fault(input: &[u8], longest_read: usize) -> StreamError {
    stream_error(read(&subject(), input, longest_read).unwrap_err())
}

#[track_caller]
fn assert_fault(input: &[u8], cause: EncodingFault, offset: usize, line: usize, words: &str) {
    for longest_read in LONGEST_READS {
        let error = fault(input, longest_read);
        let found = (*error.kind(), error.offset(), error.position().line);
        assert_eq!(found, (StreamErrorKind::Encoding(cause), offset, line), "by {longest_read}");
        for part in [&format!("byte {offset}"), &format!("line {line}"), words] {
            assert!(error.to_string().contains(part), "{error}");
        }
    }
}

#[test]
fn a_mark_is_passed_over_but_counts_in_spans() {
    let mut reader = Token::reader("\u{FEFF}#a\r\nb\r#c".as_bytes());
    for (token, span, line) in
        [(Token::Directive, 3..6, 1), (Token::Name("b"), 7..8, 2), (Token::Directive, 9..11, 3)]
    {
        assert_eq!(reader.next_spanned().unwrap(), Some((Ok(token), span)));
        assert_eq!(reader.position(), Position { line, column: 1 });
    }
}

#[test]
fn utf16_lexes_as_its_utf8_does() {
    let subject = subject();
    let random = (0..30 * effort() as u64).map(|seed| text_of(WORDS, 60, seed));
    // After the little-endian mark, `Ā` begins as the mark of UTF-32 goes on.
    for text in ["", "a", "Ā", "😀"].map(String::from).into_iter().chain(random) {
        let text = format!("\u{FEFF}{text}");
        let expected = subject.lex(text.as_bytes());
        for input in BYTE_ORDERS.map(|order| utf16(&text, order)) {
            for longest_read in LONGEST_READS {
                assert_eq!(read(&subject, &input, longest_read).unwrap(), expected, "{text:?}");
            }
        }
    }
}

#[test]
fn a_lexer_of_bytes_decodes_nothing() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false)]
    enum Bytes<'s> {
        #[regex(br"(?s:.)+")]
        All(&'s [u8]),
    }
    let input = b"\xFF\xFEa\0\xE9";
    assert_eq!(Bytes::reader(&input[..]).next_token().unwrap(), Some(Ok(Bytes::All(input))));
}

#[test]
fn a_mark_takes_no_column_though_a_lexer_of_bytes_splits_it() {
    #[derive(Lexer)]
    #[lexer(utf8 = false)]
    enum Bytes {
        #[regex(br"(?s:.)")]
        One,
    }
    let mut scanner = Bytes::lexer("\u{FEFF}ab".as_bytes());
    let last = std::iter::from_fn(|| scanner.next().map(|_| scanner.position())).last();
    assert_eq!(last, Some(Position { line: 1, column: 2 }));
}

#[test]
fn a_legacy_code_page_is_named() {
    let cause = EncodingFault::LegacyCodePage;
    assert_fault(b"a\r\nb\rcaf\xE9 x", cause(0xE9), 8, 3, "legacy code page");
    assert_fault(b"\x93a\x94", cause(0x93), 0, 1, "0x93");
    assert_fault(b"\xFFa", cause(0xFF), 0, 1, "0xFF");
    assert_fault(b"a\n\xED\xA0\x80", cause(0xED), 2, 2, "0xED");
    assert_fault(
        &[&b"a\n".repeat(999), &b"\xC0\x80"[..]].concat(),
        cause(0xC0),
        1998,
        1000,
        "0xC0",
    );
}

#[test]
fn utf16_without_a_mark_is_named() {
    for (order, offset) in BYTE_ORDERS.into_iter().zip([10, 11]) {
        let input = utf16("a\ncafé x", order);
        assert_fault(&input, EncodingFault::Utf16WithoutMark, offset, 2, "UTF-16 without");
    }
}

#[test]
fn utf32_is_named() {
    assert_fault(b"\xFF\xFE\0\0a\0\0\0", EncodingFault::Utf32, 0, 1, "UTF-32");
    assert_fault(b"\0\0\xFE\xFF\0\0\0a", EncodingFault::Utf32, 2, 1, "UTF-32");
}

#[test]
fn half_a_surrogate_pair_is_named() {
    for order in BYTE_ORDERS {
        for half in [0xD83D, 0xDE00] {
            let input = [utf16("\u{FEFF}😀\n", order), order(half).into(), utf16("a", order)];
            assert_fault(&input.concat(), EncodingFault::LoneSurrogate, 8, 2, "surrogate");
        }
    }
}

#[test]
fn an_end_inside_a_character_is_named() {
    let words = "ends inside a character";
    assert_fault(b"a\n\xF0\x9F\x98", EncodingFault::Truncated, 2, 2, words);
    for order in BYTE_ORDERS {
        let input = utf16("\u{FEFF}\n😀", order);
        for len in 5..8 {
            assert_fault(&input[..len], EncodingFault::Truncated, 4, 2, words);
        }
    }
}

#[test]
fn tokens_before_a_fault_are_given_and_the_fault_stays() {
    let mut reader = Token::reader(&b"if x \xE9 y"[..]);
    assert_eq!(reader.next_token().unwrap(), Some(Ok(Token::If)));
    assert_eq!(reader.next_token().unwrap(), Some(Ok(Token::Name("x"))));
    let first = stream_error(reader.next_token().unwrap_err());
    assert_eq!(stream_error(reader.next_token().unwrap_err()), first);
}

#[test]
fn a_spoiled_byte_is_found_where_the_standard_library_finds_it() {
    for seed in 0..200 * effort() as u64 {
        let mut rng = Rng::with_seed(seed);
        let mut input = format!("if {}", text_of(WORDS, 60, seed)).into_bytes();
        input.insert(rng.usize(1..=input.len()), rng.u8(0x80..));
        let valid = input.utf8_chunks().next().unwrap().valid();
        let error = fault(&input, LONGEST_READS[rng.usize(..LONGEST_READS.len())]);
        let expected = (valid.len(), naive_position(valid, valid.len(), Unit::Char));
        assert_eq!((error.offset(), error.position()), expected, "{}", input.escape_ascii());
    }
}
