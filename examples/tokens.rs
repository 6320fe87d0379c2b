//! Prints the tokens of a file, or of a sample: `cargo run --example tokens [FILE]`.

use std::io::{self, Read, Write};
use std::process::ExitCode;
use std::{env, fs::File};

use lexgen::Lexer;

#[derive(Lexer, Debug)]
#[lexer(skip r"\s+")]
#[rustfmt::skip]
enum Token {
    #[token("let")]                            Let,
    #[token("if")]                             If,
    #[regex(r"[\p{Alphabetic}_]\w*")]          Name,
    #[regex(r"[0-9]+(\.[0-9]+)?")]             Number,
    #[regex(r#""([^"\\\r\n]|\\.)*""#)]         Text,
    #[regex(r#"[<>=!:]=|[\pP\pS--"_]"#)]    Symbol,
}

/// Prints each token or error with its line and column, and returns whether all were tokens.
pub fn print_tokens(input: impl Read, mut out: impl Write) -> io::Result<bool> {
    let (mut reader, mut all_tokens) = (Token::reader(input), true);
    while let Some(token) = reader.next_token()? {
        all_tokens &= token.is_ok();
        match token {
            Ok(token) => writeln!(out, "{}\t{token:?}\t{}", reader.position(), reader.slice())?,
            Err(error) => eprintln!("{}: {}", reader.position(), error.kind()),
        }
    }
    out.flush().map(|()| all_tokens)
}

fn main() -> ExitCode {
    let (path, out) = (env::args_os().nth(1), io::BufWriter::new(io::stdout().lock()));
    let printed = match &path {
        Some(path) => File::open(path).and_then(|file| print_tokens(file, out)),
        None => print_tokens(&include_bytes!("sample.txt")[..], out),
    };
    match printed {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{}: {error}", path.unwrap_or("sample.txt".into()).display());
            ExitCode::FAILURE
        }
    }
}
