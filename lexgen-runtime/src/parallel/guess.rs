//! Lexes a chunk from a start that may lie inside a token, in a mode that may be wrong.

use alloc::vec::Vec;
use core::panic::AssertUnwindSafe;
use core::sync::atomic::{AtomicUsize, Ordering};

use crate::engine::{Bookmark, Event, Input, Machine};
use crate::source::sealed::Sealed;
use crate::table::Action;
use crate::{Lexer, Scanner, Tokens};

/// How far a guess looks for the start of a line, where a token is likeliest to begin.
const LINE_SEARCH: usize = 512;
/// A start is kept if so many tokens follow it without an error.
const PROBE_TOKENS: usize = 16;
/// How many starts are tried.
const PROBES: usize = 256;
/// The tokens in a leg. Legs double, since a guess mostly meets the true sequence early.
const FIRST_LEG: usize = 256;
const LONGEST_LEG: usize = 4096;
/// How far the interpreter reads past a token's start before the guess gives up.
const LOOKAHEAD: usize = 16 * 1024;

/// The tokens that a lexer finds from one bookmark to the next.
pub(super) struct Leg<'s, T: Lexer<'s>> {
    pub(super) from: Bookmark<T::Machine>,
    pub(super) tokens: Tokens<T, T::Error>,
    pub(super) to: Bookmark<T::Machine>,
}

/// Fills `legs` from near `start` on, until a token ends at `stop` or past it.
pub(super) fn run<'s, T: Lexer<'s>>(
    new_scanner: impl Fn() -> Scanner<'s, T>,
    start: usize,
    stop: &AtomicUsize,
    legs: &mut Vec<Leg<'s, T>>,
) {
    // A callback may panic on text that it never gets from a true start. That ends the guess; if the
    // text is true after all, the calling thread comes to it and panics as `tokenize` would.
    let _ = std::panic::catch_unwind(AssertUnwindSafe(|| {
        let mut guess = Guess::probe(new_scanner, start, stop, legs);
        let mut len = FIRST_LEG;
        while !guess.is_over {
            legs.push(guess.leg(len));
            len = LONGEST_LEG.min(2 * len);
        }
    }));
}

struct Guess<'a, 's, T: Lexer<'s>> {
    scanner: Scanner<'s, T>,
    stop: &'a AtomicUsize,
    /// How much of the input the interpreter has been shown.
    horizon: usize,
    is_over: bool,
}

impl<'a, 's, T: Lexer<'s>> Guess<'a, 's, T> {
    /// The guess from the first likely start, with its first leg.
    ///
    /// Errors soon after a start suggest that it lies in a string or a comment. In text that is one
    /// long line, such a guess could take every closing quote for an opening one and never recover.
    fn probe(
        new_scanner: impl Fn() -> Scanner<'s, T>,
        start: usize,
        stop: &'a AtomicUsize,
        legs: &mut Vec<Leg<'s, T>>,
    ) -> Self {
        let source = new_scanner().source();
        let room = stop.load(Ordering::Relaxed).saturating_sub(start) / 2;
        let mut ahead = source.raw()[start..].iter().take(LINE_SEARCH.min(room));
        let first = start + ahead.position(|&byte| byte == b'\n').map_or(0, |at| at + 1);
        let mut at = first;
        loop {
            at = boundary(source, at);
            let mut guess = Self { scanner: new_scanner(), stop, horizon: 0, is_over: false };
            guess.scanner.engine.place.set(at, at);
            let leg = guess.leg(PROBE_TOKENS);
            if leg.tokens.errors().len() == 0 || guess.is_over || at >= first + PROBES.min(room) {
                legs.push(leg);
                return guess;
            }
            at += 1;
        }
    }

    #[inline(never)]
    fn leg(&mut self, len: usize) -> Leg<'s, T> {
        let (from, mut tokens) = (self.scanner.engine.bookmark(), Tokens::with_capacity(len));
        let bytes = self.scanner.source().raw();
        while tokens.len() < len && !self.is_over {
            if let Some(item) = self.step(bytes) {
                tokens.push(item, self.scanner.span());
            }
            self.is_over |= self.scanner.engine.place.end >= self.stop.load(Ordering::Relaxed);
        }
        Leg { from, tokens, to: self.scanner.engine.bookmark() }
    }

    /// Matches one rule, and gives its item if it has one.
    ///
    /// Unlike `Scanner::next`, this can give up. Callbacks still see an ordinary scanner.
    #[inline(always)]
    fn step(&mut self, bytes: &'s [u8]) -> Option<Result<T, T::Error>> {
        let engine = &mut self.scanner.engine;
        let bytes = if engine.machine_may_run() { bytes } else { &[] };
        let mut action = engine.scan(bytes, &mut self.scanner.block_bytes);
        if action.0 >= engine.machine.direct() {
            action = match self.settle(action) {
                Event::Token(action) => action,
                Event::Error(error) => return Some(Err(error.into())),
                Event::Skipped => return None,
                Event::Starved | Event::TooLong | Event::Done => {
                    self.is_over = true;
                    return None;
                }
            };
        }
        if action.0 < T::Machine::UNITS {
            return Some(Ok(T::unit_token(action)));
        }
        match T::plain_token(action, self.scanner.source(), self.scanner.span()) {
            Some(token) => Some(Ok(token)),
            None => self.scanner.run_callback(action),
        }
    }

    /// The slow path sees only a little way ahead, so that no wrong guess is slow for long. Nor does
    /// it ever see the end of input, whose errors and tokens are left to the true sequence.
    #[inline(never)]
    fn settle(&mut self, action: Action) -> Event {
        let source = self.scanner.source();
        let engine = &mut self.scanner.engine;
        let reached = engine.place.start.max(engine.place.end);
        self.horizon = self.horizon.max(boundary(source, reached + LOOKAHEAD));
        let bytes = &source.raw()[..self.horizon];
        engine.settle(action, Input { bytes, base: 0, complete: false, limit: usize::MAX })
    }
}

/// The first offset from `at` on where a token may begin, or else the end of input.
fn boundary<S: Sealed + ?Sized>(source: &S, at: usize) -> usize {
    let len = source.raw().len();
    (at..len).find(|&at| source.can_split_at(at)).unwrap_or(len)
}
