//! All that decides what a lexer without extras finds next.

use super::settle::Ending;
use super::{Engine, Frame, Machine, Stack};

/// A place between two tokens, and the modes that are open there.
pub(crate) struct Bookmark<M: Machine> {
    pub(crate) offset: usize,
    current: Frame,
    outer: M::Frames,
    /// A callback that lexes on may have used up what the end of input gives.
    ending: Ending,
}

impl<M: Machine> Engine<M> {
    pub(crate) fn bookmark(&self) -> Bookmark<M> {
        Bookmark {
            offset: self.place.end,
            current: self.modes.current,
            outer: self.modes.outer.clone(),
            ending: self.memory.as_ref().map(|(_, progress)| progress.ending).unwrap_or_default(),
        }
    }

    /// Moves on to `bookmark`. What is known of dead ends is kept, so lexing stays linear.
    pub(crate) fn leap_to(&mut self, bookmark: Bookmark<M>) {
        self.place.set(bookmark.offset, bookmark.offset);
        (self.modes.current, self.modes.outer) = (bookmark.current, bookmark.outer);
        let (_, progress) = self.memory.get_or_insert_default();
        progress.ending = bookmark.ending;
    }
}

impl<M: Machine> Bookmark<M> {
    /// The modes, the outermost first. Where that one was entered is left out: no error tells it.
    fn frames(&self) -> impl Iterator<Item = Frame> {
        let mut frames = self.outer.items().iter().copied().chain([self.current]);
        let outermost = frames.next().map(|frame| Frame { entered_at: 0, ..frame });
        outermost.into_iter().chain(frames)
    }
}

impl<M: Machine> PartialEq for Bookmark<M> {
    fn eq(&self, other: &Self) -> bool {
        (self.offset, self.ending) == (other.offset, other.ending)
            && self.frames().eq(other.frames())
    }
}
