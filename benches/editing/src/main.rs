//! Times edits of 10 MB of C, and prints the table of `docs/editors.md`.
#![forbid(unsafe_code)]

#[allow(dead_code, reason = "tokens are compared here, and need no `code`")]
mod c {
    include!(concat!(env!("OUT_DIR"), "/c.rs"));
}
#[cfg(feature = "tree-sitter")]
mod tree;

use std::hint::black_box;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::{Duration, Instant};
use std::{env, fs};

use c::Token;
use lexgen::{Document, Lexer, Span, Unit};

const LEN: usize = 10_000_000;
/// The samples behind the median of a whole pass, and behind that of a keystroke.
const ROUNDS: usize = 11;
const KEYSTROKES: usize = 201;

fn main() -> ExitCode {
    let default = concat!(env!("CARGO_MANIFEST_DIR"), "/../inputs/sqlite3.c");
    let path = env::args_os().nth(1).map_or(default.into(), PathBuf::from);
    let file = fs::read_to_string(&path).unwrap_or_default();
    let code = without_comments(&file);
    if !Token::lexer(&code).any(|token| token == Ok(Token::Ident)) {
        eprintln!("error: {} is missing, or has no C", path.display());
        eprintln!("name another file, or fetch SQLite by `cargo run --release -- run main sqlite`");
        return ExitCode::FAILURE;
    }

    println!("| on 10 MB of C | time | beside |\n|---|---|---|");
    let text = fill(&file);
    let (mut document, tokenize, build) = open(&text);
    let places = places(&text);
    let last = places.len() - 1;
    for (name, places) in [
        ("anywhere", places.clone()),
        ("near the start", vec![places[0]; KEYSTROKES]),
        ("near the end", vec![places[last]; KEYSTROKES]),
    ] {
        keystrokes(name, &mut document, &places, tokenize);
    }
    edit("replacing the whole text", &mut document, 0..text.len(), &text, build);
    let (copy, mut fresh) = (text.clone(), None);
    let memory = allocation_counter::measure(|| fresh = Some(Document::<Token>::new(copy)));
    let each = memory.bytes_current as f64 / document.len() as f64;
    println!(
        "| memory beside the text | | {each:.1} bytes for each of {} tokens |",
        document.len()
    );
    #[cfg(feature = "tree-sitter")]
    tree::run(&text, &places);

    println!(
        "\n| the same without comments, below an unclosed `/*` | time | beside |\n|---|---|---|"
    );
    let text = format!("/* {}", fill(&code));
    let (mut document, tokenize, build) = open(&text);
    keystrokes("anywhere", &mut document, &self::places(&text), tokenize);
    edit("typing `*/` at the end", &mut document, text.len()..text.len(), "*/", build);
    document.edit(text.len().., "*/");
    edit("deleting it again", &mut document, text.len()..text.len() + 2, "", build);
    ExitCode::SUCCESS
}

/// Copies of `file`, up to the last line that fits in [`LEN`].
fn fill(file: &str) -> String {
    let mut text = file.repeat(LEN.div_ceil(file.len()));
    text.truncate(text.as_bytes()[..LEN].iter().rposition(|&byte| byte == b'\n').unwrap_or(0));
    text
}

fn without_comments(file: &str) -> String {
    let (mut code, mut end) = (String::new(), 0);
    for (_, span) in Token::lexer(file).spanned().filter(|it| it.0 == Ok(Token::BlockComment)) {
        code += &file[end..span.start];
        end = span.end;
    }
    (code + &file[end..]).replace("*/", "* ")
}

/// The ends of names that are spread evenly over the tokens of `text`.
fn places(text: &str) -> Vec<usize> {
    let names = Token::lexer(text).spanned().filter(|it| it.0 == Ok(Token::Ident));
    let ends: Vec<usize> = names.map(|(_, span)| span.end).collect();
    (0..KEYSTROKES).map(|n| ends[n * (ends.len() - 1) / (KEYSTROKES - 1)]).collect()
}

/// The document of `text`, and the times of `tokenize` and of building it.
fn open(text: &str) -> (Document<Token>, Duration, Duration) {
    let tokenize = median((0..ROUNDS).map(|_| timed(|| Token::tokenize(text)).1));
    let copies = (0..ROUNDS).map(|_| text.to_owned());
    let build = median(copies.map(|copy| timed(|| Document::<Token>::new(copy)).1));
    println!("| `tokenize` | {tokenize:.1?} | |");
    let ratio = build.div_duration_f64(tokenize);
    println!("| `Document::new` | {build:.1?} | {ratio:.2} of the time of `tokenize` |");
    (Document::new(text), tokenize, build)
}

/// Types a letter at each of `places` as a language server would: from a position, and back to one.
fn keystrokes(name: &str, document: &mut Document<Token>, places: &[usize], tokenize: Duration) {
    let time = median(places.iter().map(|&place| {
        let position = document.position(place, Unit::Utf16);
        let (_, time) = timed(|| {
            let at = document.offset(position, Unit::Utf16);
            let change = document.edit(at..at, "x");
            document
                .range(change.inserted)
                .map(|it| document.position(it.1.start, Unit::Utf16))
                .max()
        });
        document.edit(place..place + 1, "");
        time
    }));
    check(document);
    let ratio = tokenize.div_duration_f64(time);
    println!("| a keystroke {name} | {time:.0?} | {ratio:.0} times as quick as `tokenize` |");
}

/// Times one edit, which is undone after each round.
fn edit(name: &str, document: &mut Document<Token>, range: Span, new: &str, build: Duration) {
    let old = document.text()[range.clone()].to_owned();
    let time = median((0..ROUNDS).map(|_| {
        let (_, time) = timed(|| document.edit(range.clone(), new));
        check(document);
        document.edit(range.start..range.start + new.len(), &old);
        time
    }));
    let ratio = time.div_duration_f64(build);
    println!("| {name} | {time:.1?} | {ratio:.2} of the time of `Document::new` |");
}

fn check(document: &Document<Token>) {
    assert!(document.iter().eq(&Token::tokenize(document.text())), "the tokens differ");
}

/// The result of `run`, which is dropped off the clock, and its time.
fn timed<R>(run: impl FnOnce() -> R) -> (R, Duration) {
    let start = Instant::now();
    (black_box(run()), start.elapsed())
}

fn median(samples: impl Iterator<Item = Duration>) -> Duration {
    let mut samples: Vec<Duration> = samples.collect();
    samples.sort();
    samples[samples.len() / 2]
}
