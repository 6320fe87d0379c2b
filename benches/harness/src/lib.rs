//! The benchmark's command: inputs, checking, timing and reports. It depends on no lexer.
#![forbid(unsafe_code)]

mod build_time;
mod cases;
mod chart;
mod check;
mod generate;
mod inputs;
mod options;
mod race;
mod report;
mod scratch;

use std::process::ExitCode;
use std::thread;

use anyhow::Result;
use bench_common::Contender;

use options::{Command, Options};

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
