//! Seeded, pronounceable words: keywords, search terms and the names in generated inputs.

use std::collections::HashSet;

use fastrand::Rng;

/// How many words the generated inputs draw on.
pub const VOCABULARY_SIZE: usize = 20_000;

/// The sizes of the word lists that the search cases look for.
pub const SEARCH_SIZES: [usize; 2] = [10, 1000];

const ONSETS: &str = "b c d f g h j k l m n p r s t v w z s t r n l c br ch cl pr qu sh st th tr";
const VOWELS: &str = "a e i o u a e i o e ea ou y";
const CODAS: &str = "n r s t l d m x ck ng nt st";

/// `count` different words. A shorter list is a prefix of a longer one.
pub fn vocabulary(count: usize) -> Vec<String> {
    let mut rng = Rng::with_seed(1);
    let mut seen = HashSet::new();
    std::iter::repeat_with(|| word(&mut rng))
        .filter(|word| seen.insert(word.clone()))
        .take(count)
        .collect()
}

/// `count` words of the vocabulary, spread evenly from the common to the rare.
pub fn search_terms(count: usize) -> Vec<String> {
    let step = VOCABULARY_SIZE / count;
    vocabulary(VOCABULARY_SIZE).into_iter().skip(10).step_by(step).collect()
}

fn word(rng: &mut Rng) -> String {
    let mut word = String::new();
    for syllable in 0..rng.usize(1..=3) {
        if syllable > 0 || rng.u8(..5) > 0 {
            word += pick(rng, ONSETS);
        }
        word += pick(rng, VOWELS);
        if rng.bool() {
            word += pick(rng, CODAS);
        }
    }
    word
}

fn pick(rng: &mut Rng, choices: &'static str) -> &'static str {
    let index = rng.usize(..choices.split(' ').count());
    choices.split(' ').nth(index).unwrap_or_default()
}
