//! Operations on sets of characters.

use super::CharSet;
use crate::analysis::obscurity;
use crate::sorted::sort_by_key;

/// The characters on either side of the surrogates, which are neighbours.
const BEFORE_SURROGATES: u32 = 0xD7FF;
const AFTER_SURROGATES: u32 = 0xE000;

impl CharSet {
    /// The set of `ranges`, sorted by their starts. Those that touch are joined, so that equal sets
    /// compare equal.
    pub(crate) fn new(ranges: impl IntoIterator<Item = (u32, u32)>, of_bytes: bool) -> Self {
        let mut joined: Vec<(u32, u32)> = Vec::new();
        for (first, last) in ranges {
            match joined.last_mut() {
                Some((_, end)) if first <= after(*end) => *end = last.max(*end),
                _ => joined.push((first, last)),
            }
        }
        Self { ranges: joined, of_bytes }
    }

    /// Whether it has no member.
    pub fn is_empty(&self) -> bool {
        self.ranges.is_empty()
    }

    /// The members of either set.
    pub fn union(&self, other: &Self) -> Self {
        let mut ranges: Vec<(u32, u32)> = [&self.ranges[..], &other.ranges].concat();
        sort_by_key(&mut ranges, |&it| it);
        Self::new(ranges, self.of_bytes)
    }

    /// The members that `other` lacks.
    pub fn minus(&self, other: &Self) -> Self {
        let mut kept: Vec<(u32, u32)> = Vec::new();
        let mut holes = other.ranges.as_slice();
        for &(mut first, last) in &self.ranges {
            while let [(hole_first, hole_last), later @ ..] = holes
                && *hole_first <= last
            {
                if first < *hole_first {
                    kept.push((first, before(*hole_first)));
                }
                first = first.max(after(*hole_last));
                if *hole_last > last {
                    break;
                }
                holes = later;
            }
            if first <= last {
                kept.push((first, last));
            }
        }
        Self::new(kept, self.of_bytes)
    }

    /// Every character, or byte, that is not a member.
    pub fn complement(&self) -> Self {
        let last: u32 = if self.of_bytes { u8::MAX.into() } else { char::MAX.into() };
        Self::new([(0, last)], self.of_bytes).minus(self)
    }

    /// The bytes of the member that is easiest to read, or none if the set is empty.
    pub fn sample(&self) -> Vec<u8> {
        let last_single_byte: u8 = if self.of_bytes { 0xFF } else { 0x7F };
        let single_bytes = (0..=last_single_byte).filter(|&byte| self.contains(byte.into()));
        if let Some(byte) = single_bytes.min_by_key(|&byte| obscurity(byte)) {
            return vec![byte];
        }
        let codes = self.ranges.iter().flat_map(|&(first, last)| first..=last);
        let nearby = codes.take(256).filter_map(char::from_u32);
        let member = nearby.min_by_key(|member| !member.is_alphabetic());
        String::from_iter(member).into_bytes()
    }
}

fn after(code: u32) -> u32 {
    if code == BEFORE_SURROGATES { AFTER_SURROGATES } else { code + 1 }
}

fn before(code: u32) -> u32 {
    if code == AFTER_SURROGATES { BEFORE_SURROGATES } else { code - 1 }
}
