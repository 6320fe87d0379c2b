//! All that decides what a lexer without extras finds next.

use crate::engine::{Frame, Machine, Stack};
use crate::{Lexer, Scanner};

/// A place between two tokens, and the modes that are open there.
#[derive(Clone)]
pub(super) struct Bookmark<M: Machine> {
    pub(super) offset: usize,
    current: Frame,
    outer: M::Frames,
}

impl<M: Machine> Bookmark<M> {
    pub(super) fn of<'s, T: Lexer<'s, Machine = M>>(scanner: &Scanner<'s, T>) -> Self {
        let (offset, modes) = (scanner.engine.place.end, &scanner.engine.modes);
        Self { offset, current: modes.current, outer: modes.outer.clone() }
    }

    /// Moves `scanner` on to here. It keeps what it knows of dead ends, so lexing stays linear.
    pub(super) fn restore<'s, T: Lexer<'s, Machine = M>>(self, scanner: &mut Scanner<'s, T>) {
        let engine = &mut scanner.engine;
        engine.place.set(self.offset, self.offset);
        (engine.modes.current, engine.modes.outer) = (self.current, self.outer);
    }

    /// The modes, the outermost first. Where that one was entered is left out: no error tells it.
    fn frames(&self) -> impl Iterator<Item = Frame> {
        let frames = self.outer.items().iter().chain([&self.current]).enumerate();
        frames.map(
            |(depth, &frame)| if depth == 0 { Frame { entered_at: 0, ..frame } } else { frame },
        )
    }
}

impl<M: Machine> PartialEq for Bookmark<M> {
    fn eq(&self, other: &Self) -> bool {
        self.offset == other.offset && self.frames().eq(other.frames())
    }
}
