//! Asking for a stream's mode, and changing it between tokens.

use super::Stream;
use crate::Streamable;
use crate::engine::Mode;

impl<T: Streamable> Stream<T> {
    /// The mode in which the next token will be lexed.
    pub fn mode(&self) -> T::Modes {
        T::Modes::from_id(self.engine.modes.current.mode)
    }
}
