//! How a callback's scanner tells a stream that it needs input that has not arrived.

use core::sync::atomic::{AtomicU8, Ordering};

/// Something that a callback wanted and the buffer could not give.
#[derive(Clone, Copy)]
pub(crate) enum Want {
    /// It asked for more by `read_ahead`.
    More = 1,
    /// It ran into the end of the buffer without asking.
    PastBuffer = 2,
    /// It looked at all that remains.
    Remainder = 4,
    /// It looked at the input from its very start, which is gone.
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

impl Window {
    pub(super) fn note(&self, want: Want) {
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
        Self { base, complete, wants: AtomicU8::new(0) }
    }

    #[inline]
    pub(crate) fn sufficed(&self) -> bool {
        self.wants.load(Ordering::Relaxed) == 0
    }

    #[inline]
    pub(crate) fn reset(&mut self) {
        *self.wants.get_mut() = 0;
    }
}
