//! After any edits, a document holds what lexing its text afresh gives.

#![no_main]

use lexgen::__private::Interpreted;
use lexgen_grammar::{Errors, compile};
use lexgen_oracle::{
    Edited, Reference, Texts, document, follows_edits, leaked_table, parse_enum, random_enum,
    source,
};

/// How many random grammars there are besides those for context.
const RANDOM_GRAMMARS: u64 = 200;

type Open = Box<dyn Fn(&[u8], usize) -> Box<dyn Edited>>;

/// A grammar on its table, which needs no compiler.
struct Case {
    source: String,
    reference: Reference,
    open: Open,
}

impl Case {
    fn new(source: String) -> Option<Self> {
        let grammar = parse_enum(&source, &mut Errors::default());
        let table = leaked_table(&grammar, &compile(&grammar, &mut Errors::default())?);
        let open = match grammar.settings.bytes {
            true => document::<Interpreted<[u8]>>,
            false => document::<Interpreted<str>>,
        };
        let open: Open = Box::new(move |text, chunk_weight| open(text, table, chunk_weight));
        Some(Self { source, reference: Reference::new(grammar), open })
    }
}

macro_rules! sources {
    ($($name:ident $passes_off:tt $token_enum:tt)*) => { [$(source!($token_enum).to_owned()),*] };
}

thread_local! {
    static CASES: Vec<Case> = {
        let written = lexgen_oracle::context_grammars!(sources).into_iter();
        written.chain((0..RANDOM_GRAMMARS).map(random_enum)).filter_map(Case::new).collect()
    };
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&[case, low, high, weight, repeats], raw)) = data.split_first_chunk() else { return };
    CASES.with(|cases| {
        let Case { source, reference, open } = &cases[usize::from(case) % cases.len()];
        let seed = u64::from(u16::from_le_bytes([low, high]));
        let mut texts = Texts::new(reference, seed);
        // The text ends in a short unit over and over, which makes scans overshoot far.
        let unit = &raw[raw.len().saturating_sub(usize::from(weight / 32))..];
        let own = texts.text(usize::from(low % 64));
        let text = texts.valid([&own, raw, &unit.repeat(usize::from(repeats % 64))].concat());
        let mut document = open(&text, 1 + usize::from(weight % 8));
        if let Err(why) = follows_edits(&mut *document, 8, seed, &mut || texts.text(1)) {
            panic!("{source}\n{why}");
        }
    });
});
