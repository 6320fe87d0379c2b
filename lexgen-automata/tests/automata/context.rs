//! Openers and closers, left context, and a `not_followed_by` of several characters.

use lexgen_automata::{
    Closer, Cut, Entry, LookBehind, Nfa, NfaBuilder, NfaState, NfaStateId, Pattern, Syntax, limits,
};

use crate::stages::Stages;

const TEXT: Syntax = Syntax { ignore_case: false, unicode: true, utf8: true };

fn pattern(text: &str) -> Pattern {
    Pattern::parse_anchored(text, TEXT).unwrap()
}

fn opener(text: &str) -> Pattern {
    pattern(text).into_opener().unwrap()
}

/// The place of the winner among `patterns`, and the end of its match.
fn winner(patterns: &[Pattern], text: impl AsRef<[u8]>) -> Option<(usize, usize)> {
    Stages::new(patterns).longest(text.as_ref(), 0)
}

fn end(pattern: &Pattern, text: impl AsRef<[u8]>) -> Option<usize> {
    winner(std::slice::from_ref(pattern), text).map(|(_, end)| end)
}

#[test]
fn an_opener_that_has_matched_leaves_only_other_openers() {
    let patterns = [opener("ab"), opener("abcd"), pattern("[a-z]+")];
    assert_eq!(patterns.each_ref().map(Pattern::is_opener), [true, true, false]);
    assert_eq!(winner(&patterns, "abcxyz"), Some((0, 2)));
    assert_eq!(winner(&patterns, "abcdef"), Some((1, 4)));
    assert_eq!(winner(&patterns, "acbdef"), Some((2, 6)));

    let commits = |pattern: Pattern| {
        let nfa = Nfa::new(&[pattern]).unwrap();
        (0..nfa.state_count()).any(|at| *nfa.state(NfaStateId::new(at)) == NfaState::Commit)
    };
    assert_eq!(patterns.map(commits), [true, true, false]);
}

#[test]
fn an_opener_has_matched_only_where_its_guard_holds() {
    let guarded = pattern("ab").not_followed_by("[cé]", TEXT).unwrap().into_opener().unwrap();
    let patterns = [guarded, pattern(".+")];
    for (text, expected) in [("abc!", (1, 4)), ("abé", (1, 4)), ("abè", (0, 2)), ("ab", (0, 2))] {
        assert_eq!(winner(&patterns, text), Some(expected), "{text}");
    }
}

#[test]
fn a_closer_is_split_at_its_backreference() {
    let closer = Closer::parse(r"^é-*\k<tag>x+$", TEXT, &pattern("<(?<tag>[a-z]*)")).unwrap();
    assert!(closer.plain.at_line_start());
    assert_eq!([end(&closer.plain, "é--xx\n"), end(&closer.plain, "é--xx!")], [Some(6), None]);

    let reference = closer.backreference.unwrap();
    let backwards: Vec<u8> = "é--".bytes().rev().collect();
    assert_eq!(reference.group, "tag");
    assert_eq!(end(&reference.reversed_prefix, backwards), Some(4));
    assert_eq!([end(&reference.suffix, "xx"), end(&reference.suffix, "xx!")], [Some(2), None]);
}

#[test]
fn an_escaped_backslash_begins_no_backreference() {
    let closer = Closer::parse(r"\\k<tag>", TEXT, &pattern("(?<tag>a)")).unwrap();
    assert_eq!((closer.backreference, end(&closer.plain, r"\k<tag>")), (None, Some(7)));
}

#[test]
fn a_faulty_backreference_has_its_place() {
    let opener = pattern("(?<tag>a+)");
    for text in [r"..\k<gat>", r"a*\k<tag>", r"a|\k<tag>", r"..\k<tag>\k<tag>"] {
        assert_eq!(Closer::parse(text, TEXT, &opener).unwrap_err().place, Some(2..9), "{text}");
    }
    for text in [r"..\k<tag>+", r"..\k<tag>{2}", r"..\k<tag>?"] {
        assert_eq!(Closer::parse(text, TEXT, &opener).unwrap_err().place, Some(2..9), "{text}");
    }
    assert_eq!(Closer::parse(r"\k<tag>a(", TEXT, &opener).unwrap_err().place, Some(8..9));
}

#[test]
fn a_prefix_that_varies_may_hold_no_byte_that_begins_the_tag() {
    let syntax = Syntax { utf8: false, ..TEXT };
    let is_taken = |closer: &str, opener: &str| {
        Closer::parse(closer, syntax, &Pattern::parse(opener, syntax).unwrap()).is_ok()
    };
    assert!(is_taken(r"é*\k<t>", "(?<t>è+)"));
    assert!(is_taken(r"(?-u:[\x80-\xBF])*\k<t>", "(?<t>語+)"));
    assert!(!is_taken(r"(?-u:[\x80-\xFF])*\k<t>", "(?<t>語+)"));
    assert!(!is_taken(r"語*\k<t>", r"(?<t>(?-u:\xAA)+)"));
}

#[test]
fn left_context_stays_outside_the_automaton() {
    let anchored = pattern(r"^\A\ba").preceded_by("[xé]", TEXT).unwrap();
    let anchored = anchored.not_preceded_by("y", TEXT).unwrap();
    let [
        LookBehind::InputStart,
        LookBehind::WordBoundary(word),
        LookBehind::Preceded(wanted),
        LookBehind::NotPreceded(unwanted),
    ] = anchored.look_behind()
    else {
        panic!("{:?}", anchored.look_behind())
    };
    let members = |code: char| [word, wanted, unwanted].map(|set| set.contains(code.into()));
    assert_eq!(members('é'), [true, true, false]);
    assert_eq!(members('y'), [true, false, true]);
    assert_eq!(members('-'), [false; 3]);
    assert!(anchored.at_line_start() && anchored.has_context());
    assert_eq!(end(&anchored, "a"), Some(1));
    assert!(Pattern::parse(r"\ba", TEXT).is_err());
}

#[test]
fn a_start_holds_just_the_rules_that_it_is_given() {
    let mut builder = NfaBuilder::default();
    let rules = ["a+", "^a"].map(|text| builder.add_rule(&pattern(text)).unwrap());
    let start = builder.add_start_of(&rules[1..]);
    let entry = Entry { line_start: start, mid_line: start };
    let found = builder.finish().longest_match_at(entry, b"xaa", 1).unwrap();
    assert_eq!((found.rule, found.end), (rules[1], 2));
}

#[test]
fn a_forbidden_text_rules_out_the_match_before_it() {
    let [number] = &pattern("[0-9]+").forbid_after(r"(\.\.|é)$", TEXT).unwrap()[..] else {
        panic!()
    };
    assert_eq!(number.guard().forbidden.as_ref().map(|it| (it.max_len(), it.back)), Some((2, 0)));
    let ends = ["12.", "12..", "1..", "1é", "1éa"].map(|text| end(number, text));
    assert_eq!(ends, [Some(2), Some(1), None, None, Some(1)]);

    let is_taken = |len: usize| pattern("a").forbid_after(&format!("x{{{len}}}"), TEXT).is_ok();
    assert!(is_taken(limits::FORBIDDEN_LENGTH) && !is_taken(limits::FORBIDDEN_LENGTH + 1));
}

#[test]
fn beside_trailing_context_the_forbidden_text_begins_where_the_token_ends() {
    let patterns = pattern("a").followed_by("b+", TEXT).unwrap().forbid_after("bbc", TEXT).unwrap();
    let cuts: Vec<Option<Cut>> = patterns.iter().map(Pattern::cut).collect();
    assert_eq!(cuts, [Cut::GiveBack(1), Cut::GiveBack(2), Cut::Keep(1)].map(Some));
    let ends = ["abc", "abb", "abbc", "abbbc"].map(|it| winner(&patterns, it).map(|it| it.1));
    assert_eq!(ends, [Some(2), Some(3), None, Some(4)]);
}
