//! Lexing input that arrives in pieces.

mod buffer;
mod decode;
mod error;
mod indented;
mod locate;
mod modes;
mod next;
#[cfg(feature = "std")]
mod reader;
mod rerun;

use alloc::vec::Vec;
use core::cell::Cell;
use core::fmt;

pub use buffer::{Buffer, TextBuffer};
pub use error::{EncodingFault, StreamError, StreamErrorKind};
#[cfg(feature = "std")]
pub use reader::Reader;

use self::rerun::Rerun;
use crate::engine::{Engine, Input};
use crate::fast::{BlockBytes, NO_BLOCK};
use crate::position::LineCounter;
use crate::scanner::Window;
use crate::source::Sealed;
use crate::{Error, Lexer, Repair, Span, Streamable};

/// How many bytes a stream may hold for one token, unless it is told otherwise: 64 MiB.
pub const DEFAULT_TOKEN_LIMIT: usize = 64 << 20;

/// What is kept before the current token, for `^` and for explaining an encoding fault.
const LOOK_BEHIND: usize = decode::FAULT_CONTEXT;

/// A token or a lexical error that may borrow from a stream's buffer.
type Lexed<'b, T> =
    Result<<T as Streamable>::Token<'b>, <<T as Streamable>::Token<'b> as Lexer<'b>>::Error>;

/// A lexer that is fed its input, made by [`Lexer::stream`]. It does no I/O, so it serves async code too.
///
/// [`feed`](Self::feed) it some bytes, take tokens until there are none, and repeat; then
/// [`finish`](Self::finish), and take the last ones. However the input is cut, the tokens, errors
/// and spans are those of [`Lexer::lexer`] on the whole of it.
///
/// A text lexer takes UTF-8, or UTF-16 that begins with a byte-order mark. UTF-16 is decoded, and
/// spans then count the bytes of the decoded UTF-8, in which the mark has three.
///
/// ```
/// # use lexgen::Lexer;
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip r"\s+")]
/// enum Token<'s> {
///     #[regex("[a-z]+")]
///     Word(&'s str),
/// }
///
/// let mut stream = Token::stream();
/// stream.feed(b"on");
/// assert_eq!(stream.next_token()?, None);
/// stream.feed(b"e");
/// stream.finish();
/// assert_eq!(stream.next_token()?, Some(Ok(Token::Word("one"))));
/// # Ok::<(), lexgen::StreamError>(())
/// ```
pub struct Stream<T: Streamable> {
    buffer: <T::Input as Sealed>::Buffer,
    /// How much of the buffer the machine may read: none while the engine must see every token, and
    /// never more than the limit, which is thus enforced at no cost per token.
    for_machine: usize,
    block_bytes: BlockBytes,
    engine: Engine<T::Automaton>,
    window: Window,
    finished: bool,
    limit: usize,
    lines: Cell<LineCounter>,
    /// `None` only while a callback has them.
    extras: Option<T::State>,
    rerun: Option<Rerun>,
    /// The rule of a callback that was cut off and cannot be run again.
    cut_off: Option<&'static str>,
    pub(crate) held: Held,
}

/// Input that a cursor still needs, though it is lexed.
#[derive(Default)]
pub(crate) struct Held {
    /// Its offset in the stream.
    pub(crate) from: usize,
    /// A count of lines at or before it. `None` means that there is no cursor.
    pub(crate) lines: Option<LineCounter>,
}

const EXTRAS_LOST: &str = "a callback panicked while it had the extras";

impl<T: Streamable> Stream<T> {
    pub(crate) fn new(extras: T::State) -> Self {
        Self {
            buffer: Default::default(),
            for_machine: 0,
            block_bytes: *NO_BLOCK,
            engine: Engine::new(T::Token::machine(&extras), 0..0),
            window: Window::new(0, false),
            finished: false,
            limit: DEFAULT_TOKEN_LIMIT,
            lines: Cell::default(),
            extras: Some(extras),
            rerun: None,
            cut_off: None,
            held: Held::default(),
        }
    }

    /// Adds input. It may end anywhere, also inside a character.
    ///
    /// # Panics
    /// After [`finish`](Self::finish).
    #[track_caller]
    pub fn feed(&mut self, bytes: &[u8]) {
        assert!(!self.finished, "cannot feed a stream after `finish`");
        self.drop_lexed_input();
        self.buffer.append(bytes, false);
    }

    /// Says that no more input will come.
    pub fn finish(&mut self) {
        self.finished = true;
        self.buffer.append(&[], true);
        self.window.complete = self.buffer.fault().is_none();
    }

    /// Sets how many bytes deciding one token may take. The default is [`DEFAULT_TOKEN_LIMIT`].
    pub fn set_token_limit(&mut self, bytes: usize) {
        self.limit = bytes;
        self.for_machine = 0;
        self.engine.place.block.forget();
    }

    /// The bytes that the current token covers, counted from the start of the stream.
    #[inline]
    pub fn span(&self) -> Span {
        self.window.base + self.engine.place.start..self.window.base + self.engine.place.end
    }

    /// The text of the current token.
    #[inline]
    pub fn slice(&self) -> &T::Input {
        self.buffer.source().part(self.engine.place.start..self.engine.place.end)
    }

    /// The input that is in memory, and its offset in the stream. It holds the current token.
    pub fn buffered(&self) -> (usize, &T::Input) {
        (self.window.base, self.buffer.source())
    }

    /// The [repairs](Error::repairs) for the error just returned, from the input fed so far.
    ///
    /// They are final once the rest of the line has been fed.
    pub fn repairs(&self, error: &Error) -> Vec<Repair> {
        error.repairs_in(self.window.base, self.buffer.source().raw())
    }

    /// The state that callbacks share.
    pub fn extras(&self) -> &T::State {
        self.extras.as_ref().expect(EXTRAS_LOST)
    }

    /// The state that callbacks share, to change.
    pub fn extras_mut(&mut self) -> &mut T::State {
        self.extras.as_mut().expect(EXTRAS_LOST)
    }

    /// Ends the stream, and returns the state that its callbacks shared.
    pub fn into_extras(self) -> T::State {
        self.extras.expect(EXTRAS_LOST)
    }

    /// How many steps the interpreter has taken.
    #[doc(hidden)]
    pub fn interpreter_steps(&self) -> u64 {
        self.engine.steps()
    }

    /// Keeps the input from the current token on, until a cursor lets go of it.
    #[cfg(feature = "std")]
    pub(crate) fn hold_current_token(&mut self) {
        let lines = Some(self.count_lines_to(self.engine.place.start));
        self.held = Held { from: self.span().start, lines };
    }

    /// Drops the input before the current token, once that frees as much as it has to move.
    fn drop_lexed_input(&mut self) {
        let source = self.buffer.source();
        let held =
            self.held.lines.map_or(usize::MAX, |_| self.held.from.saturating_sub(self.window.base));
        let mut dropped = self.engine.place.start.min(held).saturating_sub(LOOK_BEHIND);
        while !source.can_split_at(dropped) {
            dropped -= 1;
        }
        if dropped < LOOK_BEHIND || dropped < source.raw().len() - dropped {
            return;
        }
        if self.lines.get().offset < self.window.base + dropped {
            self.count_lines_to(dropped);
        }
        if let Some(lines) = &mut self.held.lines
            && lines.offset < self.window.base + dropped
        {
            lines.seek(source.raw(), self.window.base, dropped);
        }
        self.engine.rebase(input(&self.buffer, &self.window, self.limit), dropped);
        self.buffer.drop_front(dropped);
        self.window.base += dropped;
        self.for_machine = self.for_machine.saturating_sub(dropped);
    }
}

fn input<'a, B: Buffer<Source: Sealed>>(buffer: &'a B, window: &Window, limit: usize) -> Input<'a> {
    Input { bytes: buffer.source().raw(), base: window.base, complete: window.complete, limit }
}

impl<T: Streamable> fmt::Debug for Stream<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream")
            .field("span", &self.span())
            .field("slice", &self.slice())
            .finish_non_exhaustive()
    }
}
