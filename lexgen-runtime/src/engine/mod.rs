//! The matching rules, shared by scanners and streams.
//!
//! The generated [`Machine`] lexes the tokens that need no thought. Whatever it cannot vouch for, it
//! hands to [`Engine::settle`]: retraction, errors, modes, trailing context and the end of a buffer.

#[cfg(feature = "rayon")]
mod bookmark;
mod dead_ends;
mod modes;
mod settle;
mod stack;
mod unmatched;
mod walk;

#[cfg(feature = "rayon")]
pub(crate) use bookmark::Bookmark;
pub use dead_ends::Dead;
pub use modes::{Frame, MAX_MODE_DEPTH, Mode};
pub use stack::Stack;

use self::dead_ends::DeadEnds;
use self::modes::Modes;
use self::settle::{Progress, Settler};
use crate::fast::{Block, BlockHolder};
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
    /// Whether there are modes or trailing context, for which the engine is needed all the time.
    const HAS_EFFECTS: bool;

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
    /// `block` holds the bytes of the filter's block from one call to the next.
    fn scan<'b>(
        self,
        mode: ModeId,
        bytes: &'b [u8],
        place: &mut Place,
        block: &mut impl BlockHolder<'b>,
    ) -> Action;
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

/// What a generated function found: see [`Machine::scan`].
#[derive(Clone, Copy)]
pub struct Found {
    /// What to do.
    pub action: Action,
    /// The offset of the first byte.
    pub start: usize,
    /// The offset after the last byte.
    pub end: usize,
}

impl Place {
    /// Makes `found` the current token.
    #[inline(always)]
    pub fn take(&mut self, found: Found) -> Action {
        (self.start, self.end) = (found.start, found.end);
        found.action
    }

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
    /// `None` until the slow path first runs, so that a new lexer has next to nothing to set up.
    memory: Option<Memory<M>>,
}

type Memory<M> = (DeadEnds<<M as Machine>::DeadEnds>, Progress);

/// An engine up to this many bytes is cheap enough to move for each call of the slow path.
const MOVABLE_SIZE: usize = 1024;

impl<M: Machine> Engine<M> {
    #[inline]
    pub(crate) fn new(machine: M, token: Span) -> Self {
        Self {
            machine,
            place: Place { start: token.start, end: token.end, block: Block::default() },
            modes: Modes::default(),
            memory: None,
        }
    }

    #[inline(always)]
    pub(crate) fn scan<'b>(&mut self, bytes: &'b [u8], block: &mut impl BlockHolder<'b>) -> Action {
        self.machine.scan(self.modes.current.mode, bytes, &mut self.place, block)
    }

    /// Whether the machine may take the next token. While not, it is given no bytes, so that it
    /// hands over at once and never needs to ask.
    #[inline]
    pub(crate) fn machine_may_run(&self) -> bool {
        self.memory
            .as_ref()
            .is_none_or(|(dead_ends, progress)| dead_ends.is_empty() && !progress.is_mid_token())
    }

    /// Turns an answer of the machine that is not a direct action into the next event.
    #[inline(never)]
    pub(crate) fn settle(&mut self, action: Action, input: Input<'_>) -> Event {
        let action = if action == Action::CONFIRM { self.confirm(input.bytes) } else { action };
        self.settler(input).settle(action)
    }

    /// Settles, and says whether the machine may then run.
    ///
    /// Where that is rare, the engine is moved out for the call. No pointer into the scanner then
    /// escapes, and the compiler can keep the scanner in registers.
    #[inline(always)]
    pub(crate) fn settle_apart(&mut self, action: Action, input: Input<'_>) -> (Event, bool) {
        if M::HAS_EFFECTS || size_of::<Self>() > MOVABLE_SIZE {
            return (self.settle(action, input), self.machine_may_run());
        }
        let mut apart = Self { memory: self.memory.take(), modes: Modes::default(), ..*self };
        let settled = (apart.settle(action, input), apart.machine_may_run());
        (self.place, self.memory) = (apart.place, apart.memory);
        settled
    }

    /// The action for the current token, for which the machine answered [`Action::CONFIRM`].
    #[inline(always)]
    pub(crate) fn confirm(&self, bytes: &[u8]) -> Action {
        self.machine
            .table()
            .run(self.modes.current.mode, &bytes[..self.place.end], self.place.start)
            .0
    }

    /// Changes mode on behalf of the current token, whose `span` counts from the start of input.
    pub(crate) fn change_mode(&mut self, change: ModeChange, span: Span) -> Result<(), Error> {
        self.place.block.forget();
        self.modes.apply(change, span.start).map_err(|kind| Error::new(kind, span))
    }

    /// Forgets a scan that waits for input, so that lexing begins again at the current token's end.
    #[cfg(feature = "alloc")]
    pub(crate) fn abandon_scan(&mut self) {
        if let Some((_, progress)) = &mut self.memory {
            progress.abandon_scan();
        }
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
        self.memory.as_ref().map_or(0, |(_, progress)| progress.steps)
    }

    /// Erases the lexer's types, so that the slow path is compiled once and not for every lexer.
    #[inline]
    fn settler<'a>(&'a mut self, input: Input<'a>) -> Settler<'a> {
        let (dead_ends, progress) = self.memory.get_or_insert_default();
        Settler {
            table: self.machine.table(),
            input,
            place: &mut self.place,
            modes: &mut self.modes,
            dead_ends,
            progress,
        }
    }
}
