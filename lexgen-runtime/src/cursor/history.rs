//! Checkpoints, and the tokens that are kept for as long as one can return to them.

use alloc::collections::VecDeque;
#[cfg(not(target_has_atomic = "ptr"))]
use alloc::rc::Rc as Shared;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc as Shared;
use alloc::vec::Vec;
use core::borrow::Borrow;

use super::{Cursor, Entry, TokenSource};
use crate::Span;
use crate::position::LineCounter;

/// Dropped checkpoints are looked for once the history has doubled, and grown by this much more.
const SLACK: usize = 16;

/// A place that a [`Cursor`] can return to. The tokens after it are kept until it is dropped.
#[derive(Clone, Debug)]
#[must_use = "a checkpoint that is dropped does nothing"]
pub struct Checkpoint(Shared<Mark>);

#[derive(Debug)]
struct Mark {
    /// How many tokens had been taken, since the history began.
    taken: usize,
    current: Span,
    lines: LineCounter,
}

pub(super) struct History<E> {
    /// Each is shared with its checkpoint, for as long as that lives.
    marks: Vec<Shared<Mark>>,
    /// The last tokens taken, and how many came before them.
    entries: VecDeque<E>,
    forgotten: usize,
    keep_from: usize,
    prune_at: usize,
    /// `Clone::clone`, so that only a parser that makes checkpoints needs tokens that have it.
    copy: fn(&E) -> E,
}

impl<E> History<E> {
    fn new(keep_from: usize, copy: fn(&E) -> E) -> Self {
        let (marks, entries) = (Vec::new(), VecDeque::new());
        Self { marks, entries, forgotten: 0, keep_from, prune_at: SLACK, copy }
    }

    /// The offset of the earliest text that can become current again.
    #[inline]
    pub(super) fn keep_from(&self) -> usize {
        self.keep_from
    }

    fn taken(&self) -> usize {
        self.forgotten + self.entries.len()
    }

    fn size(&self) -> usize {
        self.marks.len() + self.entries.len()
    }

    /// Now and then forgets what no checkpoint can return to. It says whether to go on recording.
    fn prune(&mut self, current: &Span) -> bool {
        if self.size() < self.prune_at {
            return true;
        }
        self.marks.retain(|mark| Shared::strong_count(mark) > 1);
        let Some(oldest) = self.marks.iter().min_by_key(|mark| mark.taken) else { return false };
        // After a rewind, even the oldest checkpoint may lie ahead.
        let forgotten = oldest.taken.min(self.taken());
        self.entries.drain(..forgotten - self.forgotten);
        (self.forgotten, self.keep_from) = (forgotten, oldest.current.start.min(current.start));
        self.prune_at = 2 * self.size() + SLACK;
        true
    }
}

impl<S: TokenSource> Cursor<S> {
    /// Marks this place for [`rewind`](Self::rewind). To go on without rewinding, drop the checkpoint.
    pub fn checkpoint(&mut self) -> Checkpoint
    where
        S::Token: Clone,
        S::Error: Clone,
    {
        if self.counts_lines {
            self.count_lines();
        }
        let current = self.span();
        let history = self.history.get_or_insert_with(|| History::new(current.start, Clone::clone));
        let mark = Shared::new(Mark { taken: history.taken(), current, lines: self.lines });
        history.marks.push(mark.clone());
        history.prune(&self.current);
        Checkpoint(mark)
    }

    /// Returns to `checkpoint`, which may lie behind or ahead, and can be used again.
    ///
    /// The same tokens then come again. No callback runs twice, and extras and modes are not changed.
    ///
    /// # Panics
    /// If another cursor made the checkpoint.
    #[track_caller]
    pub fn rewind(&mut self, checkpoint: impl Borrow<Checkpoint>) {
        if let Some(token) = self.front.take() {
            self.ahead.push_front((Ok(token), self.front_span()));
        }
        let Checkpoint(mark) = checkpoint.borrow();
        let knows_mark = |history: &&mut History<Entry<S>>| {
            history.marks.iter().rev().any(|known| Shared::ptr_eq(known, mark))
        };
        let history = (self.history.as_mut().filter(knows_mark))
            .expect("cannot rewind to a checkpoint of another cursor");

        let (behind, ahead) = (
            history.taken().saturating_sub(mark.taken),
            mark.taken.saturating_sub(history.taken()),
        );
        for entry in history.entries.drain(history.entries.len() - behind..).rev() {
            self.ahead.push_front(entry);
        }
        history.entries.extend(self.ahead.drain(..ahead));
        self.current = mark.current.clone();
        if self.lines.offset > self.current.start {
            self.lines = mark.lines;
        }
    }

    /// Makes `entry` current, and keeps a copy if a checkpoint may need it.
    #[inline(never)]
    pub(super) fn record(&mut self, entry: Entry<S>) -> Result<S::Token, S::Error> {
        self.current = entry.1.clone();
        if let Some(history) = &mut self.history {
            history.entries.push_back((history.copy)(&entry));
            if !history.prune(&self.current) {
                self.history = None;
            }
        }
        entry.0
    }
}
