//! The matching rules, shared by scanners and streams.
//!
//! The generated [`Machine`] lexes the tokens that need no thought. Whatever it cannot vouch for, it
//! hands to [`Engine::settle`]: retraction, errors, modes, trailing context and the end of a buffer.

mod dead_ends;
mod modes;
mod settle;
mod stack;
mod unmatched;
mod walk;

pub use dead_ends::Dead;
pub use modes::{Frame, MAX_MODE_DEPTH, Mode};
pub use stack::Stack;

use self::dead_ends::DeadEnds;
use self::modes::Modes;
use self::settle::{Progress, Settler};
use crate::fast::Block;
use crate::table::{Action, ModeChange, ModeId, Table};
use crate::{Error, Span};

/// A lexer's automaton, apart from its tokens. The derive writes one.
pub trait Machine: Copy + Send + Sync + 'static {
    /// Room for the pushed modes.
    type Frames: Stack<Frame> + Default + Clone + Send + Sync;
    /// Room for the failed scans that can be under way at once.
    type DeadEnds: Stack<Dead> + Default + Clone + Send + Sync;

    /// Actions below this give a variant with no field, and do nothing else.
    const UNITS: u32;
    /// Actions below this need nothing of the engine.
    const DIRECT: u32;
    /// Whether the end of input gives neither a token nor an error.
    const ENDS_SILENTLY: bool;

    /// [`DIRECT`](Self::DIRECT), which a machine made at run time knows better than its type does.
    #[inline(always)]
    fn direct(self) -> u32 {
        Self::DIRECT
    }

    /// The same automaton as data.
    fn table(self) -> &'static Table;

    /// Passes over skipped text from `place.end`, and matches one token without ever looking back far.
    ///
    /// `place.start` is left at the start of that token, or of the last skipped text if the answer
    /// is [`Action::END`]. `place.end` is left at its end, unless the answer is [`Action::STUCK`].
    fn scan(self, mode: ModeId, bytes: &[u8], place: &mut Place) -> Action;
}

/// The bounds of the current token within the buffer.
#[derive(Clone, Copy, Debug, Default)]
pub struct Place {
    /// The offset of its first byte.
    pub start: usize,
    /// The offset after it, where lexing goes on.
    pub end: usize,
    pub(crate) block: Block,
}

impl Place {
    /// Moves the token, which outdates what the block filter knows of the bytes after it.
    #[inline]
    pub(crate) fn set(&mut self, start: usize, end: usize) {
        (self.start, self.end) = (start, end);
        self.block.forget();
    }
}

/// The input in hand.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub(crate) bytes: &'a [u8],
    /// How many bytes came before.
    pub(crate) base: usize,
    /// Whether none come after.
    pub(crate) complete: bool,
    /// How far one scan may read.
    pub(crate) limit: usize,
}

/// What comes next.
pub(crate) enum Event {
    Token(Action),
    Error(Error),
    Skipped,
    /// The buffer ends too soon to tell.
    Starved,
    /// A scan read past the limit.
    TooLong,
    Done,
}

/// All that a lexer knows between two tokens, but for its input and its extras.
#[derive(Clone)]
pub(crate) struct Engine<M: Machine> {
    pub(crate) machine: M,
    pub(crate) place: Place,
    pub(crate) modes: Modes<M::Frames>,
    dead_ends: DeadEnds<M::DeadEnds>,
    progress: Progress,
}

impl<M: Machine> Engine<M> {
    #[inline]
    pub(crate) fn new(machine: M, token: Span) -> Self {
        Self {
            machine,
            place: Place { start: token.start, end: token.end, block: Block::default() },
            modes: Modes::default(),
            dead_ends: DeadEnds::default(),
            progress: Progress::default(),
        }
    }

    #[inline(always)]
    pub(crate) fn scan(&mut self, bytes: &[u8]) -> Action {
        self.machine.scan(self.modes.current.mode, bytes, &mut self.place)
    }

    /// Whether the machine may take the next token. While not, it is given no bytes, so that it
    /// hands over at once and never needs to ask.
    #[inline]
    pub(crate) fn machine_may_run(&self) -> bool {
        self.dead_ends.is_empty() && !self.progress.is_mid_token()
    }

    /// Turns an answer of the machine that is not a direct action into the next event.
    #[inline]
    pub(crate) fn settle(&mut self, action: Action, input: Input<'_>) -> Event {
        self.settler(input).settle(action)
    }

    /// Changes mode on behalf of the current token, whose `span` counts from the start of input.
    pub(crate) fn change_mode(&mut self, change: ModeChange, span: Span) -> Result<(), Error> {
        self.place.block.forget();
        self.modes.apply(change, span.start).map_err(|kind| Error::new(kind, span))
    }

    /// Takes over the moves and changes of mode that a callback made on a copy of this engine.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn adopt(&mut self, copy: &Self) {
        let (place, modes) = (&copy.place, &copy.modes);
        if place.end != self.place.end || modes.current.mode != self.modes.current.mode {
            self.place.block.forget();
        }
        (self.place.start, self.place.end) = (place.start, place.end);
        self.modes.copy_from(modes);
    }

    /// Accounts for `dropped` bytes that are about to leave the front of `input`.
    #[cfg(feature = "alloc")]
    pub(crate) fn rebase(&mut self, input: Input<'_>, dropped: usize) {
        self.settler(input).rebase(dropped);
    }

    /// How many steps the interpreter has taken.
    pub(crate) fn steps(&self) -> u64 {
        self.progress.steps
    }

    /// Erases the lexer's types, so that the slow path is compiled once and not for every lexer.
    #[inline]
    fn settler<'a>(&'a mut self, input: Input<'a>) -> Settler<'a> {
        Settler {
            table: self.machine.table(),
            input,
            place: &mut self.place,
            modes: &mut self.modes,
            dead_ends: &mut self.dead_ends,
            progress: &mut self.progress,
        }
    }
}
