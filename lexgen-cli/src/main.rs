//! The `lexgen` command: the derive's pipeline, with no compile step.

#![forbid(unsafe_code)]

mod automata;
mod check;
mod command;
mod context;
mod diagram;
mod failure;
mod find;
mod grammar;
mod graph;
mod input;
mod interpreter;
mod migrate;
mod regex;
mod scan;
mod table;
mod terminal;
mod trace;

use std::io::Write;
use std::process::ExitCode;

use clap::Parser;

use self::command::CommandLine;
use self::failure::{Cause, Failure, Verdict};
use self::terminal::Terminal;

fn main() -> ExitCode {
    let CommandLine { command, color } = CommandLine::parse();
    let mut terminal = Terminal::new(color);
    let outcome = command.run(&mut terminal).and_then(|verdict| {
        terminal.out.flush()?;
        Ok(verdict)
    });
    match outcome {
        Ok(Verdict::Clean) | Err(Failure { cause: Cause::ClosedPipe, .. }) => ExitCode::SUCCESS,
        Ok(Verdict::Faults) => ExitCode::from(1),
        Err(Failure { cause, message, help }) => {
            terminal.error(&message, None, help.as_deref());
            ExitCode::from(if cause == Cause::Fault { 1 } else { 2 })
        }
    }
}
