//! What every contender shares, and the benchmark's command. It depends on no lexer.
#![forbid(unsafe_code)]

mod build_time;
mod calls;
mod cases;
mod chart;
mod check;
mod contender;
mod fresh_pages;
mod generate;
pub mod grammar;
mod inputs;
pub mod json;
mod lexers;
mod log_formats;
mod options;
pub mod programs;
mod race;
mod report;
mod scratch;
mod sink;
pub mod words;

use std::process::ExitCode;
use std::thread;

use anyhow::Result;

pub use cases::TABLES;
pub use contender::{Contender, Job, Timed, timed};
use options::{Command, Options};
pub use sink::{Checksum, Code, ERROR, Payload, Sink, Token, located};

/// The length in bytes of each input of [`Job::ShortInputs`].
pub const SHORT_INPUT: usize = 20;

/// In a debug build logos takes a stack frame for each state that a token passes through.
const STACK_SIZE: usize = 512 << 20;

/// Runs the command line with the contenders that `contenders` makes.
pub fn main(contenders: fn() -> Vec<Contender>) -> ExitCode {
    let worker = thread::Builder::new().stack_size(STACK_SIZE).spawn(move || run(&contenders()));
    match worker.expect("a thread can be started").join() {
        Ok(Ok(())) => ExitCode::SUCCESS,
        Ok(Err(error)) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
        Err(_already_reported) => ExitCode::FAILURE,
    }
}

fn run(contenders: &[Contender]) -> Result<()> {
    let options = Options::from_env()?;
    match options.command {
        Command::Run => race::run(contenders, &options),
        Command::Once => race::once(contenders, &options),
        Command::BuildTime => build_time::run(&options),
        Command::Help => {
            print!("{}", options::USAGE);
            Ok(())
        }
    }
}

/// The `benches` directory.
fn workspace() -> &'static std::path::Path {
    let harness = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    harness.parent().expect("this crate is inside the workspace")
}
