//! Sets of characters: their algebra, their samples and their text.

use lexgen_automata::CharSet;
use lexgen_automata::analysis::Unit;

use crate::random::UNICODE;
use crate::stages::{START, Stages};

fn set_of(class: &str) -> CharSet {
    let unit = if class.starts_with("(?-u)") { Unit::Byte } else { Unit::Character };
    let stages = Stages::of(&[class]);
    stages.minimal().steps(stages.minimal().start(START), unit).remove(0).on
}

#[test]
fn sets_of_characters_combine_member_by_member() {
    let classes =
        [r"[a-fk]", r"[^k]", r"[e-z\u{D7FF}]", r"[\u{E000}-\u{10FFFF}]", r"[\x00-\u{D7FF}]", r"\d"];
    let sets = classes.map(set_of);
    for (left, right) in sets.iter().flat_map(|left| sets.iter().map(move |right| (left, right))) {
        let (union, difference) = (left.union(right), left.minus(right));
        for code in ('\0'..='~').chain(UNICODE.letters.chars()).map(u32::from) {
            assert_eq!(union.contains(code), left.contains(code) || right.contains(code));
            assert_eq!(difference.contains(code), left.contains(code) && !right.contains(code));
        }
        assert_eq!(union.complement(), left.complement().minus(right));
    }
}

#[test]
fn a_sample_is_the_member_that_is_easiest_to_read() {
    for (class, sample) in [
        (r"[\x00-\x7F]", "a"),
        (r"[\x00-Z]", "0"),
        (r"[\x00-/]", "!"),
        (r"[\x00- ]", " "),
        (r"[\x00-\x1F]", "\t"),
        (r"[\x01é]", "\x01"),
        ("[×Ø]", "Ø"),
        ("[×÷]", "×"),
    ] {
        assert_eq!(set_of(class).sample(), sample.as_bytes(), "{class}");
    }
    assert_eq!(set_of(r"(?-u)[\xE9-\xFF]").sample(), [0xE9]);
    assert_eq!(set_of(r"[\s\S]").complement().sample(), []);
}

#[test]
fn a_set_is_written_as_briefly_as_it_was_given() {
    let classes = r"[ab] [a-c] [^a] [\t\n\r] \x7F [αγεη] \p{Greek} [\d_] [\p{Han}\p{Hiragana}]
        [\p{Cyrillic}--ж] [\x00-/] [\u{D7FF}\u{E001}]";
    for class in classes.split_whitespace() {
        assert_eq!(set_of(class).to_string(), class);
    }
    for class in [r"\xE9", r"[\x80\x82\x84\x86\x88]", r"[^\xFF]"] {
        assert_eq!(set_of(&format!("(?-u){class}")).to_string(), class);
    }
}
