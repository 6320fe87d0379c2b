//! A small language with a bit of everything, and texts in it.

use std::io;

use fastrand::Rng;
use lexgen::{Lexer, StreamError};
use lexgen_oracle::{Cuts, Flaky, Lexed, Subject, drain};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"[ \t\r\n]+", skip r"/\*([^*]|\*+[^*/])*\*+/", __tuning(debug_vectors))]
pub enum Token<'s> {
    #[token("if")]
    If,
    #[regex(r"[a-z_é語][a-z0-9_é語]*")]
    Name(&'s str),
    #[regex("[0-9]+", |scan| scan.slice().parse(), not_followed_by = "[é😀]")]
    Byte(u8),
    #[regex(r"[0-9]+\.[0-9]+")]
    Float,
    #[regex(r#""[^"]*""#)]
    Text(&'s str),
    #[regex("^#.*")]
    Directive,
    #[regex("[;./*]")]
    Mark,
}

pub const WORDS: &[&str] = &[
    "if",
    "iffy",
    "é語",
    "x_1",
    "7",
    "300",
    "1.5",
    "1.",
    ";",
    "/",
    "*",
    "/* a\r\n* */",
    "/*",
    "\"",
    "\"😀\r語\"",
    "#a",
    "😀",
    "\u{FEFF}",
    " ",
    " ",
    "  ",
    "\t",
    "\n",
    "\r\n",
    "\r",
];

pub fn subject() -> Subject {
    Subject::derived::<Token>("language")
}

/// Up to `most` of `words`, drawn at random.
pub fn text_of(words: &[&str], most: usize, seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    (0..rng.usize(..=most)).map(|_| words[rng.usize(..words.len())]).collect()
}

/// Reads `input` in pieces of up to `longest` bytes.
pub fn read(subject: &Subject, input: &[u8], longest: usize) -> io::Result<Vec<Lexed>> {
    drain(&mut *subject.reader(Flaky(input, Cuts::up_to(longest, 0))))
}

/// What a reader has wrapped in `error`.
pub fn stream_error(error: io::Error) -> StreamError {
    assert_eq!(error.kind(), io::ErrorKind::InvalidData);
    error.downcast().expect("a `StreamError`")
}
