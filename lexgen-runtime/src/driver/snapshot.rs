//! All of a lexer's state that decides what it finds from some offset on.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::hash::{Hash, Hasher};

use lexgen_format::{ModeId, Previous};

use super::resolve::Ending;
use super::{Frame, Machine, State};

/// A state between two tokens. With the same extras and input, lexing goes on alike from two equal ones.
///
/// Equality leaves out where the modes were entered, which only the error for an unclosed one tells.
#[derive(Clone, Debug, Default)]
pub(crate) struct SavedState {
    /// No error tells where the outermost mode was entered.
    outermost: ModeId,
    /// The modes above it, the innermost last.
    #[expect(clippy::box_collection, reason = "this is one word where nothing is pushed")]
    pushed: Option<Box<Vec<Frame>>>,
    previous: Previous,
    /// A callback that lexes on may have used up what the end of input gives.
    ending: Ending,
}

impl SavedState {
    pub(crate) fn of<M: Machine>(state: &State<M>) -> Self {
        let mut frames = state.modes.frames();
        let outermost = frames.next().unwrap_or_default().mode();
        let pushed = (state.mode_depth() > 0).then(|| Box::new(frames.collect()));
        Self { outermost, pushed, previous: state.previous, ending: state.ending }
    }

    /// Moves `state` on to `offset`, in this state. It keeps its failure memo, so lexing stays linear.
    pub(crate) fn restore<M: Machine>(&self, state: &mut State<M>, offset: usize) {
        state.bounds.set(offset, offset);
        state.modes.set_frames(Frame::new(self.outermost, 0), self.pushed());
        (state.previous, state.ending) = (self.previous, self.ending);
    }

    /// Makes what the end of input gives due again, for an input that goes on.
    pub(crate) fn reopen(&mut self) {
        self.ending = Ending::default();
    }

    /// Replaces each offset by what `moved` makes of it.
    #[inline]
    pub(crate) fn move_offsets(&mut self, moved: impl Fn(usize) -> usize) {
        for frame in self.pushed.iter_mut().flat_map(|frames| frames.iter_mut()) {
            frame.entered_at = moved(frame.entered_at);
        }
    }

    /// Whether the two are equal, and also agree on where their modes were entered.
    pub(crate) fn is_identical(&self, other: &Self) -> bool {
        self == other && self.pushed == other.pushed
    }

    pub(crate) fn mode(&self) -> ModeId {
        self.pushed().last().map_or(self.outermost, Frame::mode)
    }

    pub(crate) fn pushed(&self) -> &[Frame] {
        self.pushed.as_deref().map_or(&[], Vec::as_slice)
    }

    /// What equality and the hash take besides the pushed modes.
    fn key(&self) -> impl Eq + Hash + use<> {
        let Self { outermost, pushed: _, previous, ending } = *self;
        (outermost, self.pushed().len(), previous, ending)
    }

    fn pushed_modes(&self) -> impl Iterator<Item = (ModeId, ModeId)> {
        self.pushed().iter().map(|frame| (frame.mode(), frame.opened()))
    }
}

impl PartialEq for SavedState {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key() && self.pushed_modes().eq(other.pushed_modes())
    }
}

impl Eq for SavedState {}

impl Hash for SavedState {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.key().hash(hasher);
        self.pushed_modes().for_each(|modes| modes.hash(hasher));
    }
}
