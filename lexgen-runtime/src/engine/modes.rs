//! The stack of modes.

use core::fmt::Debug;

use super::Stack;
use crate::ErrorKind;
use crate::table::{ModeChange, ModeId};

/// How many modes can be pushed at once. One more is an [`ErrorKind::ModeTooDeep`].
pub const MAX_MODE_DEPTH: usize = 256;

/// The enum of a lexer's modes, which the derive writes. A lexer without modes has `()`.
pub trait Mode: Copy + Debug + Eq {
    /// The mode's number.
    fn id(self) -> ModeId;
    /// The mode with a number.
    fn from_id(id: ModeId) -> Self;
}

impl Mode for () {
    fn id(self) -> ModeId {
        ModeId(0)
    }

    fn from_id(_: ModeId) -> Self {}
}

impl Mode for ModeId {
    fn id(self) -> ModeId {
        self
    }

    fn from_id(id: ModeId) -> Self {
        id
    }
}

/// A mode, and the offset of the token that entered it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Frame {
    pub(crate) mode: ModeId,
    pub(crate) entered_at: usize,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Modes<S: ?Sized> {
    pub(crate) current: Frame,
    pub(crate) outer: S,
}

impl<S: Stack<Frame> + ?Sized> Modes<S> {
    pub(crate) fn depth(&self) -> usize {
        self.outer.items().len()
    }

    /// Unlike an assignment, this copies only the frames in use.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn copy_from(&mut self, other: &Self) {
        self.current = other.current;
        self.outer.keep(0);
        for &frame in other.outer.items() {
            self.outer.push_if_room(frame);
        }
    }

    /// Applies `change` for a token at offset `at`. On an error nothing changes.
    pub(crate) fn apply(&mut self, change: ModeChange, at: usize) -> Result<(), ErrorKind> {
        self.current = match change {
            ModeChange::Switch(mode) => Frame { mode, entered_at: at },
            ModeChange::Push(mode) => {
                if !self.outer.push_if_room(self.current) {
                    return Err(ErrorKind::ModeTooDeep { limit: self.depth() });
                }
                Frame { mode, entered_at: at }
            }
            ModeChange::Pop => {
                let outer = *self.outer.items().last().ok_or(ErrorKind::NothingToPop)?;
                self.outer.keep(self.depth() - 1);
                outer
            }
        };
        Ok(())
    }
}
