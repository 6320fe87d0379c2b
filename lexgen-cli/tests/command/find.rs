use serde_json::json;

use crate::run::{lexgen, piped, utf16};

#[test]
fn the_textbook_words_overlap() {
    let ran = piped("find -w bit -w byte -w item -w tem - --format json", "bitemk").exits(0);
    let expected = [("bit", 0, 3), ("item", 1, 5), ("tem", 2, 5)];
    assert_eq!(
        ran.json(),
        expected.map(|(word, start, end)| json!({"word": word, "start": start, "end": end}))
    );
    let ran = piped("find -w WHAT -w WHERE -w WHEN -w WHERES -w HOW -w WHY -", "WHYOWNSE");
    assert_eq!(ran.lines()[1..], [r#"0..3 "WHY""#]);
}

#[test]
fn words_are_found_across_the_blocks_of_a_long_input() {
    assert_eq!(piped("find -w aba -w aba - --count", "ab".repeat(100_000)).out, "99999\n");
}

#[test]
fn words_come_from_a_file_as_windows_saves_it() {
    let list = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&list, utf16("\u{FEFF}é \r\n\r\nb c\r\n")).unwrap();
    let path = list.path().to_str().unwrap().replace(' ', "␣");
    assert_eq!(
        piped(&format!("find -f {path} - --format json"), "éb c").field("word"),
        ["é", "b c"]
    );
}

#[test]
fn input_is_decoded_unless_bytes_are_asked_for() {
    piped("find -w é -", utf16("\u{FEFF}aé")).exits(0).prints("4..6");
    piped("find -w é - --encoding latin1", b"a\xE9").exits(0).prints("1..3");
    piped("find -w a -", b"\xE9 a").exits(1).says("--encoding");
    piped("find -w a - --bytes", b"\xE9 a").exits(0).prints("2..3");
}

#[test]
fn it_needs_words() {
    lexgen("find -").exits(2);
    lexgen("find -w  -").exits(2).says("--word");
    lexgen("find -f - numbers.rs").exits(2).says("no words");
    lexgen("find -f - -").exits(2).says("standard input");
}

#[test]
fn case_is_ignored_on_request() {
    assert_eq!(piped("find -w ab - --count", "aB ab").out, "1\n");
    assert_eq!(piped("find -w ab - --count -i", "aB ab").out, "2\n");
}
