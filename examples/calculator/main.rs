//! Evaluates an expression: `cargo run --example calculator -- "2 * (3 + 4)"`.
//!
//! With none it shows a few, and an error with its repair. `--features miette-fancy` has `miette` draw that.

mod calculator;

use std::io::{self, Write};
use std::process::ExitCode;

use calculator::{evaluate, report};

const SAMPLES: [&str; 3] = ["1 + 2 * 3", "-2 ^ 2 + sqrt(16) / (1 + 1)", "2 * sqtr(16)"];

fn show_samples(mut out: impl Write) -> io::Result<()> {
    SAMPLES.into_iter().try_for_each(|source| match evaluate(source) {
        Ok(value) => writeln!(out, "{source} = {value}"),
        Err(error) => write!(out, "\n{}", report(&error, source)),
    })
}

fn main() -> ExitCode {
    let words: Vec<String> =
        std::env::args_os().skip(1).map(|word| word.display().to_string()).collect();
    let source = words.join(" ");
    let written = match evaluate(&source) {
        _ if words.is_empty() => show_samples(io::stdout()),
        Ok(value) => writeln!(io::stdout(), "{value}"),
        Err(error) => {
            eprint!("{}", report(&error, &source));
            return ExitCode::FAILURE;
        }
    };
    match written {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("cannot write the result: {error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}
