//! The small language that every example here reads: sums and products of numbers and names.

use std::fmt::{self, Display};
use std::io::{self, Write};
use std::process::ExitCode;

use lexgen::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip r"\s+")]
#[rustfmt::skip]
pub enum Token<'s> {
    #[regex("[0-9]+", |scan| scan.slice().parse())] Number(u64),
    #[regex(r"\p{Alphabetic}+")] Name(&'s str),
    #[token("+")] Plus,
    #[token("*")] Times,
    #[token("(")] Open,
    #[token(")")] Close,
}

impl Display for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.describe())
    }
}

/// It displays with every pair of brackets.
#[derive(Clone, Debug)]
pub enum Expression<'s> {
    Number(u64),
    Name(&'s str),
    Binary(char, Box<[Self; 2]>),
}

impl Expression<'_> {
    pub fn sum(self, right: Self) -> Self {
        Self::Binary('+', Box::new([self, right]))
    }

    pub fn product(self, right: Self) -> Self {
        Self::Binary('*', Box::new([self, right]))
    }
}

impl Display for Expression<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(value) => value.fmt(f),
            Self::Name(name) => name.fmt(f),
            Self::Binary(operator, sides) => write!(f, "({} {operator} {})", sides[0], sides[1]),
        }
    }
}

pub type Parse = fn(&str) -> Result<Expression<'_>, String>;

const SAMPLE: &str = "1 + größe * (2 + 3) + 4";

/// Prints the tree of the first argument, or of a sample.
pub fn run(parse: Parse) -> ExitCode {
    let source = std::env::args().nth(1).unwrap_or(SAMPLE.into());
    let tree = parse(&source).map_err(io::Error::other);
    exit_code(tree.and_then(|tree| writeln!(io::stdout(), "{tree}")))
}

/// Reports an error, unless it is only that the output was closed.
pub fn exit_code(result: io::Result<()>) -> ExitCode {
    let Some(error) = result.err().filter(|error| error.kind() != io::ErrorKind::BrokenPipe) else {
        return ExitCode::SUCCESS;
    };
    eprintln!("{error}");
    ExitCode::FAILURE
}

/// What each parser must do: build the tree, and place errors of both kinds by their offset in the text.
pub fn check(parse: Parse) {
    assert_eq!(parse(SAMPLE).unwrap().to_string(), "((1 + (größe * (2 + 3))) + 4)");
    assert_eq!(parse("1 + ?").unwrap_err(), "at byte 4: unexpected character '?'");
    for (source, place) in [("größe   (", "at byte 10: "), ("(1 + 22", "at byte 7: ")] {
        let error = parse(source).unwrap_err();
        assert!(error.starts_with(place), "{source}: {error}");
    }
}
