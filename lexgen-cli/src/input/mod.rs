//! A file or standard input, and its text.

mod legacy;

use std::fmt;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use clap::Args;
use encoding_rs::Encoding;
use lexgen_runtime::__private::Decoder;
use lexgen_runtime::{EncodingFault, StreamError, StreamErrorKind};

use self::legacy::Recoded;
use crate::failure::Failure;
use crate::terminal::Terminal;

#[derive(Args)]
pub struct EncodingArgs {
    /// The input's encoding, such as windows-1252 or shift_jis [default: UTF-8, or UTF-16 with a
    /// byte-order mark]
    #[arg(long, value_name = "LABEL", value_parser = encoding_labelled)]
    pub encoding: Option<&'static Encoding>,
}

fn encoding_labelled(label: &str) -> Result<&'static Encoding, &'static str> {
    let known = Encoding::for_label_no_replacement(label.as_bytes());
    known
        .ok_or("expected a label of the WHATWG Encoding Standard, such as windows-1252 or utf-16le")
}

pub struct Input {
    pub name: InputName,
    /// The number of bytes that `bytes` will give, if that is known.
    pub len: Option<u64>,
    pub bytes: Box<dyn Read>,
}

impl Input {
    /// Opens `path`, which is standard input if it is `-`. With an `encoding` it reads as UTF-8.
    pub fn open(path: &Path, encoding: Option<&'static Encoding>) -> Result<Self, Failure> {
        let input = if path == Path::new("-") {
            Self {
                name: InputName("<stdin>".into()),
                len: None,
                bytes: Box::new(io::stdin().lock()),
            }
        } else {
            let name = InputName(path.display().to_string());
            let file = File::open(path).map_err(|error| name.failure(&error))?;
            let len = file.metadata().ok().filter(|it| it.is_file()).map(|it| it.len());
            Self { name, len, bytes: Box::new(file) }
        };
        let Some(encoding) = encoding else { return Ok(input) };
        Ok(Self { bytes: Box::new(Recoded::new(input.bytes, encoding)), len: None, ..input })
    }

    /// The whole text, without its byte-order mark. Unless it `may_be_binary`, unmarked UTF-16 is refused.
    pub fn into_string(self, may_be_binary: bool) -> Result<String, Failure> {
        let mut text = String::new();
        let read = self.name.for_each_text(self.bytes, |piece| {
            text.push_str(piece);
            Ok(())
        });
        // `--encoding` is for FILE alone.
        read.map_err(|failure| Failure { help: None, ..failure })?;
        if !may_be_binary && unmarked_utf16(text.as_bytes()).is_some() {
            let message = format!("{} looks like UTF-16 without a byte-order mark", self.name);
            return Err(Failure::fault(message).help("save it as UTF-8, or as UTF-16 with a mark"));
        }
        Ok(text.strip_prefix('\u{FEFF}').unwrap_or(&text).into())
    }

    /// The same input, with a note if it begins like UTF-16 that would be misread as UTF-8.
    pub fn checked_for_utf16(self, terminal: &mut Terminal) -> Self {
        let mut bytes = BufReader::new(self.bytes);
        // An error comes again with the next read.
        let start = bytes.fill_buf().unwrap_or_default();
        if let Some(label) = unmarked_utf16(start).filter(|_| str::from_utf8(start).is_ok()) {
            terminal.note(&format!(
                "{} looks like UTF-16 without a byte-order mark; if it is, give `--encoding {label}`",
                self.name
            ));
        }
        Self { bytes: Box::new(bytes), ..self }
    }
}

/// The label of UTF-16, if `bytes` look like it. Much of it is also valid UTF-8.
///
/// The high bytes of the European alphabets are control characters that no text has.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static str> {
    let (units, []) = bytes.as_chunks::<2>() else { return None };
    let is_high = |side: usize| {
        let is_european = |unit: &&[u8; 2]| unit[side] < b'\t' && unit[1 - side] != 0;
        let is_line_break = |unit: &[u8; 2]| unit[side] == 0 && unit[1 - side] == b'\n';
        let line_breaks = units.iter().filter(|unit| is_line_break(unit)).count();
        2 * units.iter().filter(is_european).count() > units.len()
            || line_breaks > 0 && line_breaks == bytes.iter().filter(|&&it| it == b'\n').count()
    };
    [(1, "utf-16le"), (0, "utf-16be")].into_iter().find(|&(side, _)| is_high(side)).map(|it| it.1)
}

pub struct InputName(pub String);

impl fmt::Display for InputName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl InputName {
    /// Hands over each piece of `input` as it arrives.
    pub fn for_each_block(
        &self,
        mut input: impl Read,
        mut take: impl FnMut(&[u8]) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let mut block: Vec<u8> = vec![0; 64 << 10];
        loop {
            match input.read(&mut block) {
                Ok(0) => return take(&[]),
                Ok(len) => take(&block[..len])?,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(self.failure(&error)),
            }
        }
    }

    /// Hands over each piece of `input`, decoded as a lexer's reader decodes it.
    pub fn for_each_text(
        &self,
        input: impl Read,
        mut take: impl FnMut(&str) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let (mut decoder, mut text) = (Decoder::default(), String::new());
        self.for_each_block(input, |block| {
            text.clear();
            decoder.decode(block, block.is_empty(), &mut text);
            take(&text)?;
            let Some((cause, offset)) = decoder.fault() else { return Ok(()) };
            Err(undecodable(format!("{self}: at byte {offset}: {cause}"), cause))
        })
    }

    /// What an error in reading this input means for the command.
    pub fn failure(&self, error: &io::Error) -> Failure {
        let stream_error = error.get_ref().and_then(|inner| inner.downcast_ref::<StreamError>());
        let message = format!("{self}: {error}");
        match stream_error.map(|error| (error.position(), error.kind())) {
            Some((_, StreamErrorKind::Encoding(cause))) => undecodable(message, *cause),
            Some((position, StreamErrorKind::TokenTooLong { limit, .. })) => Failure::fault(
                format!("{self}:{position}: this token is longer than the limit of {limit} bytes"),
            )
            .help("it may be unterminated; if not, raise `--token-limit`"),
            _ if error.kind() == io::ErrorKind::InvalidData => Failure::fault(message),
            _ => Failure::wrong_use(format!("cannot read {message}")),
        }
    }
}

fn undecodable(message: String, cause: EncodingFault) -> Failure {
    let example = match cause {
        EncodingFault::LegacyCodePage(_) | EncodingFault::Truncated => "windows-1252",
        EncodingFault::Utf16WithoutMark => "utf-16le",
        _ => return Failure::fault(message),
    };
    Failure::fault(message).help(format!("or name its encoding, as in `--encoding {example}`"))
}
