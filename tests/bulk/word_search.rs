//! Tables made at run time and searched in chunks, against the `aho-corasick` crate.

use std::cmp::Reverse;

use fastrand::Rng;
use lexgen::__private::{WordSearch, WordTable};
use lexgen::Span;
use lexgen_automata::aho_corasick::{AhoCorasick, Word, WordId, WordsError};
use lexgen_automata::limits::WORD_LIST_CELLS;
use lexgen_oracle::effort;

type Found = Vec<(usize, Span)>;

/// The crate ignores case for all words or for none, so it searches once for each kind.
fn expected(words: &[Word<'_>], text: &[u8]) -> Found {
    let mut found = Found::new();
    for ignore_case in [false, true] {
        let ids: Vec<usize> =
            (0..words.len()).filter(|&id| words[id].ignore_case == ignore_case).collect();
        let peer = aho_corasick::AhoCorasick::builder()
            .kind(Some(aho_corasick::AhoCorasickKind::NoncontiguousNFA))
            .ascii_case_insensitive(ignore_case)
            .build(ids.iter().map(|&id| words[id].text))
            .unwrap();
        found.extend(peer.find_overlapping_iter(text).map(|it| (ids[it.pattern()], it.range())));
    }
    found.sort_by_key(|(id, span)| (span.end, Reverse(span.len()), *id));
    found
}

fn found(table: &WordTable<'_>, mut text: &[u8], mut chunk_len: impl FnMut() -> usize) -> Found {
    let (mut search, mut found) = (WordSearch::new(table), Found::new());
    while !text.is_empty() {
        let chunk = text.split_off(..chunk_len().min(text.len())).unwrap();
        while let Some((word, span)) = search.next_in(chunk) {
            found.push((word.0 as usize, span));
        }
    }
    found
}

fn check(words: &[Word<'_>], text: &[u8], rng: &mut Rng) {
    let bytes = AhoCorasick::new(words, WORD_LIST_CELLS).unwrap().pack();
    let (table, expected) = (WordTable::new(&bytes), expected(words, text));
    let case = || format!("{words:?} in {}", text.escape_ascii());
    assert!(found(&table, text, || usize::MAX) == expected, "{}", case());
    for longest in [3, 700] {
        assert!(found(&table, text, || rng.usize(..=longest)) == expected, "chunks of {}", case());
    }
}

fn random_bytes(rng: &mut Rng, alphabet: &[u8], len: usize) -> Vec<u8> {
    (0..len).map(|_| alphabet[rng.usize(..alphabet.len())]).collect()
}

/// Words, parts of words and words in another case, between gaps of up to `gap` bytes.
fn text_with(rng: &mut Rng, words: &[Vec<u8>], gap: usize) -> Vec<u8> {
    let mut text = Vec::new();
    while text.len() < 600 + 4 * gap {
        let word = &words[rng.usize(..words.len())];
        match rng.u8(..4) {
            0 => text.extend(&word[..rng.usize(..word.len())]),
            1 => text.extend(word.iter().map(|&b| if rng.bool() { b ^ 0x20 } else { b })),
            _ => text.extend(word),
        }
        let gap = if rng.bool() { 0 } else { rng.usize(..=gap) };
        text.extend(random_bytes(rng, b" e", gap));
    }
    text
}

#[test]
fn random_words_agree_with_the_crate() {
    // Few letters make overlaps; rare ones make anchors; `@` and `[` differ by case only in their bits.
    let alphabets: [&[u8]; 6] = [b"ab", b"aAbB", b"eeezZ", b"etQJ#", b"@`[{kK", b"\0\x80\xFFe"];
    for seed in 0..360 * effort() {
        let rng = &mut Rng::with_seed(seed as u64);
        let (count, longest) = (rng.usize(1..12), rng.choice([3, 6, 6, 150]).unwrap());
        let word = |_| {
            let len = rng.usize(1..=longest);
            random_bytes(rng, alphabets[seed % alphabets.len()], len)
        };
        let texts: Vec<Vec<u8>> = (0..count).map(word).collect();
        let caseless = rng.choice([0.0, 0.5, 0.5, 1.0]).unwrap();
        let words: Vec<Word<'_>> =
            texts.iter().map(|text| Word { text, ignore_case: rng.f32() < caseless }).collect();
        let gap = rng.choice([2, 40, 600]).unwrap();
        check(&words, &text_with(rng, &texts, gap), rng);
    }
}

#[test]
fn a_thousand_words_over_every_byte_agree_with_the_crate() {
    let (rng, alphabet) = (&mut Rng::with_seed(1), Vec::from_iter(0..=u8::MAX));
    let texts: Vec<Vec<u8>> =
        (0..1000).map(|id| random_bytes(rng, &alphabet, 1 + id % 5)).collect();
    let words: Vec<Word<'_>> =
        texts.iter().map(|text| Word { text, ignore_case: rng.bool() }).collect();
    check(&words, &text_with(rng, &texts, 3), rng);
}

#[test]
fn skipping_rests_where_anchors_are_dense_and_resumes_after() {
    let words = [b"eeeZe".as_slice(), b"ZZe"].map(|text| Word { text, ignore_case: false });
    let text = ["eeeZZe".repeat(1000), format!("{}eeeZe", " ".repeat(900)).repeat(9)].concat();
    check(&words, text.repeat(2).as_bytes(), &mut Rng::with_seed(1));
}

#[test]
fn words_of_one_kind_have_a_state_for_each_prefix() {
    for ignore_case in [false, true] {
        let words =
            ["he", "she", "his", "hers"].map(|it| Word { text: it.as_bytes(), ignore_case });
        // The example in Aho and Corasick's paper has the states 0 to 9.
        assert_eq!(AhoCorasick::new(&words, 1000).unwrap().state_count(), 10);
    }
}

#[test]
fn empty_words_and_large_tables_are_refused() {
    let word = |text, ignore_case| Word { text, ignore_case };
    let refusal = |words: &[Word<'_>]| AhoCorasick::new(words, 1000).err();
    assert_eq!(
        refusal(&[word(b"a", false), word(b"", true)]),
        Some(WordsError::Empty(WordId::new(1)))
    );
    assert_eq!(refusal(&[word(&[b'a'; 100], false)]), None);
    assert_eq!(refusal(&[word(&[b'a'; 5000], false)]), Some(WordsError::TooLarge(1000)));
    // Here the trie is small, and the states that tell its spellings apart are many.
    let mixed = [word(&[b'a'; 50], false), word(&[b'a'; 50], true)];
    assert_eq!(refusal(&mixed), Some(WordsError::TooLarge(1000)));
}
