//! A language server for JavaScript's tokens, on standard input and output.
//!
//! It keeps a `Document` for each open file, edits that as the user types, and answers with semantic
//! tokens and with the lexical errors.

mod file;
mod highlights;
#[path = "../../../examples/javascript/javascript.rs"]
mod javascript;
mod positions;
mod server;

use std::process::ExitCode;

fn main() -> ExitCode {
    let (connection, threads) = lsp_server::Connection::stdio();
    match server::run(connection).and_then(|()| Ok(threads.join()?)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("javascript-server: {error}");
            ExitCode::FAILURE
        }
    }
}
