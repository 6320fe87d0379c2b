//! Operations on sets of characters.

use regex_syntax::hir::{Class, ClassUnicode};

use super::CharSet;
use crate::analysis::obscurity;

/// The characters on either side of the surrogates, which are neighbours.
const AROUND_SURROGATES: (u32, u32) = (0xD7FF, 0xE000);

impl CharSet {
    /// The set of sorted `ranges`. Those that touch are joined, so that equal sets compare equal.
    pub(crate) fn new(ranges: impl IntoIterator<Item = (u32, u32)>, of_bytes: bool) -> Self {
        let mut joined: Vec<(u32, u32)> = Vec::new();
        for (first, last) in ranges {
            match joined.last_mut() {
                Some((_, end)) if *end + 1 == first || (*end, first) == AROUND_SURROGATES => {
                    *end = last;
                }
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
        self.combine(other, ClassUnicode::union)
    }

    /// The members that `other` lacks.
    pub fn minus(&self, other: &Self) -> Self {
        self.combine(other, ClassUnicode::difference)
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

    fn combine(&self, other: &Self, operation: fn(&mut ClassUnicode, &ClassUnicode)) -> Self {
        let mut class = self.to_class();
        operation(&mut class, &other.to_class());
        Self::new(Self::of_class(&Class::Unicode(class)).ranges, self.of_bytes)
    }
}
