//! When to run again a callback that needed more input than a stream had.

#![cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "only streams run callbacks again"))]

use lexgen_format::Action;

use super::{Event, Halt};
use crate::base::Input;
use crate::dfa::Bounds;

/// Each run may read all that is buffered, so running on every arrival could take quadratic time.
/// Runs are therefore spaced out once they have together read the buffer this many times.
const READS_PER_BYTE: usize = 64;
/// How many bytes the runs may read before they are spaced out. It keeps a terminal or a pipe prompt.
const ALLOWANCE: usize = 1 << 20;

/// What a callback needs before it can run again.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Need {
    MoreInput,
    AllInput,
    /// No input will do, or a second run would change the extras twice.
    Impossible,
}

/// A callback whose token is matched, and which waits for input. Lengths count from that token's start.
#[derive(Clone, Copy)]
pub(crate) struct Rerun {
    action: Action,
    need: Need,
    token_len: usize,
    /// How many bytes the last run saw, and how many all runs together did.
    last_seen: usize,
    all_seen: usize,
}

impl Rerun {
    /// Suspends the callback of `action`, and makes the current token empty until it runs again.
    pub(crate) fn after(
        earlier: Option<Self>,
        action: Action,
        need: Need,
        input: Input<'_>,
        bounds: &mut Bounds,
    ) -> Self {
        let (token_len, last_seen) = (bounds.end - bounds.start, input.bytes.len() - bounds.start);
        let all_seen = earlier.map_or(0, |earlier| earlier.all_seen).saturating_add(last_seen);
        bounds.set(bounds.start, bounds.start);
        Self { action, need, token_len, last_seen, all_seen }
    }

    /// Makes the token current again, if its callback is due.
    pub(super) fn resume(&self, input: Input<'_>, bounds: &mut Bounds) -> Event {
        let len = input.bytes.len() - bounds.start;
        Event::Halt(match self.need {
            Need::Impossible => Halt::CutOff(self.action),
            _ if input.complete || self.is_due(len, input.limit) => {
                bounds.set(bounds.start, bounds.start + self.token_len);
                return Event::Token(self.action);
            }
            _ if len <= input.limit => Halt::Starved,
            Need::AllInput => Halt::CutOff(self.action),
            Need::MoreInput => Halt::TooLong,
        })
    }

    /// Whether to run now that `len` bytes are buffered, and more may come.
    fn is_due(&self, len: usize, limit: usize) -> bool {
        let is_affordable = self.all_seen.saturating_sub(ALLOWANCE) / READS_PER_BYTE <= len;
        let is_last_chance = self.last_seen <= limit && limit < len;
        self.need == Need::MoreInput && len > self.last_seen && (is_affordable || is_last_chance)
    }
}
