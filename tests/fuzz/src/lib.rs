//! The lexers of `tests/src/grammars`, with every pass on, for the fuzzer to choose from.

#![cfg(feature = "derived")]

use std::fmt::Debug;

use lexgen::__private::tokenize_in_chunks;
use lexgen::{Error, Lexer, Tokens};
use lexgen_grammar::Errors;
use lexgen_oracle::{
    Input, Lexed, Reference, Subject, Texts, derived, on_threads, parse_enum, source,
};

/// One grammar.
pub struct Case {
    pub name: &'static str,
    pub reference: Reference,
    pub subject: Subject,
    /// Lexes in chunks of some length, or by `par_tokenize` if that is `None`.
    pub in_parallel: fn(&[u8], Option<usize>) -> Vec<Lexed>,
}

macro_rules! cases {
    ($($name:ident $passes_off:tt $token_enum:tt)*) => {
        vec![$({
            derived!([debug_vectors] $token_enum);
            Case {
                name: stringify!($name),
                reference: Reference::new(parse_enum(source!($token_enum), &mut Errors::default())),
                subject: Subject::derived::<Token>(stringify!($name)),
                in_parallel: |input, chunk_len| in_parallel::<Token>(input, chunk_len),
            }
        }),*]
    };
}

thread_local! {
    static CASES: &'static [Case] = cases().leak();
}

fn cases() -> Vec<Case> {
    let sets: [Vec<Case>; 10] = [
        lexgen_oracle::closer_grammars!(cases),
        lexgen_oracle::context_grammars!(cases),
        lexgen_oracle::filter_grammars!(cases),
        lexgen_oracle::group_grammars!(cases),
        lexgen_oracle::keyword_grammars!(cases),
        lexgen_oracle::left_context_grammars!(cases),
        lexgen_oracle::many_keyword_grammars!(cases),
        lexgen_oracle::random_grammars!(cases),
        lexgen_oracle::random_group_grammars!(cases),
        lexgen_oracle::state_grammars!(cases),
    ];
    sets.into_iter().flatten().collect()
}

fn in_parallel<'s, T>(input: &'s [u8], chunk_len: Option<usize>) -> Vec<Lexed>
where
    T: Lexer<'s, Source: Input, Extras = (), Error = Error> + Debug + Send,
{
    let source = T::Source::of(input);
    let tokens: Tokens<T, Error> = match chunk_len {
        Some(len) => tokenize_in_chunks(source, (), len),
        None => on_threads(|| T::par_tokenize(source)),
    };
    tokens.into_iter().map(|(token, span)| (token.map(|it| format!("{it:?}")), span)).collect()
}

/// What the fuzzer's bytes stand for.
pub struct Trial<'a> {
    pub case: &'static Case,
    pub seed: u16,
    /// The fuzzer's own part of the input, which may not be UTF-8.
    pub raw: &'a [u8],
    /// How many bytes of the grammar's own text go before it and after it.
    padding: [u8; 2],
}

impl<'a> Trial<'a> {
    pub fn of(data: &'a [u8]) -> Option<Self> {
        let (&[case, low, high, before, after], raw) = data.split_first_chunk()?;
        let case = CASES.with(|&cases| &cases[usize::from(case) % cases.len()]);
        Some(Self { case, seed: u16::from_le_bytes([low, high]), raw, padding: [before, after] })
    }

    /// An input that the lexer can take. The padding brings short ones within reach of the vector code.
    pub fn input(&self) -> Vec<u8> {
        let mut texts = Texts::new(&self.case.reference, self.seed.into());
        let [before, after] = self.padding.map(|len| texts.text(len.saturating_sub(128).into()));
        texts.valid([&before, self.raw, &after].concat())
    }
}
