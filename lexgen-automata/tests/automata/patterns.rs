//! What a pattern says of itself, and which patterns are refused.

use lexgen_automata::{Cut, Letter, Pattern, PatternError, Syntax};

use crate::stages::Stages;

const TEXT: Syntax = Syntax { ignore_case: false, unicode: true, utf8: true };
const BYTES: Syntax = Syntax { ignore_case: false, unicode: false, utf8: false };

fn pattern(text: &str) -> Pattern {
    Pattern::parse(text, TEXT).unwrap()
}

fn with_context(token: &str, context: &str) -> Pattern {
    pattern(token).followed_by(context, TEXT).unwrap()
}

fn end(pattern: &Pattern, text: impl AsRef<[u8]>) -> Option<usize> {
    Stages::new(std::slice::from_ref(pattern)).longest(text.as_ref(), 0).map(|(_, end)| end)
}

#[track_caller]
fn assert_refused(parsed: Result<Pattern, PatternError>, cause: &str) {
    let message = parsed.unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn a_literal_has_no_operators() {
    for ignore_case in [false, true] {
        let literal = Pattern::literal(b"a.*", Syntax { ignore_case, ..TEXT }).unwrap();
        assert_eq!([end(&literal, "a.*"), end(&literal, "ab")], [Some(3), None]);
        assert_eq!(end(&literal, "A.*").is_some(), ignore_case);
    }
}

#[test]
fn without_unicode_only_ascii_has_case() {
    let caseless = |text: &[u8], unicode: bool, utf8: bool| {
        Pattern::literal(text, Syntax { ignore_case: true, unicode, utf8 }).unwrap()
    };
    assert_eq!(end(&caseless("aé".as_bytes(), true, true), "AÉ"), Some(3));
    for utf8 in [false, true] {
        let ascii_case = caseless("aé".as_bytes(), false, utf8);
        assert_eq!([end(&ascii_case, "Aé"), end(&ascii_case, "AÉ")], [Some(3), None]);
    }
    assert_eq!(end(&caseless(b"a\xE9", true, false), b"A\xE9"), Some(2));
}

#[test]
fn text_patterns_match_only_utf8() {
    assert_refused(Pattern::literal(b"\xFF", TEXT), "utf8 = false");
    assert_refused(Pattern::parse(r"(?-u:\xFF)", TEXT), "utf8 = false");
    assert_eq!(end(&Pattern::literal(b"\xFF", BYTES).unwrap(), b"\xFF"), Some(1));
}

#[test]
fn a_refusal_names_its_cause() {
    for (text, cause) in [
        ("a(?=b)", "followed_by"),
        ("a$b", "followed_by"),
        ("^a|b", "followed_by"),
        (r"(a)\1", "read_ahead"),
        (r"\Aa", "#[end]"),
        (r"a\z", "#[end]"),
        (r"\ba", "cannot begin with"),
        ("(a", "unclosed group"),
        (r"\p{Nothing}", "not found"),
    ] {
        assert_refused(Pattern::parse(text, TEXT), cause);
    }
    assert_refused(pattern("a$").followed_by("b", TEXT), "cannot go with");
    assert_refused(pattern("a").followed_by("^b", TEXT), "look-around");
    assert_refused(pattern("a").followed_by(r".+?\b", TEXT), "lazy repeat");
    for class in ["ab", "a+", "a|bc", ""] {
        assert_refused(pattern("a").not_followed_by(class, TEXT), "one character");
    }
}

#[test]
fn a_syntax_error_has_a_place() {
    let place = |text: &str| Pattern::parse(text, TEXT).unwrap_err().place;
    assert_eq!([place("ab[z-a]"), place(r"é\p{Xy}"), place("a$b")], [Some(3..6), Some(2..8), None]);
    assert_eq!(PatternError::at("why".into(), 1..2).place, Some(1..2));
}

#[test]
fn anchors_are_found_in_groups_and_in_every_alternative() {
    let anchored = pattern("(^a$)|(^b$)");
    assert!(anchored.at_line_start() && anchored.guard().line_end);
    assert_eq!([end(&anchored, "b\n"), end(&anchored, "ba")], [Some(1), None]);
}

#[test]
fn one_forbidden_character_may_be_spelled_in_any_way() {
    for class in ["[bé]", "([bé])", "(b)|(é)"] {
        let guarded = pattern("a").not_followed_by(class, TEXT).unwrap();
        assert_eq!(["ab", "aé", "aè"].map(|text| end(&guarded, text)), [None, None, Some(1)]);
    }
}

#[test]
fn context_is_anything_outside_the_token() {
    assert!(!pattern("a").has_context());
    let guarded = pattern("a").not_followed_by("b", TEXT).unwrap();
    for pattern in [pattern("^a"), pattern("a$"), pattern(r"a\b"), with_context("a", "b"), guarded]
    {
        assert!(pattern.has_context(), "{pattern:?}");
        assert_eq!(pattern.as_word(), None);
    }
}

#[test]
fn a_token_is_empty_whatever_its_context() {
    for text in ["", "a*", "(a?){2}", "a|", "a?b?", "^$", r"[^\s\S]*"] {
        assert!(pattern(text).matches_empty(), "{text}");
    }
    for text in ["a", "a+", "(a)", "a?b", "a|bc"] {
        assert!(!pattern(text).matches_empty(), "{text}");
    }
    assert!(with_context("a*", "b").matches_empty());
}

#[test]
fn trailing_context_counts_towards_the_match() {
    let call = with_context("[a-z]+", r" *\($");
    assert_eq!(["f (", "f (x", "f"].map(|text| end(&call, text)), [Some(3), None, None]);
    assert_eq!(end(&with_context("a", ".*?;"), "ab;c;"), Some(3));
}

#[test]
fn the_cut_uses_a_fixed_length_where_there_is_one() {
    assert_eq!(pattern("a+").cut(), None);
    for (token, context, cut) in [
        ("a+", "é|bc", Cut::GiveBack(2)),
        ("a", "bcd", Cut::GiveBack(3)),
        ("é語", "b+", Cut::Keep(5)),
        ("a|é", "b{1,2}", Cut::Longest),
        ("a+", "b+?", Cut::Longest),
        ("a+?", "b+", Cut::Shortest),
    ] {
        assert_eq!(with_context(token, context).cut(), Some(cut), "{token} {context}");
    }
}

#[test]
fn a_word_is_one_ascii_text_up_to_case() {
    let word = |text: &str| {
        let spell = |Letter { byte, any_case }: &Letter| {
            format!("{}{}", char::from(*byte), if *any_case { "~" } else { "" })
        };
        Some(pattern(text).as_word()?.iter().map(spell).collect::<String>())
    };
    for (text, spelled) in [("If", "If"), ("(?i)k_9", "k~_9"), ("(a)[bB]", "ab~")] {
        assert_eq!(word(text).as_deref(), Some(spelled));
    }
    for text in ["é", "a+", "if|do", "[ab]", "[Ab]", "[Aab]", "(?i)é"] {
        assert_eq!(word(text), None, "{text}");
    }
}
