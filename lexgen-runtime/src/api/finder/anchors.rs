//! Skips the text that has none of the bytes of which every word has one.

use crate::dfa::{Lanes, Vector};

/// The bytes of four vectors, which have a bit each in one `u64`.
const STRIDE: usize = 64;
/// Going to an anchor and back to the root takes about as long as this many bytes in a batch.
const COST: isize = 32;
/// The most that long skips can save up for short ones.
const MAX_CREDIT: isize = 32 * COST;
/// For how many bytes skipping rests once it has ceased to pay.
const REST: usize = 4096;

#[derive(Clone, Copy)]
pub(super) struct Anchors {
    /// If there are fewer, they begin again.
    pub(super) bytes: [u8; 3],
    /// No word begins further than this before its first anchor.
    pub(super) reach: usize,
}

impl Anchors {
    /// The offset of the first anchor in `text`, or else of a tail too short to test.
    #[inline]
    pub(super) fn find(self, text: &[u8]) -> usize {
        match self.bytes {
            [a, b, _] if a == b => find_by(text, |bytes| bytes.is(a)),
            [a, b, c] if a == c => find_by(text, |bytes| bytes.is(a).or(bytes.is(b))),
            [a, b, c] => find_by(text, |bytes| bytes.is(a).or(bytes.is(b)).or(bytes.is(c))),
        }
    }
}

#[inline(always)]
fn find_by(text: &[u8], test: impl Fn(Vector) -> Lanes) -> usize {
    let tests = |stride: &[u8; STRIDE]| -> [Lanes; 4] {
        core::array::from_fn(|index| test(Vector::load(&stride.as_chunks().0[index])))
    };
    let any = |[a, b, c, d]: [Lanes; 4]| a.or(b).or(c).or(d);
    let bits = |tests: [Lanes; 4]| {
        tests.iter().rev().fold(0, |bits, lanes| bits << 16 | u64::from(lanes.bits()))
    };

    let (pairs, tail) = text.as_chunks::<{ 2 * STRIDE }>();
    for (index, pair) in pairs.iter().enumerate() {
        let (near, far) = (tests(&pair.as_chunks().0[0]), tests(&pair.as_chunks().0[1]));
        if any(near).or(any(far)).bits() != 0 {
            let bits = u128::from(bits(far)) << STRIDE | u128::from(bits(near));
            return index * pair.len() + bits.trailing_zeros() as usize;
        }
    }
    text.len() - tail.len()
}

/// Whether skipping pays on the text at hand.
#[derive(Clone, Default)]
pub(super) struct Payoff {
    credit: isize,
    /// The offset in the whole text at which to try again.
    rests_until: usize,
}

impl Payoff {
    #[inline]
    pub(super) fn may_skip(&self, at: usize) -> bool {
        at >= self.rests_until
    }

    /// Accounts for one try at `at`.
    #[inline]
    pub(super) fn record(&mut self, at: usize, skipped: usize, walked: usize) {
        // A single step takes about as long as three in a batch.
        let gain = skipped.cast_signed() - 2 * walked.cast_signed() - COST;
        self.credit = self.credit.saturating_add(gain).min(MAX_CREDIT);
        if self.credit < -8 * COST {
            *self = Self { credit: 0, rests_until: at.saturating_add(REST) };
        }
    }
}
