//! How a callback's scanner tells a stream that it needs input that has not arrived.

use core::sync::atomic::{AtomicU8, Ordering};

#[cfg(feature = "alloc")]
use crate::driver::Need;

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
}

/// The part of a stream that a callback sees. Clones of its scanner share this.
#[derive(Debug)]
pub(crate) struct Window {
    pub(crate) base: usize,
    pub(crate) complete: bool,
    /// Atomic only so that a scanner stays `Send` and `Sync`.
    wants: AtomicU8,
}

/// The window on a prefix of an input, with no stream behind it. It takes no note of what is wanted.
pub(crate) static PREFIX: Window = Window { base: 0, complete: false, wants: AtomicU8::new(0) };

impl Window {
    pub(crate) fn note(&self, want: Want) {
        if !core::ptr::eq(self, &PREFIX) {
            self.wants.store(self.wants.load(Ordering::Relaxed) | want as u8, Ordering::Relaxed);
        }
    }

    #[inline]
    pub(crate) fn wanted(&self, want: Want) -> bool {
        self.wants.load(Ordering::Relaxed) & want as u8 != 0
    }
}

#[cfg(feature = "alloc")]
impl Window {
    pub(crate) fn new(base: usize, complete: bool) -> Self {
        Self { base, complete, wants: AtomicU8::new(0) }
    }

    /// What the callback that has just run needs in order to run again, unless it had enough.
    #[inline]
    pub(crate) fn need(&self, has_extras: bool) -> Option<Need> {
        if self.wants.load(Ordering::Relaxed) == 0 {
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
