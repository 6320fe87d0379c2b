//! Skips the text that has none of the bytes of which every word has one.

use crate::fast::Vector;

/// How many bytes are tested at once.
const STRIDE: usize = 64;
/// Going to an anchor and back to the root takes about as long as this many bytes in a block.
const COST: isize = 48;
/// The most that long skips can save up for short ones.
const MAX_CREDIT: isize = 16 * COST;
/// For how many bytes skipping rests once it has ceased to pay.
const REST: usize = 8192;

#[derive(Clone, Copy)]
pub(super) struct Anchors {
    pub(super) bytes: [u8; 3],
    /// No word begins further than this before its first anchor.
    pub(super) reach: usize,
}

impl Anchors {
    /// The offset of the first anchor in `text`, or else of a tail too short to test.
    #[inline]
    pub(super) fn find(self, text: &[u8]) -> usize {
        let [a, b, c] = self.bytes;
        let test = |bytes: &[u8], offset: usize| {
            Vector::at(bytes, offset).map(|vector| vector.is(a).or(vector.is(b)).or(vector.is(c)))
        };
        let (strides, tail) = text.as_chunks::<STRIDE>();
        for (index, stride) in strides.iter().enumerate() {
            let tests = [0, 16, 32, 48].map(|offset| test(stride, offset));
            let [Some(w), Some(x), Some(y), Some(z)] = tests else { return index * STRIDE };
            if w.or(x).or(y).or(z).bits() != 0 {
                let bits =
                    [z, y, x, w].iter().fold(0, |all, one| all << 16 | u64::from(one.bits()));
                return index * STRIDE + bits.trailing_zeros() as usize;
            }
        }
        text.len() - tail.len()
    }
}

/// Whether skipping pays on the text at hand.
#[derive(Clone, Default)]
pub(super) struct Ledger {
    credit: isize,
    /// The offset in the whole text at which to try again.
    rests_until: usize,
}

impl Ledger {
    #[inline]
    pub(super) fn may_skip(&self, at: usize) -> bool {
        at >= self.rests_until
    }

    /// Accounts for one try at `at`.
    #[inline]
    pub(super) fn record(&mut self, at: usize, skipped: usize, walked: usize) {
        // A single step takes about as long as three in a block.
        let gain = skipped.cast_signed() - 2 * walked.cast_signed() - COST;
        self.credit = self.credit.saturating_add(gain).min(MAX_CREDIT);
        if self.credit < -4 * COST {
            *self = Self { credit: 0, rests_until: at.saturating_add(REST) };
        }
    }
}
