//! How far scans have looked ahead, which tells whether an edit can change what they found
//! (Wagner and Graham, "General Incremental Lexical Analysis", 1997).

use arrayvec::ArrayVec;
use lexgen_format::{StateId, Table};

use super::Scan;

/// A scan that fails within this many bytes of its last match is not worth a record of its own.
const NEAR: usize = 32;
/// How many overshoots are told apart. Any more count as plain look-ahead.
const OVERSHOOTS: usize = 4;

/// What some scans have read.
#[derive(Default)]
pub(crate) struct Lookahead {
    /// The furthest offset at which one of them stopped, but for the overshoots.
    pub(crate) end: usize,
    pub(crate) overshoots: ArrayVec<Overshoot, OVERSHOOTS>,
}

/// A scan that read far past its last match and found no other, as that of an unclosed `/*` does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Overshoot {
    /// Its state at an offset that is at least [`Overshoot::margin`] before [`Lookahead::end`].
    pub(crate) state: StateId,
    pub(crate) stop: usize,
}

impl Overshoot {
    /// How far before and after an edit an overshoot is followed, to see whether the edit changes it.
    pub(crate) fn margin(table: &Table) -> usize {
        NEAR / 2 + table.settings.look_ahead
    }
}

impl Lookahead {
    #[inline(always)]
    pub(crate) fn extend_to(&mut self, offset: usize) {
        self.end = self.end.max(offset);
    }

    /// Adds a `scan` of `bytes` that has stopped at `stop`.
    pub(crate) fn add(&mut self, table: &Table, bytes: &[u8], scan: &Scan, stop: usize) {
        let good = scan.last_good();
        let near_end = good.at + NEAR + Overshoot::margin(table);
        if stop <= near_end {
            return self.extend_to(stop);
        }
        // By now the scan has left most rules behind, so this state says what it was looking for.
        let (state, _) = table.follow(good.state, &bytes[good.at..good.at + NEAR]);
        let overshoot = Overshoot { state, stop };
        let is_kept =
            self.overshoots.contains(&overshoot) || self.overshoots.try_push(overshoot).is_ok();
        self.extend_to(if is_kept { near_end } else { stop });
    }

    /// The furthest offset at which any of the scans stopped.
    pub(crate) fn furthest(&self) -> usize {
        self.overshoots.iter().map(|overshoot| overshoot.stop).fold(self.end, usize::max)
    }
}
