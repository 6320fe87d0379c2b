//! `lexgen scan`: the tokens of a file.

mod count;
mod errors;
mod listing;
mod painted;

use std::ffi::OsString;
use std::io::{self, Write};

use clap::{Args, ValueEnum, ValueHint};
use lexgen_runtime::{DEFAULT_TOKEN_LIMIT, Error};

use self::errors::ErrorLog;
use self::listing::{JsonLines, Rows};
use self::painted::Painted;
use crate::failure::{Failure, Outcome, Verdict};
use crate::grammar::GrammarArgs;
use crate::input::{EncodingArgs, Input};
use crate::interpreter::{Current, Interpreter, KindId, Sink};
use crate::terminal::{Out, Terminal};

#[derive(Args)]
pub struct ScanArgs {
    #[command(flatten)]
    grammar: GrammarArgs,
    /// The input, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    file: Option<OsString>,
    /// How to show the tokens
    #[arg(long, value_enum, default_value_t = Format::Table)]
    format: Format,
    /// Print only the number of tokens; as JSON, also that of each kind
    #[arg(short, long)]
    count: bool,
    /// Treat skipped text as tokens too
    #[arg(long)]
    skipped: bool,
    #[command(flatten)]
    input: EncodingArgs,
    /// Show this many errors, and only count the rest
    #[arg(long, value_name = "N", default_value_t = 20)]
    max_errors: usize,
    /// Stop at a token that is longer than this
    #[arg(long, value_name = "BYTES", default_value_t = DEFAULT_TOKEN_LIMIT)]
    token_limit: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    /// A row for each token
    Table,
    /// The text itself, coloured by token
    #[value(alias = "color", alias = "colour")]
    Text,
    /// An object for each token, one a line
    Json,
}

/// One way to show tokens.
trait Printer {
    fn token(&mut self, kind: KindId, current: &impl Current, out: &mut Out) -> io::Result<()>;

    /// Shows text that is no token, where the format has a place for it.
    fn unmatched(&mut self, _text: &[u8], _out: &mut Out) -> io::Result<()> {
        Ok(())
    }

    fn finish(&mut self, _out: &mut Out) -> io::Result<()> {
        Ok(())
    }
}

pub fn run(args: &ScanArgs, terminal: &mut Terminal) -> Outcome {
    let (loaded, path) = args.grammar.load_before((args.file.as_deref(), "FILE"), terminal)?;
    let input = Input::open(path.as_ref(), args.input.encoding)?;
    let mut compiled = loaded.compile(terminal)?;
    if args.format == Format::Json && !args.count {
        compiled.automata.groups.find_all(&loaded.grammar);
    }
    let mut interpreter = Interpreter::new(&loaded, compiled.automata);
    interpreter.token_limit = args.token_limit;
    let input =
        if loaded.grammar.settings.bytes { input } else { input.checked_for_utf16(terminal) };

    let kinds = &interpreter.kinds;
    let shows_skipped = args.skipped || args.format == Format::Text && !args.count;
    let shown: Vec<bool> = kinds.iter().map(|kind| shows_skipped || !kind.is_skipped).collect();
    let errors = ErrorLog::new(&input.name, args.max_errors, args.format == Format::Text);
    let mut tally = Tally { counts: vec![0; kinds.len()], shown, errors };
    let mut scan = Scan { interpreter: &interpreter, tally: &mut tally, terminal };
    let ended = match args.format {
        _ if args.count => scan.run(input, count::Silent, false),
        Format::Table => Rows::begin(kinds, scan.terminal)
            .map_err(Failure::from)
            .and_then(|rows| scan.run(input, rows, true)),
        Format::Text => scan.run(input, Painted::new(kinds, scan.terminal), true),
        Format::Json => scan.run(input, JsonLines::new(kinds), true),
    };
    tally.errors.release(terminal);
    ended?;

    if args.count {
        writeln!(terminal.out, "{}", count::summary(kinds, &tally, args.format))?;
    }
    let matched = kinds.iter().zip(&tally.counts).filter(|&(_, &count)| count > 0);
    loaded.note_callbacks(matched.filter_map(|(kind, _)| kind.rule), terminal);
    tally.errors.sum_up(terminal);
    Ok(Verdict::of(compiled.mistakes + tally.errors.count))
}

/// What a scan has found, by kind of token.
struct Tally {
    counts: Vec<u64>,
    shown: Vec<bool>,
    errors: ErrorLog,
}

struct Scan<'a> {
    interpreter: &'a Interpreter,
    tally: &'a mut Tally,
    terminal: &'a mut Terminal,
}

impl Scan<'_> {
    fn run(&mut self, input: Input, printer: impl Printer, prints: bool) -> Result<(), Failure> {
        let bytes = self.terminal.watch(input.bytes, input.len, prints);
        let mut sink = Printing { printer, tally: self.tally, terminal: self.terminal };
        self.interpreter.run(&input.name, bytes, &mut sink)?;
        Ok(sink.printer.finish(&mut sink.terminal.out)?)
    }
}

struct Printing<'a, P> {
    printer: P,
    tally: &'a mut Tally,
    terminal: &'a mut Terminal,
}

impl<P: Printer> Sink for Printing<'_, P> {
    #[inline]
    fn token(&mut self, kind: KindId, current: &impl Current) -> io::Result<()> {
        self.tally.counts[kind.0] += 1;
        if self.tally.shown[kind.0] {
            self.printer.token(kind, current, &mut self.terminal.out)?;
        }
        Ok(())
    }

    fn error(&mut self, error: &Error, current: &mut impl Current) -> io::Result<()> {
        self.tally.errors.add(error, current, self.terminal);
        self.printer.unmatched(current.text(), &mut self.terminal.out)
    }

    fn pause(&mut self) -> io::Result<()> {
        self.terminal.out.flush()
    }
}
