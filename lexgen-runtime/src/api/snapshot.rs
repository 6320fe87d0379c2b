//! Saving a scanner's state between two tokens, and going on from it later.

use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use super::lexer::Lexer;
use super::scanner::Scanner;
use crate::base::Sealed;
use crate::driver::{Mode, SavedState};

/// What a scanner knows between two tokens, made by [`Scanner::snapshot`]. It holds no input.
///
/// `M` is the lexer's enum of modes, and `X` its extras. Two snapshots are equal when lexing goes on
/// alike from both, wherever they were taken. With no pushed mode and no extras, one takes two words
/// and allocates nothing.
#[derive(Clone, PartialEq, Eq)]
pub struct Snapshot<M = (), X = ()> {
    pub(super) state: SavedState,
    pub(super) extras: X,
    mode: PhantomData<M>,
}

impl<M: Mode, X> Snapshot<M, X> {
    pub(super) fn new(state: SavedState, extras: X) -> Self {
        Self { state, extras, mode: PhantomData }
    }

    /// The mode in which the next token will be lexed.
    pub fn mode(&self) -> M {
        M::from_id(self.state.mode())
    }

    /// How many modes are pushed.
    pub fn mode_depth(&self) -> usize {
        self.state.pushed().len()
    }

    /// The state that callbacks share.
    pub fn extras(&self) -> &X {
        &self.extras
    }
}

/// The state at the start of an input.
impl<M: Mode, X: Default> Default for Snapshot<M, X> {
    fn default() -> Self {
        Self::new(SavedState::default(), X::default())
    }
}

impl<M, X: Hash> Hash for Snapshot<M, X> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (&self.state, &self.extras).hash(hasher);
    }
}

impl<M: Mode, X: fmt::Debug> fmt::Debug for Snapshot<M, X> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Snapshot")
            .field("mode", &self.mode())
            .field("mode_depth", &self.mode_depth())
            .field("extras", &self.extras)
            .finish_non_exhaustive()
    }
}

/// Stopping, and going on later.
impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// The state after the current token, from which [`resume`](Self::resume) goes on.
    pub fn snapshot(&self) -> Snapshot<T::Mode, T::Extras>
    where
        T::Extras: Clone,
    {
        Snapshot::new(SavedState::of(&self.state), self.extras.clone())
    }

    /// A scanner that lexes `source` from `offset` on, in the state of `snapshot`.
    ///
    /// Spans and positions count from the start of `source`, and rules see the text before `offset`
    /// as their context. `source` need not be the text in which the snapshot was taken, but an error
    /// for a mode that was open then still names the offset that it was entered at in that text.
    ///
    /// ```
    /// use lexgen::{Lexer, Scanner};
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// #[lexer(modes(Quoted))]
    /// enum Token {
    ///     #[token("'", push = Quoted)]
    ///     #[token("'", mode = Quoted, pop)]
    ///     Quote,
    ///     #[regex("[^']+", mode = Quoted)]
    ///     Text,
    /// }
    ///
    /// let mut scan = Token::lexer("'one'");
    /// scan.next();
    /// let mut scan = Scanner::<Token>::resume("'three'", scan.span().end, scan.snapshot());
    /// assert_eq!((scan.next(), scan.span()), (Some(Ok(Token::Text)), 1..6));
    /// ```
    ///
    /// # Panics
    /// If `offset` is past the end of `source`, or inside a character.
    #[track_caller]
    pub fn resume(
        source: &'s T::Source,
        offset: usize,
        snapshot: Snapshot<T::Mode, T::Extras>,
    ) -> Self {
        let (Snapshot { mut state, extras, .. }, len) = (snapshot, source.raw().len());
        assert!(offset <= len, "cannot resume at offset {offset}: the input has {len} bytes");
        assert!(
            source.can_split_at(offset),
            "cannot resume at offset {offset}, inside a character"
        );
        if offset < len {
            state.reopen();
        }
        state.move_offsets(|entered_at| entered_at.min(offset));
        let mut scanner = Self::with_extras(source, extras);
        state.restore(&mut scanner.state, offset);
        scanner
    }
}
