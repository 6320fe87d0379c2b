//! `lexgen find`: every occurrence of some words, by Aho-Corasick.

use std::collections::HashSet;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::builder::NonEmptyStringValueParser;
use clap::{Args, ValueEnum};
use lexgen_automata::aho_corasick::{AhoCorasick, Word};
use lexgen_automata::limits;
use lexgen_runtime::__private::{WordSearch, WordTable};
use lexgen_runtime::Span;

use crate::failure::{Failure, Outcome, Verdict};
use crate::input::{EncodingArgs, Input};
use crate::terminal::{Terminal, json_text, quoted};

#[derive(Args)]
pub struct FindArgs {
    /// A word to find; repeatable
    #[arg(short, long = "word", value_name = "WORD", allow_hyphen_values = true)]
    #[arg(required_unless_present = "lists", value_parser = NonEmptyStringValueParser::new())]
    words: Vec<String>,
    /// A file with a word on each line, where blanks around it do not count; repeatable
    #[arg(short = 'f', long = "words", value_name = "WORDS")]
    lists: Vec<PathBuf>,
    /// The input, or - for standard input
    file: PathBuf,
    /// Let ASCII letters match in either case
    #[arg(short, long)]
    ignore_case: bool,
    /// How to show the occurrences
    #[arg(long, value_enum, default_value_t = Format::Table)]
    format: Format,
    /// Print only the number of occurrences
    #[arg(short, long)]
    count: bool,
    #[command(flatten)]
    input: EncodingArgs,
    /// Search the bytes as they are, without decoding them
    #[arg(long, conflicts_with = "encoding")]
    bytes: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    /// A row for each occurrence
    Table,
    /// An object for each occurrence, one a line
    Json,
}

pub fn run(args: &FindArgs, terminal: &mut Terminal) -> Outcome {
    let words = words(args)?;
    let packed = automaton(&words, args.ignore_case)?.pack();
    let table = WordTable::new(&packed);
    let mut search = WordSearch::new(&table);

    let input = Input::open(&args.file, args.input.encoding)?;
    let Input { name, len, bytes } =
        if args.bytes { input } else { input.checked_for_utf16(terminal) };
    let input = terminal.watch(bytes, len, !args.count);
    if args.format == Format::Table && !args.count {
        terminal.heading(&format!("{:<14} word", "bytes"))?;
    }
    let mut count: u64 = 0;
    let mut search_in = |chunk: &[u8]| -> Result<(), Failure> {
        while let Some((word, span)) = search.next_in(chunk) {
            count += 1;
            if !args.count {
                write_occurrence(&words[word.0 as usize], span, args.format, &mut terminal.out)?;
            }
        }
        Ok(terminal.out.flush()?)
    };
    if args.bytes {
        name.for_each_block(input, search_in)?;
    } else {
        name.for_each_text(input, |text| search_in(text.as_bytes()))?;
    }
    if args.count {
        writeln!(terminal.out, "{count}")?;
    }
    Ok(Verdict::Clean)
}

/// The words of the arguments and of the lists, each once.
fn words(args: &FindArgs) -> Result<Vec<String>, Failure> {
    let is_stdin = |path: &Path| path == Path::new("-");
    if is_stdin(&args.file) && args.lists.iter().any(|list| is_stdin(list)) {
        return Err(Failure::wrong_use("standard input cannot hold both the words and the text"));
    }
    let mut words: Vec<String> = args.words.clone();
    for list in &args.lists {
        let text = Input::open(list, None)?.into_string(args.bytes)?;
        let lines = text.split(['\r', '\n']).map(str::trim_ascii);
        words.extend(lines.filter(|line| !line.is_empty()).map(String::from));
    }
    let mut seen: HashSet<String> = HashSet::new();
    words.retain(|word| seen.insert(word.clone()));
    if words.is_empty() { Err(Failure::wrong_use("there are no words to find")) } else { Ok(words) }
}

fn automaton(words: &[String], ignore_case: bool) -> Result<AhoCorasick, Failure> {
    let words: Vec<Word> =
        words.iter().map(|it| Word { text: it.as_bytes(), ignore_case }).collect();
    AhoCorasick::new(&words, limits::WORD_LIST_CELLS).map_err(|error| {
        Failure::fault(error.to_string()).help("search for part of them at a time")
    })
}

fn write_occurrence(
    word: &str,
    span: Span,
    format: Format,
    out: &mut impl Write,
) -> io::Result<()> {
    match format {
        Format::Table => writeln!(out, "{:<14} {}", format!("{span:?}"), quoted(word.as_bytes())),
        Format::Json => {
            let (word, Span { start, end }) = (json_text(&word.into()), span);
            writeln!(out, r#"{{"word":{word},"start":{start},"end":{end}}}"#)
        }
    }
}
