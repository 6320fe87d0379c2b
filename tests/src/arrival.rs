//! Input that arrives in pieces, and the checks that this makes no difference.

use std::io::{self, ErrorKind, Read};

use fastrand::Rng;
use lexgen::{Position, Unit};

use crate::agreement::same_items;
use crate::{Cursor, Disagreement, Lexed, Subject};

/// Chooses how long the pieces of an input are.
pub struct Cuts {
    rng: Rng,
    longest: usize,
}

impl Cuts {
    /// Pieces of 1 to `longest` bytes.
    pub fn up_to(longest: usize, seed: u64) -> Self {
        Self { rng: Rng::with_seed(seed), longest }
    }

    /// Anything from single bytes to pieces that hold several blocks of the filter.
    pub fn any(seed: u64) -> Self {
        Self::up_to([1, 3, 20, 150, 600][(seed % 5) as usize], seed)
    }

    /// Takes the next piece, of at most `room` bytes, off `input`.
    pub fn take<'a>(&mut self, input: &mut &'a [u8], room: usize) -> &'a [u8] {
        let len = self.rng.usize(1..=self.longest).min(room).min(input.len());
        input.split_off(..len).unwrap_or_default()
    }
}

/// Gives its input in pieces, and between them fails with `Interrupted` or `WouldBlock`.
pub struct Flaky<'a>(pub &'a [u8], pub Cuts);

impl Read for Flaky<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Self(input, cuts) = self;
        match cuts.rng.u8(..8) {
            0 => Err(ErrorKind::Interrupted.into()),
            1 => Err(ErrorKind::WouldBlock.into()),
            _ => cuts.take(input, buffer.len()).read(buffer),
        }
    }
}

/// The next item, however many calls fail with `WouldBlock`.
fn persist(cursor: &mut dyn Cursor) -> io::Result<Option<Lexed>> {
    loop {
        match cursor.advance() {
            Err(error) if error.kind() == ErrorKind::WouldBlock => {}
            other => return other,
        }
    }
}

/// All the remaining items. A call that fails with `WouldBlock` is repeated.
pub fn drain(cursor: &mut dyn Cursor) -> io::Result<Vec<Lexed>> {
    std::iter::from_fn(|| persist(cursor).transpose()).collect()
}

/// Whether a reader and a stream give the items of a scanner, with the right slices and positions.
pub fn streams_agree(subject: &Subject, input: &[u8], seed: u64) -> Result<(), Disagreement> {
    let mut scanner = subject.scanner(input);
    let expected = Inspector::new(input, seed).read_all(&mut *scanner)?;
    let mut reader = subject.reader(Flaky(input, Cuts::any(seed)));
    let agrees = |how: &str, found: Result<Vec<Lexed>, Disagreement>| {
        found
            .and_then(|found| same_items(&found, &expected))
            .map_err(|why| format!("{how}, with seed {seed}: {why}"))
    };
    agrees("reader", Inspector::new(input, seed).read_all(&mut *reader))?;
    agrees("stream", push_all(subject, input, seed.wrapping_add(1)))
}

/// Lexes through a stream, which is also fed while it still has tokens to give.
fn push_all(subject: &Subject, input: &[u8], seed: u64) -> Result<Vec<Lexed>, Disagreement> {
    let mut stream = subject.reader(io::empty());
    let (mut cuts, mut inspector) = (Cuts::any(seed), Inspector::new(input, seed));
    let (mut rest, mut finished) = (input, false);
    while !finished {
        finished = rest.is_empty();
        stream.push((!finished).then(|| cuts.take(&mut rest, usize::MAX)));
        let wanted = if finished || cuts.rng.bool() { usize::MAX } else { cuts.rng.usize(..4) };
        for _ in 0..wanted {
            let Some(item) = stream.poll().map_err(|error| error.to_string())? else { break };
            if !finished && cuts.rng.u8(..8) == 0 {
                stream.push(Some(cuts.take(&mut rest, 40)));
            }
            inspector.record(item, &mut *stream)?;
        }
    }
    Ok(inspector.found)
}

/// Collects items, and asks about some. Lines are counted lazily, so not asking is a case too.
struct Inspector<'a> {
    input: &'a [u8],
    text: Option<&'a str>,
    found: Vec<Lexed>,
    rng: Rng,
    one_in: u8,
}

impl<'a> Inspector<'a> {
    fn new(input: &'a [u8], seed: u64) -> Self {
        let mut rng = Rng::with_seed(!seed);
        let one_in = [3, 10, 100][rng.usize(..3)];
        Self { input, text: str::from_utf8(input).ok(), found: Vec::new(), rng, one_in }
    }

    fn read_all(mut self, cursor: &mut dyn Cursor) -> Result<Vec<Lexed>, Disagreement> {
        while let Some(item) = persist(cursor).map_err(|error| error.to_string())? {
            self.record(item, cursor)?;
        }
        match (cursor.advance(), cursor.current().0) {
            (Ok(None), span) if span == (self.input.len()..self.input.len()) => Ok(self.found),
            other => Err(format!("after the end comes {other:?}")),
        }
    }

    fn record(&mut self, item: Lexed, cursor: &mut dyn Cursor) -> Result<(), Disagreement> {
        let span = item.1.clone();
        self.found.push(item);
        if cursor.current() != (span.clone(), self.input[span.clone()].to_vec()) {
            return Err(format!("the token at {span:?} is then {:?}", cursor.current()));
        }
        let Some(text) = self.text.filter(|_| self.rng.u8(..self.one_in) == 0) else {
            return Ok(());
        };
        let unit = [Unit::Char, Unit::Byte, Unit::Utf16][self.rng.usize(..3)];
        for (at, found) in [span.start, span.end].into_iter().zip(cursor.bounds(unit)) {
            // After a CR at a token's end, a stream may not yet know that an LF follows.
            let knowable = [Some(text), text.get(..span.end)].into_iter().flatten();
            let mut right = knowable.map(|text| naive_position(text, at, unit));
            if text.get(span.clone()).is_some() && !right.any(|right| right == found) {
                return Err(format!("offset {at} is not at {found}, in {unit:?}"));
            }
        }
        Ok(())
    }
}

/// The position of offset `at`, counted from the start of `text`.
pub fn naive_position(text: &str, at: usize, unit: Unit) -> Position {
    let mut position = Position { line: 1, column: 1 };
    for (offset, character) in text[..at].char_indices() {
        let ends_line =
            character == '\n' || character == '\r' && !text[offset..].starts_with("\r\n");
        position.column += match unit {
            _ if (offset, character) == (0, '\u{FEFF}') => 0,
            Unit::Byte => character.len_utf8(),
            Unit::Utf16 => character.len_utf16(),
            _ => 1,
        };
        if ends_line {
            position = Position { line: position.line + 1, column: 1 };
        }
    }
    position
}
