//! A lazy rule stops at the first place where its guard holds, also in input that is not UTF-8.

use lexgen_automata::analysis::lazy_cut;
use lexgen_automata::{Pattern, PatternError, Syntax};

use crate::stages::Stages;

const BYTE_INPUT: Syntax = Syntax { ignore_case: false, unicode: true, utf8: false };

fn guarded(pattern: &str, forbidden: Option<&str>) -> Result<Pattern, PatternError> {
    let pattern = Pattern::parse(pattern, BYTE_INPUT)?;
    forbidden.into_iter().try_fold(pattern, |it, class| it.not_followed_by(class, BYTE_INPUT))
}

/// Characters, and every way to fall short of one, from the bytes at the edges of UTF-8's ranges.
fn units() -> impl Iterator<Item = Vec<u8>> {
    let firsts = b"z-\x7F\x80\xBF\xC1\xC2\xC3\xDF\xE0\xE1\xEC\xED\xEE\xEF\xF0\xF1\xF3\xF4\xF5\xFF";
    let seconds = b"x\x7F\x80\x8F\x90\x9F\xA0\xA9\xBF\xC0";
    let rests: [&[u8]; 6] = [b"", b"\x80", b"\xC0", b"\x80\xBF", b"\xBF\x7F", b"\xBF\xC0"];
    let pairs = firsts.iter().flat_map(|&first| seconds.map(|second| [first, second]));
    pairs.flat_map(move |pair| rests.map(|rest| [&pair, rest].concat()))
}

#[test]
fn the_first_closer_whose_guard_holds_ends_the_match() {
    fn is_word(next: char) -> bool {
        regex_syntax::is_word_character(next)
    }
    type Holds = fn(Option<char>) -> bool;
    let cases: [(u8, &str, Option<&str>, Holds); 6] = [
        (b'x', "", Some("é"), |next| next != Some('é')),
        (b'x', "", Some(r"[^a]"), |next| next.is_none()),
        (b'x', r"\b", None, |next| !next.is_some_and(is_word)),
        (b'x', r"\b", Some(r"(?-u:[\-+])"), |next| {
            !next.is_some_and(|it| is_word(it) || it == '-')
        }),
        (b'x', r"(?-u:\b)", Some("é"), |next| !matches!(next, Some('x' | 'z' | 'é'))),
        (b'!', r"\b", None, |next| next.is_some_and(is_word)),
    ];
    for (closer, guard, forbidden, holds) in cases {
        let pattern = format!("(?s-u:.)*?{}{guard}", char::from(closer));
        let stages = Stages::new(&[guarded(&pattern, forbidden).unwrap()]);
        for unit in units() {
            let text = [&[closer], &unit[..], &[closer, b' ', closer, b'z']].concat();
            let next = |end: usize| text[end..].utf8_chunks().next()?.valid().chars().next();
            let end = (1..=text.len()).find(|&end| text[end - 1] == closer && holds(next(end)));
            let found = stages.longest(&text, 0).map(|(_, end)| end);
            assert_eq!(found, end, "{pattern} {forbidden:?} on {}", text.escape_ascii());
        }
    }
}

#[test]
fn a_rule_that_may_end_inside_a_character_cannot_wait_for_a_whole_one() {
    for (pattern, forbidden) in [
        (r"#(?s-u:.)*?", Some("é")),
        (r"(?s-u:.)*?(?-u:\xC3)", Some("é")),
        (r"(?-u:[\xE0\xE9])+?a?\b", None),
    ] {
        let error = guarded(pattern, forbidden).unwrap_err();
        assert!(error.message.contains("inside a character"), "{pattern}: {error}");
    }
    for pattern in [r"(?s-u:.)*?é", r"(?s-u:.)*?(?-u:\xC3a)", r"(?-u:[a-z])+?", r"(?s-u:.)+"] {
        assert!(guarded(pattern, Some("é")).is_ok(), "{pattern}");
    }
    assert!(guarded(r"#(?s-u:.)*?", Some(r"[\x00-\x7F]")).is_ok());
}

#[test]
fn a_guard_cannot_mix_characters_with_bytes_beyond_ascii() {
    let error = guarded(r"a+?\b", Some(r"(?-u:[\x80-\xFF])")).unwrap_err();
    assert!(error.message.contains(r"(?-u:\b)"), "{error}");
    assert!(guarded(r"a+?(?-u:\b)", Some(r"(?-u:[\x80-\xFF])")).is_ok());
}

#[test]
fn a_boundary_needs_to_know_what_kind_of_character_came_last() {
    for pattern in [r".+?\b", r"a+?-?\b", r"(a+?|-)\b"] {
        assert!(guarded(pattern, None).unwrap_err().message.contains("always end"), "{pattern}");
    }
    for pattern in [r"-+?a\b", r"a+?-\b", r"-+?ab?\b", r".+\b"] {
        assert!(guarded(pattern, None).is_ok(), "{pattern}");
    }
}

#[test]
fn a_line_does_not_end_inside_crlf() {
    let stages = Stages::of(&["#(?s:.)+?$"]);
    assert_eq!(stages.longest(b"#\r\nab\ncd", 0), Some((0, 5)));
    for byte in (0..0x20).filter(|&byte| byte != b'\r') {
        assert_eq!(stages.longest(&[b'#', byte, b'\n', b'a'], 0), Some((0, 2)), "{byte}");
    }
}

/// The first alternative that can match wins, as in Python's `re`. Before 0.8.12, regex-syntax
/// factors out the shared `#.*?`, which lets the nearer `stop` win.
#[test]
fn alternatives_that_share_a_lazy_prefix_keep_their_order() {
    for pattern in [r"(#.*?end\b)|(#.*?stop\b)", r"#.*?end\b|#.*?stop\b", "#.*?end|#.*?stop"] {
        let stages = Stages::of(&[pattern]);
        assert_eq!(stages.longest(b"# stop end", 0), Some((0, 10)), "{pattern}");
        assert_eq!(stages.longest(b"# stop", 0), Some((0, 6)), "{pattern}");
    }
}

#[test]
fn an_alternative_that_an_earlier_one_cuts_short_is_found() {
    let cut = |text: &str| {
        let found = lazy_cut(&Pattern::parse(text, Syntax::default()).unwrap())?;
        Some((String::from_utf8(found.text).unwrap(), found.taken))
    };
    assert_eq!(cut("ab|abc+|<.*?>"), Some(("abc".into(), 2)));
    assert_eq!(cut("x(?<rest>a+|a+b|<.*?>)"), Some(("xab".into(), 2)));
    assert_eq!(cut("<.*?>|<>!"), Some(("<>!".into(), 2)));
    for sound in ["ab|abc+", "abc+|ab|<.*?>", "<(a>|.)*?>"] {
        assert_eq!(cut(sound), None, "{sound}");
    }
}
