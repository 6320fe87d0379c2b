//! Random and shaped grammars, on hostile inputs, in every way.

use fastrand::Rng;
use lexgen::__private::{Interpreted, Table};
use lexgen_grammar::{Errors, compile};
use lexgen_oracle::{Input, Reference, Texts, effort, leaked_table, parse_enum, random_enum};

use crate::ways::{self, Way};
use crate::work;

const BLANKS: [&str; 6] = [" ", "\n", " \n", "\r\n", "\t ", "\0"];

/// Whether the enum in `source` has trailing context of unbounded length, which is the one exception.
fn is_exempt(source: &str) -> bool {
    let source = source.replace("not_followed_by", "");
    let mut contexts = source.split("followed_by").skip(1).map(|it| it.split('"').nth(1).unwrap());
    contexts.any(|context| context.contains(['*', '+']) || context.contains(",}"))
}

/// A start, one or two pieces that are each pumped, and an ending.
#[derive(Debug)]
struct Shape {
    start: Vec<u8>,
    pumped: Vec<Vec<u8>>,
    ending: Vec<u8>,
}

impl Shape {
    fn random(texts: &mut Texts, rng: &mut Rng) -> Self {
        let mut piece = |rng: &mut Rng, longest: usize| {
            let text = texts.text(12);
            let from = if rng.bool() { 0 } else { rng.usize(..=text.len()) };
            texts.valid(text[from..].iter().copied().take(rng.usize(..=longest)).collect())
        };
        let blanks = |rng: &mut Rng| BLANKS[rng.usize(..BLANKS.len())].as_bytes().to_vec();
        let (start, ending) = (piece(rng, 3), if rng.bool() { piece(rng, 9) } else { Vec::new() });
        let pumped = (0..rng.usize(1..3)).map(|_| {
            let piece = piece(rng, 6);
            if piece.is_empty() || rng.u8(..5) == 0 { blanks(rng) } else { piece }
        });
        Self { start, pumped: pumped.collect(), ending }
    }

    fn input(&self, len: usize) -> Vec<u8> {
        let pumped =
            self.pumped.iter().flat_map(|it| it.repeat(len / self.pumped.len() / it.len()));
        self.start.iter().copied().chain(pumped).chain(self.ending.iter().copied()).collect()
    }
}

/// Tries `tries` of the `ways`, each on an input of its own.
fn check(source: &str, ways: &[Way], tries: usize, seed: u64) {
    let reference = Reference::new(parse_enum(source, &mut Errors::default()));
    let (mut texts, mut rng) = (Texts::new(&reference, seed), Rng::with_seed(seed));
    for way in ways.iter().cycle().skip(rng.usize(..ways.len())).take(tries) {
        // Few shapes are hostile by chance, so take the costliest of several.
        let shapes = (0..rng.usize(1..8)).map(|_| Shape::random(&mut texts, &mut rng));
        let shape = shapes.max_by_key(|shape| work(|| ways[0].1(&shape.input(60)))).unwrap();
        way.assert_linear(&format!("{source}\non {shape:?}"), |len| shape.input(len));
    }
}

/// The random enum of `seed` and its table, unless it is too large or exempt.
fn random_table(seed: u64) -> Option<(String, &'static Table)> {
    let (source, mut mistakes) = (random_enum(seed), Errors::default());
    let grammar = parse_enum(&source, &mut mistakes);
    let automata = compile(&grammar, &mut mistakes).filter(|_| !is_exempt(&source))?;
    Some((source, leaked_table(&grammar, &automata)))
}

/// All the ways for the last of `tables`, which morphs into the one or two before it.
fn interpreted<S: Input + ?Sized>(tables: &[&'static Table]) -> Vec<Way> {
    let recent = |count: usize| tables.iter().rev().take(count).copied().collect();
    let table = tables[tables.len() - 1];
    let mut ways = ways::front_ends::<Interpreted<S>>(table);
    ways.extend(ways::cursors::<Interpreted<S>>(table));
    ways.extend([2, 3].map(|count| ways::morphing::<S>(recent(count))));
    ways.extend(ways::callbacks(table).into_iter().filter(|_| table.settings.is_text));
    ways
}

#[test]
fn random_tables() {
    let (mut of_text, mut of_bytes) = (Vec::new(), Vec::new());
    for seed in 0..60 * effort() as u64 {
        let Some((source, table)) = random_table(seed) else { continue };
        let ways = if table.settings.is_text {
            of_text.push(table);
            interpreted::<str>(&of_text)
        } else {
            of_bytes.push(table);
            interpreted::<[u8]>(&of_bytes)
        };
        check(&format!("// Seed {seed}.\n{source}"), &ways, 6, seed);
    }
}

/// A test that checks the machine of each enum of a set.
macro_rules! machines {
    ($($name:ident [$($off:ident)*] $token_enum:tt)*) => {
        #[test]
        fn machines() {$({
            lexgen_oracle::derived!([debug_vectors] $token_enum);
            let (source, ways) = (lexgen_oracle::source!($token_enum), crate::ways::derived::<Token>());
            if !super::is_exempt(source) {
                super::check(source, &ways, 6 * lexgen_oracle::effort(), source.len() as u64);
            }
        })*}
    };
}

mod keywords {
    lexgen_oracle::keyword_grammars!(machines);
}

mod filter {
    lexgen_oracle::filter_grammars!(machines);
}

mod states {
    lexgen_oracle::state_grammars!(machines);
}

mod closers {
    lexgen_oracle::closer_grammars!(machines);
}

mod left_context {
    lexgen_oracle::left_context_grammars!(machines);
}

mod context {
    lexgen_oracle::context_grammars!(machines);
}

mod random {
    lexgen_oracle::random_grammars!(machines);
}
