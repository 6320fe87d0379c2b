//! All that decides what a lexer without extras finds from some offset on.

use alloc::vec::Vec;

use lexgen_format::Previous;

use super::resolve::Ending;
use super::{Frame, Machine, State};

/// A place between two tokens. Lexing goes on alike from two equal ones.
#[derive(PartialEq, Eq)]
pub(crate) struct Snapshot {
    pub(crate) offset: usize,
    /// The open modes, the outermost first.
    frames: Vec<Frame>,
    previous: Previous,
    /// A callback that lexes on may have used up what the end of input gives.
    ending: Ending,
}

impl Snapshot {
    pub(crate) fn of<M: Machine>(state: &State<M>) -> Self {
        let mut frames: Vec<Frame> = state.modes.frames().collect();
        // No error tells where the outermost mode was entered.
        frames[0].entered_at = 0;
        Self { offset: state.bounds.end, frames, previous: state.previous, ending: state.ending }
    }

    /// Moves `state` on to this place. It keeps its failure memo, so lexing stays linear.
    pub(crate) fn restore<M: Machine>(&self, state: &mut State<M>) {
        state.bounds.set(self.offset, self.offset);
        state.modes.set_frames(&self.frames);
        (state.previous, state.ending) = (self.previous, self.ending);
    }
}
