//! Prints a file's tokens, one a line: `LINE:COLUMN`, a tab, the kind, a tab, the escaped text.

use std::fmt::Debug;
use std::fs::File;
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::process::ExitCode;

use lexgen::{Error, Lexer, Position, Streamable};

/// Runs `list` on the file that the command line names, or on standard input for `-`.
pub fn run(list: fn(&mut dyn Read, &mut dyn Write) -> io::Result<()>) -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [path] = &arguments[..] else {
        eprintln!("give one FILE to lex, or - for standard input");
        return ExitCode::from(2);
    };
    let mut out = BufWriter::new(io::stdout().lock());
    let listed = if path == "-" {
        list(&mut io::stdin().lock(), &mut out)
    } else {
        File::open(path).and_then(|mut file| list(&mut file, &mut out))
    };
    match listed.and(out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            eprintln!("{}: {error}", path.display());
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

/// Lists the tokens of a lexer whose variants are the kinds, up to the first error.
pub fn list<T>(input: &mut dyn Read, out: &mut dyn Write) -> io::Result<()>
where
    T: Debug + for<'b> Streamable<Token<'b> = T, Input = str, State = ()>,
    T: for<'b> Lexer<'b, Error = Error>,
{
    let mut reader = <T as Lexer>::reader(input);
    while let Some(token) = reader.next_token()? {
        let kind = token.map_err(|error| located(&error, reader.position()))?;
        write_token(out, reader.position(), &format!("{kind:?}"), reader.slice())?;
    }
    Ok(())
}

pub fn write_token(out: &mut dyn Write, at: Position, kind: &str, text: &str) -> io::Result<()> {
    writeln!(out, "{at}\t{kind}\t{}", text.escape_debug())
}

pub fn located(error: &Error, at: Position) -> io::Error {
    io::Error::new(ErrorKind::InvalidData, format!("{at}: {}", error.kind()))
}
