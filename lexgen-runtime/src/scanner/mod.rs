//! The lexer over input that is all in memory, and the view that a callback gets of any input.

mod morph;
mod next;
mod spanned;
mod window;

use core::fmt;

pub use spanned::Spanned;
pub(crate) use window::{Want, Window};

use crate::engine::{Engine, Mode};
use crate::fast::{BlockBytes, NO_BLOCK};
use crate::position::LineCounter;
use crate::source::sealed::Sealed;
use crate::table::ModeChange;
use crate::{Error, Lexer, Position, Span, Unit};

/// An iterator of the tokens in a string or a byte slice, made by [`Lexer::lexer`].
///
/// Its methods speak of the current token: the one last returned, or in a callback the one just matched.
pub struct Scanner<'s, T: Lexer<'s>> {
    /// The state that callbacks share.
    pub extras: T::Extras,
    source: &'s T::Source,
    /// The source, or nothing while the engine must see every token.
    for_machine: &'s [u8],
    pub(crate) block_bytes: &'s BlockBytes,
    pub(crate) engine: Engine<T::Machine>,
    pub(crate) lines: LineCounter,
    /// How many bytes of a stream came before `source`.
    base: usize,
    window: Option<&'s Window>,
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// The same as [`Lexer::lexer`].
    #[inline]
    pub fn new(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        T::lexer(source)
    }

    /// The same as [`Lexer::lexer_with_extras`].
    #[inline]
    pub fn with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        let engine = Engine::new(T::machine(&extras), 0..0);
        let lines = LineCounter::default();
        Self {
            extras,
            source,
            for_machine: source.raw(),
            block_bytes: NO_BLOCK,
            engine,
            lines,
            base: 0,
            window: None,
        }
    }

    /// The scanner for a callback on the token of a stream's `engine`.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn in_window(
        window: &'s Window,
        source: &'s T::Source,
        stream: &Engine<T::Machine>,
        lines: LineCounter,
        extras: T::Extras,
    ) -> Self {
        let mut engine = Engine::new(stream.machine, stream.place.start..stream.place.end);
        engine.modes.copy_from(&stream.modes);
        Self {
            extras,
            source,
            for_machine: &[],
            block_bytes: NO_BLOCK,
            engine,
            lines,
            base: window.base,
            window: Some(window),
        }
    }

    /// The bytes that the current token covers, counted from the start of the input.
    #[inline(always)]
    pub fn span(&self) -> Span {
        self.base + self.engine.place.start..self.base + self.engine.place.end
    }

    /// The text of the current token.
    #[inline]
    pub fn slice(&self) -> &'s T::Source {
        self.source.part(self.engine.place.start..self.engine.place.end)
    }

    /// All the input after the current token.
    ///
    /// In a callback that may run on a stream, use [`read_ahead`](Self::read_ahead). There, this
    /// makes the stream buffer all its input and run the callback again; and if the lexer has extras,
    /// which a second run could change twice, it is a `StreamError`.
    #[inline]
    pub fn remainder(&self) -> &'s T::Source {
        self.want(Want::Remainder);
        self.in_hand()
    }

    /// The whole input. A stream no longer has it, so there a call may be a `StreamError`.
    #[inline]
    pub fn source(&self) -> &'s T::Source {
        self.want(Want::Remainder);
        if let Some(window) = self.window.filter(|window| window.base > 0) {
            window.note(Want::Beginning);
        }
        self.source
    }

    /// Looks for something in the input after the current token, in a way that also works on streams.
    ///
    /// `search` gets the input that has arrived. If it returns `None` and more may come, whatever the
    /// callback returns is dropped, its moves and changes of mode are undone, and it runs again with
    /// more input. Changes to [`extras`](Self::extras) are not undone, so read ahead first.
    ///
    /// ```text
    /// let len = scan.read_ahead(|rest| rest.find("]]"))?;
    /// scan.bump(len + 2);
    /// ```
    #[inline]
    pub fn read_ahead<R>(&self, search: impl FnOnce(&'s T::Source) -> Option<R>) -> Option<R> {
        let found = search(self.in_hand());
        if found.is_none() {
            self.want(Want::More);
        }
        found
    }

    /// Whether the input has all arrived, so that a failed [`read_ahead`](Self::read_ahead) is final.
    #[inline]
    pub fn is_complete(&self) -> bool {
        self.window.is_none_or(|window| window.complete)
    }

    /// Extends the current token by `n` bytes.
    ///
    /// # Panics
    /// If that would pass the end of input or split a character. The scanner is then unchanged.
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        let left = self.in_hand().raw().len();
        if n > left && !self.is_complete() {
            return self.want(Want::PastBuffer);
        }
        assert!(n <= left, "cannot bump by {n} bytes: only {left} are left in the input");
        self.end_token_at(self.engine.place.end + n, "bump", n);
    }

    /// Gives back the last `n` bytes of the current token, to be lexed again.
    ///
    /// Giving back all of it makes no progress, so do that only together with a change of mode.
    ///
    /// # Panics
    /// If the token is shorter, or if that would split a character. The scanner is then unchanged.
    #[track_caller]
    pub fn retract(&mut self, n: usize) {
        let len = self.span().len();
        assert!(n <= len, "cannot retract by {n} bytes: the token has only {len}");
        self.end_token_at(self.engine.place.end - n, "retract", n);
    }

    /// The line and column where the current token starts, in characters.
    ///
    /// Lines are counted only on request, from the last request on.
    pub fn position(&mut self) -> Position {
        self.position_in(Unit::Char)
    }

    /// The line and column where the current token starts, in `unit`.
    pub fn position_in(&mut self, unit: Unit) -> Position {
        self.lines.seek(self.source.raw(), self.base, self.engine.place.start).position(unit)
    }

    /// The line and column just after the current token, in `unit`.
    pub fn end_position_in(&mut self, unit: Unit) -> Position {
        self.position_ahead(self.engine.place.end, unit)
    }

    /// The mode in which the next token will be lexed.
    pub fn mode(&self) -> T::Mode {
        T::Mode::from_id(self.engine.modes.current.mode)
    }

    /// How many modes are pushed.
    pub fn mode_depth(&self) -> usize {
        self.engine.modes.depth()
    }

    /// Enters `mode` until the matching pop. It fails past [`MAX_MODE_DEPTH`](crate::MAX_MODE_DEPTH).
    pub fn push_mode(&mut self, mode: T::Mode) -> Result<(), Error> {
        self.engine.change_mode(ModeChange::Push(mode.id()), self.span())
    }

    /// Returns to the mode before the last push. It fails if there was none.
    pub fn pop_mode(&mut self) -> Result<(), Error> {
        self.engine.change_mode(ModeChange::Pop, self.span())
    }

    /// Replaces the current mode.
    pub fn switch_mode(&mut self, mode: T::Mode) {
        let switched = self.engine.change_mode(ModeChange::Switch(mode.id()), self.span());
        debug_assert!(switched.is_ok(), "a switch needs no room");
    }

    /// Pairs each token with its span.
    #[inline]
    pub fn spanned(self) -> Spanned<'s, T> {
        Spanned(self)
    }

    /// How many steps the interpreter has taken. The machine never takes more on the same token.
    #[doc(hidden)]
    pub fn interpreter_steps(&self) -> u64 {
        self.engine.steps()
    }

    /// The input that is in memory, and its offset, which is 0 but in a callback on a stream.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn buffered(&self) -> (usize, &'s T::Source) {
        (self.base, self.source)
    }

    /// The position of an offset in `source` at or after the start of the current token.
    pub(crate) fn position_ahead(&mut self, offset: usize, unit: Unit) -> Position {
        let (bytes, start) = (self.source.raw(), self.engine.place.start);
        self.lines.seek(bytes, self.base, start).at(bytes, self.base, offset).position(unit)
    }

    #[inline]
    fn in_hand(&self) -> &'s T::Source {
        self.source.part(self.engine.place.end..self.source.raw().len())
    }

    /// Tells the stream, if this is a callback on one whose input has not all arrived.
    #[inline]
    fn want(&self, want: Want) {
        if let Some(window) = self.window.filter(|window| !window.complete) {
            window.note(want);
        }
    }

    #[track_caller]
    fn end_token_at(&mut self, end: usize, verb: &str, n: usize) {
        let offset = self.base + end;
        assert!(
            self.source.can_split_at(end),
            "cannot {verb} by {n} bytes: offset {offset} is inside a character"
        );
        self.engine.place.set(self.engine.place.start, end);
    }
}

impl<'s, T: Lexer<'s, Extras: Clone>> Clone for Scanner<'s, T> {
    fn clone(&self) -> Self {
        Self { extras: self.extras.clone(), engine: self.engine.clone(), ..*self }
    }
}

impl<'s, T: Lexer<'s, Extras: fmt::Debug>> fmt::Debug for Scanner<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scanner")
            .field("span", &self.span())
            .field("slice", &self.slice())
            .field("extras", &self.extras)
            .finish_non_exhaustive()
    }
}
