//! What any stack must answer: the items of a scanner that is read straight through, and the text itself.

use std::collections::VecDeque;
use std::fmt::Debug;

use fastrand::Rng;
use lexgen::{Error, Position, Span, StreamErrorKind, Unit};
use lexgen_oracle::naive_position;

/// A token as `Debug` shows it, or an error.
pub type Item = Result<String, Error>;

pub fn item(token: Result<&impl Debug, &Error>) -> Item {
    token.map(|token| format!("{token:?}")).map_err(Error::clone)
}

/// A program whose skipped text, margins and tokens are at times longer than a small token limit.
pub fn program(rng: &mut Rng) -> String {
    const MARGINS: [&str; 9] = ["", "", " ", "  ", "    ", "\t", " \t", "  \x0C ", "\\\n "];
    const PIECES: [&str; 17] = [
        "a", "bc ", ";", ";", "é", "😀", "?", "()", "(\n)", "'a b'", "[[a\r\n]", "# a", "/* a */",
        "\\", "\r", " ", "\u{FEFF}",
    ];
    const OPENERS: [&str; 4] = ["(", "'", "[[", "/*"];
    let mut text = String::from(if rng.u8(..8) == 0 { "\u{FEFF}" } else { "" });
    let stretch = [1, 1, 1, 15][rng.usize(..4)];
    for _ in 0..rng.usize(..16) {
        text += &MARGINS[rng.usize(..MARGINS.len())].repeat(stretch);
        for _ in 0..rng.usize(..4) {
            text += &match rng.u8(..40) {
                0 => OPENERS[rng.usize(..OPENERS.len())].into(),
                1 => "a".repeat(rng.usize(..700)),
                2..6 => [" ", "\r\n", "\\\n", "/**/"][rng.usize(..4)].repeat(rng.usize(..60)),
                _ => PIECES[rng.usize(..PIECES.len())].into(),
            };
        }
        text += ["\n", "\n", "\r\n", "\r", ""][rng.usize(..5)];
    }
    text
}

pub struct Model<'a> {
    pub rng: Rng,
    pub text: &'a str,
    /// The items that are yet to be lexed. It is `None` once a call has changed what they are.
    pub expected: Option<VecDeque<(Item, Span)>>,
    /// Whether calls that change the items may be made.
    pub meddles: bool,
    pub is_stream: bool,
    pub calls_left: usize,
    /// Whether every expected item has come, and then the end.
    pub is_done: bool,
    /// The last lexical error, to ask about at any later time.
    pub last_error: Option<Error>,
}

impl Model<'_> {
    /// Chooses one of `count` calls, or `None` to leave this adaptor.
    pub fn call(&mut self, count: u8) -> Option<u8> {
        self.calls_left = self.calls_left.checked_sub(1)?;
        (!self.meddles || self.rng.u8(..40) > 0).then(|| self.rng.u8(..count))
    }

    /// Whether to make a call that changes the items from here on.
    pub fn meddle(&mut self) -> bool {
        let meddles = self.meddles && self.rng.bool();
        self.expected.take_if(|_| meddles);
        meddles
    }

    pub fn unit(&mut self) -> Unit {
        [Unit::Char, Unit::Byte, Unit::Utf16][self.rng.usize(..3)]
    }

    /// Takes in an item that was just lexed, and gives its span if that is known.
    pub fn lexed(&mut self, item: &Item) -> Option<Span> {
        self.last_error = item.clone().err().or(self.last_error.take());
        let (expected, span) = self.expected.as_mut()?.pop_front().expect("an item after the end");
        assert_eq!(*item, expected, "at {span:?}");
        Some(span)
    }

    /// Takes in the answer to a request for the next item.
    pub fn took(&mut self, next: Option<(Item, Span)>) {
        match next {
            Some((item, span)) => assert_eq!(self.lexed(&item).unwrap_or(span.clone()), span),
            None => self.ended(),
        }
    }

    pub fn ended(&mut self) {
        if let Some(expected) = &self.expected {
            assert_eq!(expected.front(), None, "the input ends early");
            self.is_done = true;
        }
    }

    /// Takes in a fault of a stream. Input is only spoilt in a run that expects no items.
    pub fn stopped(&self, kind: StreamErrorKind) {
        match kind {
            StreamErrorKind::TokenTooLong { limit, .. } => assert!(limit < self.text.len()),
            StreamErrorKind::Encoding(_) | StreamErrorKind::InputTooLong => {
                assert!(self.expected.is_none(), "{kind:?}");
            }
            _ => panic!("{kind:?}"),
        }
    }

    pub fn token_limit(&mut self) -> usize {
        [0, 3, 12, 12, 30, 30, 100, 1000, usize::MAX][self.rng.usize(..9)]
    }

    pub fn assert_slice(&self, span: Span, slice: &[u8]) {
        assert_eq!(slice, &self.text.as_bytes()[span]);
    }

    #[track_caller]
    pub fn assert_position(&self, offset: usize, unit: Unit, found: Position) {
        assert!(offset <= self.text.len(), "{offset} lies past the end");
        let Some(before) = self.text.get(..offset) else { return };
        // A stream may not yet know that an LF follows a CR.
        if !self.is_stream || found != naive_position(before, offset, unit) {
            assert_eq!(found, naive_position(self.text, offset, unit), "at {offset}, in {unit:?}");
        }
    }
}
