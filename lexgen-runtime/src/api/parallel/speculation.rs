//! Speculation: lexes a chunk from a start that may lie inside a token, in a mode that may be wrong.

use alloc::vec::Vec;
use core::panic::AssertUnwindSafe;
use core::sync::atomic::{AtomicBool, Ordering};

use lexgen_format::{Action, Previous, Table};

use crate::api::lexer::{Lexer, as_previous};
use crate::api::scanner::Scanner;
use crate::api::tokens::Tokens;
use crate::base::{Input, Sealed, Span};
use crate::driver::{Event, Fault, FrontEnd, Machine, SavedState, State};

/// How far a speculation looks for the start of a line, where a token is likeliest to begin.
const LINE_SEARCH: usize = 512;
/// A start is kept if so many tokens follow it without an error.
const PROBE_TOKENS: usize = 16;
/// How many starts are tried.
const PROBES: usize = 256;
/// The tokens in a segment. Segments double, since a speculation mostly meets the true sequence early.
const FIRST_SEGMENT: usize = 256;
const LONGEST_SEGMENT: usize = 4096;
/// How many bytes a start is tried on, so that no wrong one is slow for long.
const PROBE_BYTES: usize = 16 * 1024;

/// A snapshot and its offset. Lexing finds the very same from two equal ones.
pub(super) struct Place {
    pub(super) offset: usize,
    pub(super) state: SavedState,
}

impl Place {
    pub(super) fn of<M: Machine>(state: &State<M>) -> Self {
        Self { offset: state.bounds.end, state: SavedState::of(state) }
    }
}

impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        self.offset == other.offset && self.state.is_identical(&other.state)
    }
}

/// The tokens that a lexer finds from one snapshot to the next.
pub(super) struct Segment<'s, T: Lexer<'s>> {
    pub(super) from: Place,
    pub(super) tokens: Tokens<T, T::Error>,
    pub(super) to: Place,
}

/// Fills `segments` with the tokens from near the start of `chunk` to near its end, or until `stop` is set.
pub(super) fn run<'s, T: Lexer<'s>>(
    new_scanner: impl Fn() -> Scanner<'s, T>,
    chunk: Span,
    stop: &AtomicBool,
    segments: &mut Vec<Segment<'s, T>>,
) {
    // A callback may panic on text that it never gets from a true start. That ends the speculation; if
    // the text is true after all, the calling thread comes to it and panics as `tokenize` would.
    let _ = std::panic::catch_unwind(AssertUnwindSafe(|| {
        let mut speculation = Speculation::probe(new_scanner, chunk, segments);
        let mut len = FIRST_SEGMENT;
        while let Some(going) = speculation.filter(|_| !stop.load(Ordering::Relaxed)) {
            let segment;
            (segment, speculation) = going.segment(len);
            segments.push(segment);
            len = LONGEST_SEGMENT.min(2 * len);
        }
    }));
}

/// A scanner whose rules see the input only up to the end of a chunk. Its callbacks see all of it.
struct Speculation<'s, T: Lexer<'s>> {
    scanner: Scanner<'s, T>,
    /// These bytes never count as complete, so the true sequence gives what the end of input does.
    bytes: &'s [u8],
}

impl<'s, T: Lexer<'s>> Speculation<'s, T> {
    /// Adds the first segment from a likely start, and returns the speculation if it can go on.
    ///
    /// Errors soon after a start suggest that it lies in a string or a comment. In text that is one
    /// long line, such a start could take every closing quote for an opening one and never recover.
    fn probe(
        new_scanner: impl Fn() -> Scanner<'s, T>,
        chunk: Span,
        segments: &mut Vec<Segment<'s, T>>,
    ) -> Option<Self> {
        let source = new_scanner().source();
        let up_to = |end: usize| &source.raw()[..source.floor_boundary(end.min(chunk.end))];
        let room = chunk.len() / 2;
        let mut ahead = source.raw()[chunk.start..].iter().take(LINE_SEARCH.min(room));
        let first = chunk.start + ahead.position(|&byte| byte == b'\n').map_or(0, |at| at + 1);
        let last = first + PROBES.min(room);
        (first..=last).find_map(|at| {
            let (mut scanner, start) = (new_scanner(), source.floor_boundary(at));
            scanner.state.bounds.set(start, start);
            let bytes = up_to(at + PROBE_BYTES);
            let (segment, rest) = Self { scanner, bytes }.segment(PROBE_TOKENS);
            (segment.tokens.errors().len() == 0 || rest.is_none() || at == last).then(|| {
                segments.push(segment);
                rest.map(|rest| Self { bytes: up_to(chunk.end), ..rest })
            })
        })?
    }

    /// The next `len` tokens, and the speculation if it can go on.
    #[inline(never)]
    fn segment(mut self, len: usize) -> (Segment<'s, T>, Option<Self>) {
        let (from, mut tokens) = (Place::of(&self.scanner.state), Tokens::with_capacity(len));
        let mut room = len;
        while room > 0 && tokens.push_next(&mut self, 0) {
            room -= 1;
        }
        let to = Place::of(&self.scanner.state);
        (Segment { from, tokens, to }, (room == 0).then_some(self))
    }
}

impl<'s, T: Lexer<'s>> FrontEnd for Speculation<'s, T> {
    type Machine = T::Machine;
    type Item = Result<T, T::Error>;

    #[inline(always)]
    fn parts(&mut self) -> (&mut State<T::Machine>, Input<'_>) {
        (&mut self.scanner.state, Input { complete: false, ..Input::whole(self.bytes) })
    }

    #[inline(always)]
    fn scan(&mut self) -> Result<Action, Action> {
        self.scanner.state.scan_partial(self.bytes, &mut self.scanner.block)
    }

    #[cold]
    #[inline(never)]
    fn resolve(&mut self, answer: Action) -> Event {
        let (state, input) = self.parts();
        state.resolve(answer, input, None)
    }

    #[inline(always)]
    fn token(&mut self, action: Action) -> Option<Self::Item> {
        self.scanner.token(action)
    }

    #[inline(always)]
    fn as_previous(item: &Self::Item, table: &Table) -> Option<Previous> {
        as_previous(item, table)
    }

    #[inline(always)]
    fn error(&mut self, fault: Fault) -> Self::Item {
        self.scanner.error(fault)
    }
}
