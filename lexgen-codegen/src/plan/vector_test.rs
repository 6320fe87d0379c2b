//! Finds a cheap way to test sixteen bytes for membership in a set, with compares alone.

use std::ops::RangeInclusive;

use super::ByteSet;

/// Past this many instructions, a lookup per byte is about as quick.
const MOST_INSTRUCTIONS: usize = 20;
const CASE_BIT: u8 = 0x20;

/// A union of ranges, or its complement.
#[derive(PartialEq, Eq)]
pub(crate) struct VectorTest {
    pub(crate) ranges: Vec<RangeInclusive<u8>>,
    /// Ranges of lower-case letters that stand for both cases.
    pub(crate) letters: Vec<RangeInclusive<u8>>,
    pub(crate) negated: bool,
}

impl VectorTest {
    pub(crate) fn of(set: ByteSet) -> Option<Self> {
        let ways = [Self::union(set, false), Self::union(!set, true)];
        let best = ways.into_iter().min_by_key(Self::instructions)?;
        (best.instructions() <= MOST_INSTRUCTIONS).then_some(best)
    }

    fn union(set: ByteSet, negated: bool) -> Self {
        let lower: ByteSet = (b'a'..=b'z')
            .filter(|&byte| set.contains(byte) && set.contains(byte ^ CASE_BIT))
            .collect();
        let both_cases = lower | lower.bytes().map(|byte| byte ^ CASE_BIT).collect();
        let mut others = set.ranges();
        others.retain(|range| !both_cases.covers(ByteSet::of_range(range.clone())));

        let plain = Self { ranges: set.ranges(), letters: Vec::new(), negated };
        let folded = Self { ranges: others, letters: lower.ranges(), negated };
        if folded.instructions() < plain.instructions() { folded } else { plain }
    }

    /// A compare and an or for a byte, an addition more for a range, and one more to fold case.
    fn instructions(&self) -> usize {
        let compares = self
            .ranges
            .iter()
            .chain(&self.letters)
            .map(|range| if range.len() == 1 { 2 } else { 3 });
        compares.sum::<usize>() + usize::from(!self.letters.is_empty())
    }
}
