//! Writes the grammars that come from seeds, and checks that the files in the repository are those.
//!
//! `LEXGEN_REWRITE=FIRST_SEED` writes them anew; those in the repository begin at seed 0.

use std::collections::BTreeSet;
use std::fs;

use fastrand::Rng;
use lexgen_oracle::{check_enum, random_enum, random_groups};

const RANDOM_GRAMMARS: usize = 32;
const RANDOM_GROUP_GRAMMARS: usize = 6;
const PASSES: [&str; 8] = [
    "machine",
    "keywords",
    "widening",
    "retraction",
    "acceleration",
    "blanks",
    "filter",
    "vectors",
];
/// Enough for the hash to need displacements.
const MANY_KEYWORDS: usize = 420;

#[test]
fn the_random_grammars_are_those_of_their_seeds() {
    keep_file("random.rs", "random_grammars", |first_seed| {
        let enums = (first_seed..).map(|seed| (seed, random_enum(seed)));
        let sound = enums.filter(|(_, source)| check_enum(source)).take(RANDOM_GRAMMARS);
        let cases = sound.enumerate().map(|(place, (seed, source))| {
            let off = PASSES.get(place).map(|pass| format!("no_{pass}")).unwrap_or_default();
            case(&format!("seed_{seed} [{off}]"), &source)
        });
        cases.collect()
    });
}

#[test]
fn the_random_groups_are_those_of_their_seeds() {
    keep_file("random_groups.rs", "random_group_grammars", |first_seed| {
        let enums = (first_seed..).map(|seed| (seed, random_groups(seed)));
        let sound = enums.filter(|(_, source)| check_enum(source)).take(RANDOM_GROUP_GRAMMARS);
        sound.map(|(seed, source)| case(&format!("groups_of_seed_{seed} []"), &source)).collect()
    });
}

#[test]
fn the_many_keywords_are_those_of_their_seed() {
    keep_file("many_keywords.rs", "many_keyword_grammars", |seed| {
        let mut rng = Rng::with_seed(seed);
        let mut words: BTreeSet<String> = BTreeSet::new();
        while words.len() < MANY_KEYWORDS {
            words.insert((0..rng.usize(2..11)).map(|_| rng.char('a'..='f')).collect());
        }
        let variants: Vec<String> =
            (0..).zip(words).map(|(at, word)| format!("#[token({word:?})] K{at},")).collect();
        let lines: String =
            variants.chunks(3).map(|it| format!("    {}\n", it.join(" "))).collect();
        let name = "#[regex(\"[a-z]+\")] Name,";
        case(
            "displaced_hash []",
            &format!("#[lexer(skip \" +\")]\nenum Token {{\n    {name}\n{lines}}}"),
        )
    });
}

fn case(head: &str, source: &str) -> String {
    let lines: String = source.lines().map(|line| format!("        {line}\n")).collect();
    format!("    {head} {{\n{lines}    }}\n")
}

fn keep_file(name: &str, set: &str, cases: impl Fn(u64) -> String) {
    let path = format!("{}/src/grammars/{name}", env!("CARGO_MANIFEST_DIR"));
    let rewrite = std::env::var("LEXGEN_REWRITE").ok().map(|seed| seed.parse().expect("a seed"));
    let cases = cases(rewrite.unwrap_or(0));
    let text =
        format!("// Written by `tests/generated/written.rs`.\n\ngrammars! {{ {set}:\n{cases}}}\n");
    if rewrite.is_some() {
        fs::write(&path, &text).unwrap();
    }
    let kept = fs::read_to_string(&path).unwrap();
    assert!(kept.lines().eq(text.lines()), "{name} is stale: run this with LEXGEN_REWRITE=0");
}
