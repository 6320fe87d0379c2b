//! How a callback's scanner tells a stream that it needs input that has not arrived, and a document what it has read.

use core::sync::atomic::{AtomicU8, AtomicUsize, Ordering};

use lexgen_format::Action;

use crate::base::Input;
use crate::dfa::Lookahead;
#[cfg(feature = "alloc")]
use crate::driver::Need;
use crate::driver::{Event, Machine, State};

/// Something that a callback wanted and the buffer could not give.
#[derive(Clone, Copy)]
pub(crate) enum Want {
    /// The callback asked for more by `read_ahead`.
    More = 1,
    /// The callback ran into the end of the buffer without asking.
    PastBuffer = 2,
    /// The callback looked at all that remains.
    Remainder = 4,
    /// The callback looked at the input from its very start, which is gone.
    Beginning = 8,
    /// The callback used an offset or a position. Only a document cares, since an edit changes those.
    Offsets = 16,
}

/// The part of a stream that a callback sees. Clones of its scanner share this.
#[derive(Debug)]
pub(crate) struct Window {
    pub(crate) base: usize,
    pub(crate) complete: bool,
    /// Atomic only so that a scanner stays `Send` and `Sync`.
    wants: AtomicU8,
    /// `None` but in a document.
    sight: Option<Sight>,
}

/// A document's input is complete. But to learn how far a search has read, it must give it only a part.
#[derive(Debug, Default)]
struct Sight {
    /// Where the text for `read_ahead` ends.
    horizon: AtomicUsize,
    furthest_read: AtomicUsize,
}

impl Window {
    #[inline]
    pub(crate) fn is_document(&self) -> bool {
        self.sight.is_some()
    }

    /// Where a document ends the text for `read_ahead`. All before that then counts as read.
    #[inline]
    pub(crate) fn horizon(&self) -> Option<usize> {
        let horizon = self.sight.as_ref()?.horizon.load(Ordering::Relaxed);
        self.note_read(horizon);
        Some(horizon)
    }

    /// The slow path of a callback that lexes on in a document, which must learn how far that reads.
    pub(crate) fn resolve_noting<M: Machine>(
        &self,
        state: &mut State<M>,
        answer: Action,
        bytes: &[u8],
    ) -> Event {
        let mut lookahead = Lookahead::default();
        let event = state.resolve_noting(answer, Input::whole(bytes), &mut lookahead);
        let stop = lookahead.furthest().max(state.bounds.end);
        self.note_read(stop + state.table().settings.look_ahead);
        if let Event::Error(_) = event {
            self.note(Want::Offsets);
        }
        // What the machine reads is not noted.
        state.pause_machine();
        event
    }

    /// Tells a document that the callback has read up to `offset`.
    #[inline]
    pub(crate) fn note_read(&self, offset: usize) {
        if let Some(Sight { furthest_read, .. }) = &self.sight {
            furthest_read
                .store(offset.max(furthest_read.load(Ordering::Relaxed)), Ordering::Relaxed);
        }
    }

    #[inline]
    pub(crate) fn note(&self, want: Want) {
        self.wants.store(self.wants.load(Ordering::Relaxed) | want as u8, Ordering::Relaxed);
    }

    #[inline]
    pub(crate) fn wanted(&self, want: Want) -> bool {
        self.wants.load(Ordering::Relaxed) & want as u8 != 0
    }
}

#[cfg(feature = "alloc")]
impl Window {
    pub(crate) fn new(base: usize, complete: bool) -> Self {
        Self { base, complete, wants: AtomicU8::new(0), sight: None }
    }

    pub(crate) fn for_document() -> Self {
        Self { sight: Some(Sight::default()), ..Self::new(0, true) }
    }

    #[inline]
    pub(crate) fn set_horizon(&self, offset: usize) {
        if let Some(sight) = &self.sight {
            sight.horizon.store(offset, Ordering::Relaxed);
        }
    }

    /// The furthest offset that callbacks have read, which then counts from 0 again.
    pub(crate) fn take_furthest_read(&self) -> usize {
        let Some(Sight { furthest_read, .. }) = &self.sight else { return 0 };
        let offset = furthest_read.load(Ordering::Relaxed);
        furthest_read.store(0, Ordering::Relaxed);
        offset
    }

    /// What the callback that has just run needs in order to run again, unless it had enough.
    #[inline]
    pub(crate) fn need(&self, has_extras: bool) -> Option<Need> {
        if self.wants.load(Ordering::Relaxed) & !(Want::Offsets as u8) == 0 {
            return None;
        }
        // A callback that only asks by `read_ahead` knows that it may run twice.
        let is_unprepared = self.wanted(Want::Remainder) || !self.wanted(Want::More);
        Some(if self.wanted(Want::Beginning) || is_unprepared && has_extras {
            Need::Impossible
        } else if self.wanted(Want::Remainder) {
            Need::AllInput
        } else {
            Need::MoreInput
        })
    }

    #[inline]
    pub(crate) fn reset(&self) {
        self.wants.store(0, Ordering::Relaxed);
    }
}
