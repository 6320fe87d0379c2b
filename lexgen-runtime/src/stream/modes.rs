//! Asking for a stream's mode, and changing it between tokens.

use super::Stream;
use crate::engine::Mode;
use crate::table::ModeChange;
use crate::{Error, Streamable};

impl<T: Streamable> Stream<T> {
    /// The mode in which the next token will be lexed.
    pub fn mode(&self) -> T::Modes {
        T::Modes::from_id(self.engine.modes.current.mode)
    }

    /// How many modes are pushed.
    pub fn mode_depth(&self) -> usize {
        self.engine.modes.depth()
    }

    /// Enters `mode` until the matching pop. It fails past [`MAX_MODE_DEPTH`](crate::MAX_MODE_DEPTH).
    pub fn push_mode(&mut self, mode: T::Modes) -> Result<(), Error> {
        self.change_mode(ModeChange::Push(mode.id()))
    }

    /// Returns to the mode before the last push. It fails if there was none.
    pub fn pop_mode(&mut self) -> Result<(), Error> {
        self.change_mode(ModeChange::Pop)
    }

    /// Replaces the current mode.
    pub fn switch_mode(&mut self, mode: T::Modes) {
        let switched = self.change_mode(ModeChange::Switch(mode.id()));
        debug_assert!(switched.is_ok(), "a switch needs no room");
    }

    /// A scan that waits for input began in the old mode, so it begins again.
    fn change_mode(&mut self, change: ModeChange) -> Result<(), Error> {
        self.engine.abandon_scan();
        self.engine.change_mode(change, self.span())
    }
}
