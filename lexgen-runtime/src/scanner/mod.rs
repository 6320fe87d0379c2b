//! The lexer over input that is all in memory, and the view that a callback gets of any input.

mod ahead;
mod locate;
mod modes;
mod morph;
mod next;
mod spanned;
mod window;

use core::fmt;

pub use spanned::Spanned;
pub(crate) use window::{Want, Window};

use crate::engine::Engine;
use crate::fast::{BlockBytes, NO_BLOCK};
use crate::position::LineCounter;
use crate::source::Sealed;
use crate::{Lexer, Span};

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
