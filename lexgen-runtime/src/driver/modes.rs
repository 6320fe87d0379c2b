//! The stack of modes.

use core::fmt::Debug;

use lexgen_format::{ModeChange, ModeId};

use super::Fault;
use crate::base::Stack;

/// How many modes can be pushed at once. One more is an [`ErrorKind::ModeTooDeep`](crate::ErrorKind::ModeTooDeep).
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

/// A place on the stack of modes. The two modes take 16 bits each, since a scanner holds hundreds of frames.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(Rust, packed(4))]
pub struct Frame {
    mode: u16,
    /// The mode that was pushed, which a `switch` may have replaced since.
    opened: u16,
    /// The offset of the token that pushed it.
    pub(crate) entered_at: usize,
}

impl Frame {
    #[inline(always)]
    pub(crate) fn new(mode: ModeId, entered_at: usize) -> Self {
        Self { mode: mode.0 as u16, opened: mode.0 as u16, entered_at }
    }

    #[inline(always)]
    pub(crate) fn mode(&self) -> ModeId {
        ModeId(self.mode.into())
    }

    #[inline(always)]
    pub(crate) fn opened(&self) -> ModeId {
        ModeId(self.opened.into())
    }
}

#[derive(Default)]
pub(super) struct Modes<S: ?Sized> {
    pub(super) current: Frame,
    outer: S,
}

/// So many pushed modes are copied with no loop.
const SHALLOW: usize = 3;

impl<S: Stack<Frame> + Default> Modes<S> {
    #[inline(always)]
    pub(super) fn is_shallow(&self) -> bool {
        self.depth() <= SHALLOW
    }

    /// A copy with only the first few of the pushed modes.
    #[inline(always)]
    pub(super) fn shallow_copy(&self) -> Self {
        let mut outer = S::default();
        for index in 0..SHALLOW {
            outer.push_if_room(self.outer.items().get(index).copied().unwrap_or_default());
        }
        outer.keep(self.depth());
        Self { current: self.current, outer }
    }
}

impl<S: Stack<Frame> + ?Sized> Modes<S> {
    #[inline(always)]
    pub(super) fn depth(&self) -> usize {
        self.outer.items().len()
    }

    /// Unlike an assignment, this copies only the frames in use.
    #[inline(always)]
    pub(super) fn copy_from(&mut self, other: &Self) {
        self.current = other.current;
        self.outer.copy_from(other.outer.items());
    }

    /// The open modes, the outermost first.
    #[cfg(feature = "alloc")]
    pub(super) fn frames(&self) -> impl Iterator<Item = Frame> {
        self.outer.items().iter().copied().chain([self.current])
    }

    /// Opens the modes that [`frames`](Self::frames) has listed.
    #[cfg(feature = "alloc")]
    pub(super) fn set_frames(&mut self, outermost: Frame, pushed: &[Frame]) {
        self.current = outermost;
        self.outer.keep(0);
        for &frame in pushed {
            self.outer.push_if_room(core::mem::replace(&mut self.current, frame));
        }
    }

    /// Applies `change` for a token at offset `at`. On an error nothing changes.
    #[inline(always)]
    pub(super) fn apply(&mut self, change: ModeChange, at: usize) -> Result<(), Fault> {
        self.current = match change {
            ModeChange::Switch(mode) => Frame { mode: mode.0 as u16, ..self.current },
            ModeChange::Push(mode) => {
                if !self.outer.push_if_room(self.current) {
                    return Err(Fault::ModeTooDeep { limit: self.depth() });
                }
                Frame::new(mode, at)
            }
            ModeChange::PopLenient if self.depth() == 0 => self.current,
            ModeChange::Pop | ModeChange::PopLenient => {
                let outer = *self.outer.items().last().ok_or(Fault::NothingToPop)?;
                self.outer.keep(self.depth() - 1);
                outer
            }
        };
        Ok(())
    }
}
