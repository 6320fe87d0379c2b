//! Checkpoints, and how much of the past they keep alive.

#[cfg(not(target_has_atomic = "ptr"))]
use alloc::rc::Rc as Shared;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc as Shared;
use alloc::vec::Vec;

use crate::base::Span;
use crate::base::work::Work;

/// Dropped checkpoints are looked for once the history has doubled, and grown by this much more.
const SLACK: usize = 16;

/// A place that a [`Cursor`](super::Cursor) can return to. The tokens after it are kept until it is dropped.
#[derive(Clone, Debug)]
#[must_use = "a checkpoint that is dropped does nothing"]
pub struct Checkpoint(Shared<Mark>);

#[derive(Debug)]
struct Mark {
    /// The identity of the history that made it.
    history: Shared<()>,
    /// How many tokens had been taken since that history began.
    taken: usize,
    current: Span,
}

/// What a cursor knows while it may have checkpoints. The tokens, of the type `E`, stay in its queue.
pub(super) struct History<E> {
    identity: Shared<()>,
    /// Each is shared with its checkpoint, for as long as that lives.
    marks: Vec<Shared<Mark>>,
    /// How many tokens have left the front of the queue.
    forgotten: usize,
    /// The offset of the earliest text that can become current again.
    pub(super) keep_from: usize,
    prune_at: usize,
    /// `Clone::clone`, so that only a parser that makes checkpoints needs tokens that have it.
    pub(super) copy: fn(&E) -> E,
}

impl<E> History<E> {
    pub(super) fn new(keep_from: usize, copy: fn(&E) -> E) -> Self {
        let (identity, marks) = (Shared::new(()), Vec::new());
        Self { identity, marks, forgotten: 0, keep_from, prune_at: SLACK, copy }
    }

    /// A checkpoint before the token at `index` of the queue.
    pub(super) fn mark(&mut self, index: usize, current: Span) -> Checkpoint {
        self.keep_from = self.keep_from.min(current.start);
        let history = self.identity.clone();
        let mark = Shared::new(Mark { history, taken: self.forgotten + index, current });
        self.marks.push(mark.clone());
        Checkpoint(mark)
    }

    /// What [`mark`](Self::mark) was given for `checkpoint`, unless another history made it.
    pub(super) fn recall(&self, Checkpoint(mark): &Checkpoint) -> Option<(usize, Span)> {
        Shared::ptr_eq(&mark.history, &self.identity)
            .then(|| (mark.taken - self.forgotten, mark.current.clone()))
    }

    /// How many of the `taken` tokens of the queue to drop now. `None` means that no checkpoint is left.
    pub(super) fn prune(&mut self, taken: usize, current: &Span) -> Option<usize> {
        if self.marks.len() + taken < self.prune_at {
            return Some(0);
        }
        Work::Bookkeeping.add(self.marks.len());
        self.marks.retain(|mark| Shared::strong_count(mark) > 1);
        let oldest = self.marks.iter().min_by_key(|mark| mark.taken)?;
        // After a rewind, even the oldest checkpoint may lie ahead.
        let dropped = taken.min(oldest.taken - self.forgotten);
        self.keep_from = oldest.current.start.min(current.start);
        self.forgotten += dropped;
        self.prune_at = 2 * (self.marks.len() + taken - dropped) + SLACK;
        Some(dropped)
    }
}
