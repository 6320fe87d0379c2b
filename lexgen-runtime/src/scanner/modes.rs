//! Asking for the mode, and changing it by hand.

use crate::engine::Mode;
use crate::table::ModeChange;
use crate::{Error, Lexer, Scanner};

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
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
}
