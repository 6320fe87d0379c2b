//! Random edits of random texts, on random grammars and on those that are written for context.

use lexgen::__private::Interpreted;
use lexgen::Lexer;
use lexgen_grammar::{Errors, compile};
use lexgen_oracle::{
    Edited, Reference, Texts, document, effort, follows_edits, leaked_table, parse_enum,
    random_enum,
};

use crate::{edit_at_random, javascript};

type Open<'a> = dyn Fn(&[u8], usize) -> Box<dyn Edited> + 'a;

fn edit_texts(source: &str, seed: u64, open: &Open<'_>) {
    let reference = Reference::new(parse_enum(source, &mut Errors::default()));
    let mut texts = Texts::new(&reference, seed);
    // A short unit over and over makes scans overshoot far, and the failure memo cut them short.
    let mut unit = texts.text(6);
    unit.truncate(2 + seed as usize % 5);
    let pumped = [texts.text(10), texts.valid(unit).repeat(50)].concat();
    for (text, chunk_weight) in [(texts.text(10), 1), (texts.text(250), 1 + seed % 7), (pumped, 3)]
    {
        let mut document = open(&text, chunk_weight as usize);
        if let Err(why) = follows_edits(&mut *document, 16, seed, &mut || texts.text(1)) {
            panic!("{source}\nin chunks of {chunk_weight}, {why}");
        }
    }
}

/// Edits on the table of `source`, unless that is too large.
fn edit_on_the_table(source: &str, seed: u64) {
    let grammar = parse_enum(source, &mut Errors::default());
    let Some(automata) = compile(&grammar, &mut Errors::default()) else { return };
    let table = leaked_table(&grammar, &automata);
    let open = match grammar.settings.bytes {
        true => document::<Interpreted<[u8]>>,
        false => document::<Interpreted<str>>,
    };
    edit_texts(source, seed, &|text, chunk_weight| open(text, table, chunk_weight));
}

#[test]
fn random_tables_follow_edits() {
    for seed in 0..100 * effort() as u64 {
        edit_on_the_table(&random_enum(seed), seed);
    }
}

#[test]
fn the_tables_for_context_follow_edits() {
    macro_rules! sources {
        ($($name:ident $passes_off:tt $token_enum:tt)*) => { [$(lexgen_oracle::source!($token_enum)),*] };
    }
    for source in lexgen_oracle::context_grammars!(sources) {
        (0..3 * effort() as u64).for_each(|seed| edit_on_the_table(source, seed));
    }
}

mod derived {
    macro_rules! tests {
        ($($name:ident $passes_off:tt $token_enum:tt)*) => {$(
            #[test]
            fn $name() {
                lexgen_oracle::derived!([debug_vectors] $token_enum);
                for seed in 0..lexgen_oracle::effort() as u64 {
                    super::edit_texts(lexgen_oracle::source!($token_enum), seed, &|text, weight| {
                        lexgen_oracle::document::<Token>(text, (), weight)
                    });
                }
            }
        )*};
    }

    lexgen_oracle::random_grammars!(tests);
}

/// Every opener here can fail far ahead: as two other tokens, as an error, or on an assertion.
#[test]
fn overshoots_follow_edits() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip r"\s+", skip r"<![^>]*>")]
    #[rustfmt::skip]
    enum Token {
        #[regex(r"/\*([^*]|\*+[^*/])*\*+/")] Comment,
        #[regex(r#""([^"\\]|\\(?s:.))*""#)] Quoted,
        #[regex(r"\((?s:..)*?\)")] EvenBytes,
        #[regex(r"\[[^;]*x$")] EndsLine,
        #[regex(r"\{[^;]*y", not_followed_by = "[é ]")] Guarded,
        #[regex(r"[a-zé]+")] Word,
        #[regex(r"[/*({<]")] Sign,
    }

    for opener in ["/*", "\"", "(", "[", "{", "<!", "/*\"([{<!"] {
        let open = |text: &[u8], weight: usize| {
            let closers = b"/\");>";
            let body = text.iter().filter(|byte| !closers.contains(byte));
            let text: Vec<u8> = opener.as_bytes().iter().chain(body).copied().collect();
            document::<Token>(&text, (), weight)
        };
        edit_at_random(open, "ab |é |\n|*|/|*/|\"|\\|)|;|x |x|yé|y |>|?| cd ef |/*");
    }
}

#[test]
fn closers_follow_edits() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip r"\s+", skip("<!", until = "!>"))]
    #[rustfmt::skip]
    enum Token {
        #[token("/*", until = r"\*/", nested)] Nested,
        #[regex(r"r(?<hashes>#*)'", until = r"'\k<hashes>")] Raw { body: String },
        #[regex(r"<<(?<tag>[AB])", until = r"^\k<tag>$")] Here,
        // This closer reads far past its match in search of a longer one.
        #[token("(", until = r"\)([^;]*;;)?")] Greedy,
        #[regex(r"[a-zA-Zé]+")] Word,
    }

    let pieces = "ab |é |\n|/*|*/|r'|r#'|'#|'|<<A|\nA\n|B|(|)|()|;|<!|!>";
    edit_at_random(|text, weight| document::<Token>(text, (), weight), pieces);
    edit_at_random(|text, weight| document::<Token>(text, (), weight), "()|() ab |() é |(a)|;");
}

#[test]
fn context_on_both_sides_follows_edits() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip r"\s+")]
    #[rustfmt::skip]
    enum Token {
        #[token("/")] Slash,
        #[regex("/[^/\n]+/", not_after(Word, Regex))] Regex,
        #[regex("#[^\n]*")] #[lexer(trivia)] Comment,
        #[regex(r"\A!")] First,
        #[token("-", preceded_by = "[é😀]")] Suffix,
        #[regex(r"\b[0-9]")] Digit,
        #[token("=", not_followed_by = "[^;]{0,40};")] Open,
        #[regex(r"[a-zé]+")] Word,
    }

    let pieces = "ab|é|😀| |\n|/|#|!|-|1|=|;|\u{FEFF}|cd ef gh";
    edit_at_random(|text, weight| document::<Token>(text, (), weight), pieces);
}

#[test]
fn javascript_follows_edits() {
    let pieces = "x |é|\n|if (|(|)|`|${|{|}|/|/*|*/|//|'|\\|1.|.|#!|?.|await ";
    edit_at_random(|text, weight| document::<javascript::Token>(text, (), weight), pieces);
}
