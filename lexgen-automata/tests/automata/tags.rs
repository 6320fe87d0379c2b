//! The tagged DFA against the captures of `regex-automata`.

use std::ops::Range;

use fastrand::Rng;
use lexgen_automata::tags::{Boundary, TagLimit, TaggedDfa, named_groups};
use lexgen_automata::{Nfa, NfaState, Pattern, Syntax};
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;

use crate::random::{BYTES, LINES, Material, PLAIN, Random, UNICODE, WORDS};

fn parse(text: &str) -> Pattern {
    Pattern::parse(text, Syntax::default()).unwrap()
}

fn names(pattern: &Pattern) -> Vec<String> {
    named_groups(pattern).into_iter().map(|group| group.name).collect()
}

fn tagged(text: &str) -> Result<TaggedDfa, TagLimit> {
    TaggedDfa::new(&parse(text), &names(&parse(text)))
}

fn oracle(pattern: &str, Syntax { ignore_case, unicode, utf8 }: Syntax) -> PikeVM {
    let syntax = syntax::Config::new().case_insensitive(ignore_case).unicode(unicode).utf8(utf8);
    let mut builder = PikeVM::builder();
    builder.thompson(thompson::Config::new().utf8(false)).syntax(syntax);
    builder.build(&format!(r"\A(?:{pattern})\z")).unwrap()
}

fn captures(oracle: &PikeVM, text: &[u8], names: &[String]) -> Vec<Option<Range<usize>>> {
    let mut found = oracle.create_captures();
    oracle.captures(&mut oracle.create_cache(), text, &mut found);
    assert!(found.is_match());
    names.iter().map(|name| found.get_group_by_name(name).map(|span| span.range())).collect()
}

/// A text that the one rule of `nfa` matches, from a random walk. Some walks lead nowhere.
fn walk(nfa: &Nfa, rng: &mut Rng) -> Option<Vec<u8>> {
    let (mut state, mut text) = (nfa.start(nfa.starts().next()?)[0], Vec::new());
    loop {
        state = match nfa.state(state) {
            NfaState::Split(targets) => *rng.choice(targets)?,
            NfaState::Bytes(edges) => {
                let edge = rng.choice(edges)?;
                // The ends of ranges are where the classes of a pattern meet.
                let bytes = [edge.first, edge.last, b'a'.clamp(edge.first, edge.last)];
                text.extend(rng.choice(bytes));
                edge.to
            }
            NfaState::Accept => return Some(text),
            _ => return None,
        };
    }
}

fn agrees_on_random_patterns(material: &'static Material, depth: u32, count: u64) {
    let (mut compared, mut with_copies) = (0, 0);
    for seed in 0..count {
        let (text, syntax) = Random::new(seed, material).with_groups(depth);
        let (pattern, mut rng) = (Pattern::parse(&text, syntax).unwrap(), Rng::with_seed(seed));
        let mut groups = named_groups(&pattern);
        groups.retain(|_| rng.u8(..8) > 0);
        let names: Vec<String> = groups.iter().map(|group| group.name.clone()).collect();
        let Ok(tagged) = TaggedDfa::new(&pattern, &names) else { continue };
        with_copies += usize::from(tagged.register_count() > tagged.tag_count());

        let (oracle, nfa) = (oracle(&text, syntax), Nfa::new(&[pattern]).unwrap());
        for sample in (0..24).filter_map(|_| walk(&nfa, &mut rng)) {
            let expected = captures(&oracle, &sample, &names);
            assert_eq!(tagged.spans(&sample), expected, "{text} on {}", sample.escape_ascii());
            assert!(
                groups.iter().zip(&expected).all(|(it, span)| it.is_optional || span.is_some())
            );
            compared += 1;
        }
    }
    assert!(compared > 10 * count, "only {compared} texts were compared");
    assert!(with_copies > 0, "no pattern was ambiguous");
}

#[test]
fn groups_are_those_of_the_regex_crate() {
    agrees_on_random_patterns(&PLAIN, 4, 600);
    agrees_on_random_patterns(&LINES, 4, 600);
    agrees_on_random_patterns(&BYTES, 4, 200);
}

#[test]
fn groups_of_unicode_classes_are_those_of_the_regex_crate() {
    agrees_on_random_patterns(&UNICODE, 3, 200);
    agrees_on_random_patterns(&WORDS, 2, 30);
}

#[test]
fn known_hard_cases_agree() {
    let cases = [
        ("(?<a>a|ab)(?<b>c|bcd)(?<c>d*)", "abcd"),
        ("(?:(?<a>a)|(?<b>b))*", "aba"),
        ("(?<a>a*)*(?<b>a*)+b", "aab"),
        ("(?<a>|a)+(?<b>a*)", "aa"),
        ("(?<a>.*),(?<b>.*),(?<c>.*)", "1,2,3,4,,5"),
        ("(?<a>.*?),(?<b>.*?),(?<c>.*?)", "1,2,3,4,,5"),
        ("(?:(?<a>[ab]+)(?<b>a))*[ab]{3}", "abaabaaab"),
        ("(?<outer>(?<inner>a)?b)+", "abb"),
    ];
    for (pattern, text) in cases {
        let (oracle, text) = (oracle(pattern, Syntax::default()), text.as_bytes());
        let expected = captures(&oracle, text, &names(&parse(pattern)));
        assert_eq!(tagged(pattern).unwrap().spans(text), expected, "{pattern}");
    }
}

#[test]
fn a_group_may_hold_the_anchors_of_its_pattern() {
    let spans = tagged(r"(?<a>^x+)(?<b>y+\b)(?<c>$)").unwrap().spans(b"xxy");
    assert_eq!(spans, [Some(0..2), Some(2..3), Some(3..3)]);
}

#[test]
fn fixed_offsets_need_no_tag() {
    let tagged = tagged("(?<a>[0-9]{2}):(?<b>x|y)(?<c>.*)(?<d>é)!").unwrap();
    let ends: Vec<[Boundary; 2]> = tagged.groups().iter().map(|it| [it.start, it.end]).collect();
    use Boundary::{AfterStart, BeforeEnd};
    let expected = [
        [AfterStart(0), AfterStart(2)],
        [AfterStart(3), AfterStart(4)],
        [AfterStart(4), BeforeEnd(3)],
        [BeforeEnd(3), BeforeEnd(1)],
    ];
    assert_eq!((ends, tagged.tag_count()), (expected.to_vec(), 0));
}

#[test]
fn neighbouring_boundaries_share_a_tag() {
    assert_eq!(tagged("(?<a>x+)-(?<b>[0-9]{4})-(?<c>y+)").unwrap().tag_count(), 1);
    assert_eq!(tagged("x+(?:-(?<a>[0-9])(?<b>[0-9]))?").unwrap().tag_count(), 1);
}

#[test]
fn states_that_only_check_the_text_are_merged() {
    for pattern in [r"(?<key>\w+)=(?<value>.+)", r"\d{4}-(?<rest>\w+)"] {
        assert_eq!(tagged(pattern).unwrap().states().len(), 3, "{pattern}");
    }
}

#[test]
fn each_limit_is_kept() {
    let columns = |count: usize, class: &str| -> String {
        (0..count).map(|index| format!("(?<c{index}>{class}*),")).collect()
    };
    assert_eq!(tagged(&columns(256, "[a-z]")).unwrap().register_count(), 255);
    assert_eq!(tagged(&columns(257, "[a-z]")).unwrap_err(), TagLimit::Registers);
    assert_eq!(tagged("(?<a>[ab]*)a[ab]{16}c*").unwrap_err(), TagLimit::States);
    assert_eq!(tagged("(?:a?){3000}(?<b>b*)c*").unwrap_err(), TagLimit::Steps);
}
