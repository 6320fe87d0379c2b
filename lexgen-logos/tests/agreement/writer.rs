//! Writes `random.rs` from seeds, and checks that the file in the repository is that.
//!
//! `LEXGEN_REWRITE=FIRST_SEED` writes it anew; the one in the repository begins at seed 0.

use std::fs;

use fastrand::Rng;

const GRAMMARS: usize = 40;
const LETTERS: [&str; 9] = ["a", "b", "c", "A", "1", "-", "é", "€", "\n"];
const ATOMS: &str = r"a a b b c A 1 - é € \n ab [ab] [a-c1] [a-z] [^a] [^b\n] . [é€] (?i:a)";
const ASSERTIONS: &str = r"$ \z (?m:$) (?m:^) (?mR:$) (?mR:^) (?-u:\b) (?-u:\B) (?-u:\b{end})";

#[test]
fn the_random_grammars_are_those_of_their_seeds() {
    let rewrite = std::env::var("LEXGEN_REWRITE").ok().map(|seed| seed.parse().expect("a seed"));
    let cases = (rewrite.unwrap_or(0)..).filter_map(|seed: u64| {
        let mut writer = Writer { rng: Rng::with_seed(seed), pieces: Vec::new() };
        let source = writer.token_enum();
        let derived = real_logos_codegen::generate(source.parse().unwrap()).to_string();
        let lines: String = source.lines().map(|line| format!("        {line}\n")).collect();
        let case = format!("    seed_{seed} {:?} {{\n{lines}    }}\n", writer.pieces);
        (!derived.contains("compile_error")).then_some(case)
    });
    let cases: String = cases.take(GRAMMARS).collect();
    let text = format!("// Written by `writer.rs`.\n\ngrammars! {{\n{cases}}}\n");

    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/agreement/random.rs");
    if rewrite.is_some() {
        fs::write(path, &text).unwrap();
    }
    let kept = fs::read_to_string(path).unwrap();
    assert!(kept.lines().eq(text.lines()), "random.rs is stale: run this with LEXGEN_REWRITE=0");
}

struct Writer {
    rng: Rng,
    /// What the texts for the grammar are made of.
    pieces: Vec<String>,
}

impl Writer {
    fn token_enum(&mut self) -> String {
        self.pieces.extend(LETTERS.map(String::from));
        let has_assertions = self.one_in(3);
        let mut source = String::new();
        if self.one_in(5) {
            source += "#[logos(utf8 = false)]\n";
        }
        if self.one_in(2) {
            let skip = if self.one_in(3) { self.required(2, has_assertions) } else { " +".into() };
            source += &format!("#[logos(skip(r\"{skip}\", allow_greedy = true))]\n");
        }
        source += "enum Token {\n";
        for place in 0..self.rng.usize(2..8) {
            let (head, tail) = if self.one_in(3) {
                (format!("token({:?}", self.word()), "")
            } else {
                (
                    format!("regex(r\"{}\"", self.required(3, has_assertions)),
                    ", allow_greedy = true",
                )
            };
            let callback = match self.rng.u8(..14) {
                0 => ", logos::skip",
                1 => ", |lex| lex.span().len() % 2 == 1",
                _ => "",
            };
            let priority = self.one_in(4).then(|| format!(", priority = {}", self.rng.u8(..8)));
            let case = if self.one_in(8) { ", ignore(case)" } else { "" };
            let priority = priority.unwrap_or_default();
            source += &format!("    #[{head}{callback}{priority}{tail}{case})] T{place},\n");
        }
        source + "}\n"
    }

    fn word(&mut self) -> String {
        let (len, letters) = if self.one_in(4) { (4..11, 3) } else { (1..4, LETTERS.len()) };
        let word: String =
            (0..self.rng.usize(len)).map(|_| LETTERS[self.rng.usize(..letters)]).collect();
        self.pieces.push(word.clone());
        word
    }

    /// An expression that cannot match the empty text.
    fn required(&mut self, depth: u32, has_assertions: bool) -> String {
        let Some(depth) = depth.checked_sub(1) else { return self.pick(ATOMS).into() };
        let [one, other] = [(); 2].map(|()| self.required(depth, has_assertions));
        match self.rng.u8(..if has_assertions { 13 } else { 10 }) {
            0 | 1 => one + &other,
            2 | 3 => format!("{one}({other}){}", self.pick("* * ? {0,2} *? ??")),
            4 => format!("({one}){}{other}", self.pick("* ? *?")),
            5 | 6 => format!("({one}|{other})"),
            7 | 8 => format!("({one}){}", self.pick("+ + {2} {1,3} {2,} +?")),
            9 => self.pick(ATOMS).into(),
            10 | 11 => one + self.pick(ASSERTIONS),
            _ => format!("{one}({other}|{})", self.pick(ASSERTIONS)),
        }
    }

    fn one_in(&mut self, cases: u8) -> bool {
        self.rng.u8(..cases) == 0
    }

    fn pick(&mut self, list: &'static str) -> &'static str {
        let items: Vec<&str> = list.split(' ').collect();
        items[self.rng.usize(..items.len())]
    }
}
