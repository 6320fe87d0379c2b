//! Lexes a chunk from a start that may lie inside a token, in a mode that may be wrong.

use alloc::vec::Vec;
use core::ops::ControlFlow::{self, Break, Continue};
use core::panic::AssertUnwindSafe;
use core::sync::atomic::{AtomicUsize, Ordering};

use crate::engine::{Bookmark, Event, Input, Machine};
use crate::fast::rare;
use crate::source::Sealed;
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
/// How far past its chunk a guess sees. The machine takes the end of its bytes for the end of input,
/// which must not matter to a token that ends in the chunk.
const MARGIN: usize = 256;
/// How far the interpreter reads past a token's start before the guess gives up.
const LOOKAHEAD: usize = 16 * 1024;

/// The tokens that a lexer finds from one bookmark to the next.
pub(super) struct Leg<'s, T: Lexer<'s>> {
    pub(super) from: Bookmark<T::Machine>,
    pub(super) tokens: Tokens<T, T::Error>,
    pub(super) to: Bookmark<T::Machine>,
}

/// Fills `legs` from near `start` on, with the tokens that end by `stop`.
pub(super) fn run<'s, T: Lexer<'s, Extras: Clone>>(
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
    source: &'s T::Source,
    /// The source up to the margin, so that no wrong guess reads on to the end.
    visible: &'s [u8],
    /// The same, or nothing while the engine must see every token.
    for_machine: &'s [u8],
    stop: &'a AtomicUsize,
    /// How much of the input the interpreter has been shown.
    horizon: usize,
    is_over: bool,
}

impl<'a, 's, T: Lexer<'s, Extras: Clone>> Guess<'a, 's, T> {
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
        let end = stop.load(Ordering::Relaxed);
        let visible = &source.raw()[..boundary(source, end.saturating_add(MARGIN))];
        let room = end.saturating_sub(start) / 2;
        let mut ahead = source.raw()[start..].iter().take(LINE_SEARCH.min(room));
        let first = start + ahead.position(|&byte| byte == b'\n').map_or(0, |at| at + 1);
        let mut at = first;
        loop {
            at = boundary(source, at);
            let (scanner, for_machine) = (new_scanner(), visible);
            let mut guess =
                Self { scanner, source, visible, for_machine, stop, horizon: 0, is_over: false };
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
        // The compiler can keep a local copy in registers.
        let mut local = Self { scanner: self.scanner.clone(), ..*self };
        let mut room = len;
        while room > 0 {
            match local.step() {
                Continue(Some(item)) => {
                    tokens.push(item, local.scanner.span());
                    room -= 1;
                }
                Continue(None) => {}
                Break(()) => break,
            }
        }
        local.is_over = room > 0;
        *self = local;
        Leg { from, tokens, to: self.scanner.engine.bookmark() }
    }

    /// Matches one rule, and gives its item if it has one.
    ///
    /// Unlike `Scanner::next`, this can give up. Callbacks still see an ordinary scanner.
    #[inline(always)]
    fn step(&mut self) -> ControlFlow<(), Option<Result<T, T::Error>>> {
        let engine = &mut self.scanner.engine;
        let mut action = engine.scan(self.for_machine, &mut self.scanner.block_bytes);
        if engine.place.end > self.stop.load(Ordering::Relaxed) {
            engine.place.set(engine.place.start, engine.place.start);
            return Break(());
        }
        if action.0 >= engine.machine.direct() {
            action = match self.settle(action) {
                Event::Token(action) => action,
                Event::Error(error) => return Continue(Some(Err(error.into()))),
                Event::Skipped => return Continue(None),
                Event::Starved | Event::TooLong | Event::Done => return Break(()),
            };
        }
        if action.0 < T::Machine::UNITS {
            return Continue(Some(Ok(T::unit_token(action))));
        }
        Continue(match T::plain_token(action, self.source, self.scanner.span()) {
            Some(token) => Some(Ok(token)),
            None => self.scanner.run_callback(action),
        })
    }

    /// The slow path sees only a little way ahead, so that no wrong guess is slow for long. Nor does
    /// it ever see the end of input, whose errors and tokens are left to the true sequence.
    #[inline(always)]
    fn settle(&mut self, action: Action) -> Event {
        rare();
        let (source, engine) = (self.source, &mut self.scanner.engine);
        let reached = engine.place.start.max(engine.place.end);
        self.horizon = self.horizon.max(boundary(source, reached + LOOKAHEAD));
        let bytes = &self.visible[..self.horizon.min(self.visible.len())];
        let input = Input { bytes, base: 0, complete: false, limit: usize::MAX };
        let (event, machine_may_run) = engine.settle_apart(action, input);
        self.for_machine = if machine_may_run { self.visible } else { &[] };
        event
    }
}

/// The first offset from `at` on where a token may begin, or else the end of input.
fn boundary<S: Sealed + ?Sized>(source: &S, at: usize) -> usize {
    let len = source.raw().len();
    (at..len).find(|&at| source.can_split_at(at)).unwrap_or(len)
}
