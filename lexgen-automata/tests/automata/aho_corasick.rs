//! The word automaton and its packed table against a search that tries every word at every place.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use fastrand::Rng;
use lexgen_automata::aho_corasick::{AhoCorasick, StateId, Word, WordId, WordsError};

const ROOMY: usize = 100_000;
const NONE: usize = u32::MAX as usize;

/// Words with a leading `~` ignore case.
fn words(list: &str) -> Vec<Word<'_>> {
    let words = list.split(' ').map(|word| Word {
        text: word.trim_start_matches('~').as_bytes(),
        ignore_case: word.starts_with('~'),
    });
    words.collect()
}

fn automaton(list: &str) -> AhoCorasick {
    AhoCorasick::new(&words(list), ROOMY).unwrap()
}

fn after(automaton: &AhoCorasick, text: &[u8]) -> StateId {
    text.iter().fold(StateId::ROOT, |state, &byte| automaton.next(state, byte))
}

fn random_text(rng: &mut Rng, len: usize) -> String {
    (0..len).filter_map(|_| rng.choice("aaaAAqqQ@`é".chars().collect::<Vec<char>>())).collect()
}

/// Lists of words, each with a text to search.
fn random_cases() -> impl Iterator<Item = (String, Vec<u8>)> {
    (0..150).map(Rng::with_seed).map(|mut rng| {
        let list = (0..rng.usize(1..6)).map(|_| {
            let (mark, len) = (if rng.bool() { "~" } else { "" }, rng.usize(1..4));
            format!("{mark}{}", random_text(&mut rng, len))
        });
        (Vec::from_iter(list).join(" "), random_text(&mut rng, 60).into_bytes())
    })
}

/// The index and length of each word that `text` ends with, the longest first.
fn suffixes(words: &[Word<'_>], text: &[u8]) -> Vec<(usize, usize)> {
    let is_suffix = |word: &Word<'_>| match word.ignore_case {
        true => text.to_ascii_lowercase().ends_with(&word.text.to_ascii_lowercase()),
        false => text.ends_with(word.text),
    };
    let found = words.iter().enumerate().filter(|(_, word)| is_suffix(word));
    let mut found = Vec::from_iter(found.map(|(index, word)| (index, word.text.len())));
    found.sort_by_key(|&(_, len)| Reverse(len));
    found
}

/// The packed table, read as `AhoCorasick::pack` describes it.
struct Table {
    sections: [Vec<usize>; 5],
}

impl Table {
    fn of(automaton: &AhoCorasick) -> Self {
        let bytes = automaton.pack();
        let mut numbers = bytes.as_chunks().0.iter().map(|&it| u32::from_le_bytes(it) as usize);
        let sections = std::array::from_fn(|_| {
            let size = numbers.next().unwrap();
            numbers.by_ref().take(size / 4).collect()
        });
        assert_eq!(numbers.next(), None);
        Self { sections }
    }

    fn suffixes(&self, text: &[u8]) -> Vec<(usize, usize)> {
        let [header, columns, cells, first_outputs, links] = &self.sections;
        let state = text.iter().fold(0, |state, &byte| cells[columns[usize::from(byte)] + state]);
        let first = state.checked_sub(header[0]).map(|place| first_outputs[place]);
        let next = |link: &usize| Some(links[3 * link + 2]).filter(|&next| next != NONE);
        let chain = std::iter::successors(first, next);
        chain.map(|link| (links[3 * link], links[3 * link + 1])).collect()
    }

    /// The anchors and their reach.
    fn anchors(&self) -> Option<(BTreeSet<u8>, usize)> {
        let (reach, bytes) = (self.sections[0][1], &self.sections[0][2..]);
        (reach != NONE).then(|| (bytes.iter().map(|&byte| byte as u8).collect(), reach))
    }
}

#[test]
fn automaton_and_table_find_every_word_that_ends_at_each_place() {
    let mut occurrences = 0;
    for (list, text) in random_cases() {
        let (words, automaton) = (words(&list), automaton(&list));
        let table = Table::of(&automaton);
        for text in (0..=text.len()).map(|end| &text[..end]) {
            let expected = suffixes(&words, text);
            let found = automaton.outputs(after(&automaton, text)).map(WordId::index);
            assert!(found.eq(expected.iter().map(|&(word, _)| word)), "{list} on {text:?}");
            assert_eq!(table.suffixes(text), expected, "{list} on {text:?}");
            occurrences += expected.len();
        }
    }
    assert!(occurrences > 1000, "only {occurrences} occurrences");
}

#[test]
fn the_failure_function_is_that_of_the_paper() {
    let automaton = automaton("he she his hers");
    let states = ["", "h", "he", "s", "sh", "she", "hi", "his", "her", "hers"]
        .map(|prefix| after(&automaton, prefix.as_bytes()));
    let failures = [0, 0, 0, 0, 1, 2, 0, 3, 0, 3].map(|state| states[state]);
    assert_eq!(states.map(|state| automaton.failure(state)), failures);
    assert_eq!(automaton.state_count(), states.len());
}

#[test]
fn case_costs_states_and_columns_only_where_a_word_tells_it() {
    for (list, states, columns) in [("~abc", 4, 4), ("abc", 4, 4), ("~ab a", 4, 4), ("~a b", 3, 3)]
    {
        let automaton = automaton(list);
        assert_eq!(automaton.state_count(), states, "{list}");
        assert_eq!(Table::of(&automaton).sections[2].len(), states * columns, "{list}");
    }
}

#[test]
fn every_occurrence_has_an_anchor_within_reach() {
    let mut anchored = 0;
    for (list, _) in random_cases() {
        let Some((anchors, reach)) = Table::of(&automaton(&list)).anchors() else { continue };
        for word in words(&list) {
            let spellings = match word.ignore_case {
                true => vec![word.text.to_ascii_lowercase(), word.text.to_ascii_uppercase()],
                false => vec![word.text.to_vec()],
            };
            for text in spellings {
                assert!(text.iter().take(reach + 1).any(|byte| anchors.contains(byte)), "{list}");
            }
        }
        anchored += 1;
    }
    assert!(anchored > 50, "only {anchored} lists have anchors");
}

#[test]
fn anchors_are_few_and_rare() {
    for (list, expected) in [
        ("size", Some(("z", 2))),
        ("tea", Some(("t", 0))),
        ("~size", Some(("Zz", 2))),
        ("zzzj jq aj", Some(("j", 3))),
        ("j q z", Some(("jqz", 0))),
        ("j q z #", None),
        ("ej eq ez e#", Some(("e", 0))),
        ("~j ~q", None),
        ("~# ~% ~&", Some(("#%&", 0))),
    ] {
        let expected = expected.map(|(bytes, reach)| (bytes.bytes().collect(), reach));
        assert_eq!(Table::of(&automaton(list)).anchors(), expected, "{list}");
    }
    assert_eq!(Table::of(&automaton("é")).anchors(), Some(([0xA9].into(), 1)));
}

#[test]
fn an_empty_word_is_refused_by_its_number() {
    let error = AhoCorasick::new(&words("a b  c"), ROOMY).unwrap_err();
    assert_eq!(error, WordsError::Empty(WordId::new(2)));
    assert!(error.to_string().starts_with("word 3 is empty"), "{error}");
}

#[test]
fn the_limit_on_cells_is_exact() {
    // A row for each state, a column for each class, and three cells for each word.
    let long = "#".repeat(50);
    for (list, cells) in
        [("he she his hers".into(), 10 * 6 + 12), (format!("{long} ~{long}"), 51 * 2 + 6)]
    {
        assert!(AhoCorasick::new(&words(&list), cells).is_ok(), "{list}");
        for limit in [cells - 1, 0] {
            let error = AhoCorasick::new(&words(&list), limit).unwrap_err();
            assert_eq!(error, WordsError::TooLarge(limit));
            assert!(error.to_string().contains(&format!("limit of {limit} ")), "{error}");
        }
    }
}
