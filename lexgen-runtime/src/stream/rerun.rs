//! When to run again a callback that needed more input.

use crate::table::Action;

/// Each run may read all that is buffered, so running on every arrival could take quadratic time.
/// Runs are therefore spaced out once they have together read this many times the buffer,
const READS_PER_BYTE: usize = 64;
/// beyond this allowance, which keeps a terminal or a pipe prompt.
const ALLOWANCE: usize = 1 << 20;

/// A callback whose token is matched, and which waits for more input. Lengths count from that token.
#[derive(Clone, Copy)]
pub(super) struct Rerun {
    pub(super) action: Action,
    /// It looked at `remainder`, so only the end of input will do.
    pub(super) needs_all: bool,
    pub(super) token_len: usize,
    last_len: usize,
    read: usize,
}

impl Rerun {
    pub(super) fn after(
        earlier: Option<Self>,
        action: Action,
        needs_all: bool,
        len: usize,
        token_len: usize,
    ) -> Self {
        let read = earlier.map_or(0, |earlier| earlier.read).saturating_add(len);
        Self { action, needs_all, token_len, last_len: len, read }
    }

    /// Whether to run it now that `len` bytes are buffered, and more may come.
    pub(super) fn is_due(&self, len: usize, limit: usize) -> bool {
        let affordable = self.read.saturating_sub(ALLOWANCE) / READS_PER_BYTE <= len;
        let last_chance = self.last_len <= limit && limit < len;
        !self.needs_all && len > self.last_len && (affordable || last_chance)
    }
}
