//! `#[derive(Finder)]`.

use lexgen::{Finder, Lexer, Span};

fn all<T: Finder>(text: &(impl AsRef<[u8]> + ?Sized)) -> Vec<(T, Span)> {
    T::find_all(text).collect()
}

#[derive(Finder, Debug, PartialEq)]
enum Storage {
    #[token("bit")]
    Bit,
    #[token("byte")]
    Byte,
    #[token("item")]
    Item,
    #[token("tem")]
    Tem,
}

#[test]
fn textbook_words_overlap() {
    use Storage::*;
    assert_eq!(all("bitemk"), [(Bit, 0..3), (Item, 1..5), (Tem, 2..5)]);
}

#[test]
fn textbook_false_starts_give_nothing() {
    #[derive(Finder, Debug, PartialEq)]
    enum Question {
        #[token("WHAT")]
        What,
        #[token("WHERE")]
        Where,
        #[token("WHEN")]
        When,
        #[token("WHERES")]
        Wheres,
        #[token("HOW")]
        How,
        #[token("WHY")]
        Why,
    }
    assert_eq!(all("WHYOWNSE"), [(Question::Why, 0..3)]);
}

#[test]
fn case_is_ignored_per_word_and_for_ascii_only() {
    #[derive(Finder, Debug, PartialEq)]
    enum Word {
        #[token("US")]
        Country,
        #[token("us", ignore(case))]
        Pronoun,
        #[token("BUS", ignore(case))]
        Bus,
        #[token("café", ignore(case))]
        Cafe,
    }
    use Word::*;
    assert_eq!(all("bUS"), [(Bus, 0..3), (Country, 1..3), (Pronoun, 1..3)]);
    assert_eq!(all("BUs"), [(Bus, 0..3), (Pronoun, 1..3)]);
    assert_eq!(all("CAFÉ CAFé uſ"), [(Cafe, 6..11)]);
}

#[test]
fn ascii_case_is_another_name_for_case() {
    #[derive(Finder, Debug, PartialEq)]
    enum Word {
        #[token("us", ignore(ascii_case))]
        Us,
    }
    assert_eq!(all("uſ Us"), [(Word::Us, 4..6)]);
}

#[test]
fn a_variant_has_many_words_and_input_may_be_bytes() {
    #[derive(Finder, Debug, PartialEq)]
    enum Magic {
        #[token(b"\xFF\xD8")]
        #[token(b"\x89PNG")]
        Image,
        #[expect(dead_code, reason = "a variant needs no word")]
        Other(u8),
        #[token("\0\0")]
        Padding,
    }
    use Magic::*;
    let expected = [(Image, 0..4), (Padding, 4..6), (Padding, 5..7), (Image, 7..9)];
    assert_eq!(all(b"\x89PNG\0\0\0\xFF\xD8"), expected);
    assert_eq!(all(&vec![0, 0]), [(Padding, 0..2)]);
    assert_eq!(all(&String::from("é\0\0")), [(Padding, 2..4)]);
    assert_eq!(all::<Magic>(""), []);
}

#[test]
fn one_enum_can_be_a_lexer_too_and_name_the_crate() {
    use lexgen as renamed;
    #[derive(Finder, Lexer, Debug, PartialEq)]
    #[lexer(crate = renamed, skip " ")]
    enum Sign {
        #[token("=")]
        One,
        #[token("==")]
        Two,
    }
    assert_eq!(Sign::lexer(" ==").collect::<Vec<_>>(), [Ok(Sign::Two)]);
    assert_eq!(all(" =="), [(Sign::One, 1..2), (Sign::Two, 1..3), (Sign::One, 2..3)]);
}

#[test]
fn the_iterator_clones_midway_and_stays_ended() {
    let text = "bitem ".repeat(200);
    let mut found = Storage::find_all(&text);
    assert_eq!(found.nth(1), Some((Storage::Item, 1..5)));
    assert!(found.clone().eq(found.by_ref()));
    assert_eq!((found.next(), found.next()), (None, None));
}

#[test]
fn a_search_allocates_nothing() {
    let text = "a bitem, a byte. ".repeat(1000);
    let used = allocation_counter::measure(|| assert_eq!(Storage::find_all(&text).count(), 4000));
    assert_eq!(used.count_total, 0);
}
