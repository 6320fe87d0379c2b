//! Finds every place of a text, in linear time and constant space
//! (Crochemore and Perrin, "Two-way string-matching", 1991).
//!
//! The needle is cut where its two halves overlap least. The right half is compared first, and a
//! mismatch there allows a shift past all that matched. Unlike a library's search, this one gives
//! overlapping places, and can pause at the end of a buffer without losing its work.

use core::cmp::Ordering;

use super::vector::find_any;
use crate::base::work::Work;

/// A search under way for one needle, which is not empty.
#[derive(Clone, Copy)]
pub(super) struct TwoWay {
    /// Where the right half begins.
    cut: usize,
    /// How far to shift once the right half has matched.
    shift: usize,
    /// How many of the needle's first bytes are sure to match after that shift.
    overlap: usize,
    /// The place that is being tried.
    pub(super) at: usize,
    /// How many of the needle's first bytes are known to match there.
    known: usize,
    /// The next byte of the right half to compare.
    next: usize,
}

impl TwoWay {
    pub(super) fn new(needle: &[u8], from: usize) -> Self {
        let [less, greater] =
            [Ordering::Less, Ordering::Greater].map(|order| last_suffix(needle, order));
        let (cut, period) = less.max(greater);
        let (shift, overlap) = if needle[..cut] == needle[period..period + cut] {
            (period, needle.len() - period)
        } else {
            (cut.max(needle.len() - cut) + 1, 0)
        };
        Self { cut, shift, overlap, at: from, known: 0, next: cut }
    }

    /// Moves on to the next place of `needle` in `text`, or stays at one. `false` means that `text` has ended.
    pub(super) fn find(&mut self, needle: &[u8], text: &[u8]) -> bool {
        loop {
            if self.known == 0 && self.next == self.cut {
                self.at = find_any([[needle[self.cut]]], text, self.at + self.cut) - self.cut;
            }
            let ahead = text.get(self.at + self.next..).unwrap_or_default();
            let same = ahead.iter().zip(&needle[self.next..]).take_while(|(a, b)| a == b).count();
            Work::Interpreter.add(same + 1);
            self.next += same;
            if self.next < needle.len() {
                if same == ahead.len() {
                    return false;
                }
                self.try_at(self.at + self.next - self.cut + 1, 0);
                continue;
            }
            let left = self.known.min(self.cut)..self.cut;
            Work::Interpreter.add(left.len());
            if text[self.at..][left.clone()] == needle[left] {
                self.known = needle.len();
                return true;
            }
            self.pass();
        }
    }

    /// Leaves a place at which the right half has matched.
    pub(super) fn pass(&mut self) {
        self.try_at(self.at + self.shift, self.overlap);
    }

    fn try_at(&mut self, at: usize, known: usize) {
        (self.at, self.known, self.next) = (at, known, self.cut.max(known));
    }
}

/// The start and the period of the suffix that sorts last, where `order` is that of a byte which sorts earlier.
fn last_suffix(needle: &[u8], order: Ordering) -> (usize, usize) {
    let (mut best, mut rival, mut same, mut period) = (0, 1, 0, 1);
    while let Some(byte) = needle.get(rival + same) {
        match byte.cmp(&needle[best + same]) {
            Ordering::Equal if same + 1 < period => same += 1,
            Ordering::Equal => (rival, same) = (rival + period, 0),
            found if found == order => {
                (rival, same) = (rival + same + 1, 0);
                period = rival - best;
            }
            _ => (best, rival, same, period) = (rival, rival + 1, 0, 1),
        }
    }
    Work::Interpreter.add(needle.len());
    (best, period)
}

#[cfg(all(test, feature = "alloc"))]
mod tests {
    use alloc::vec::Vec;

    use super::TwoWay;

    /// Every text of `len` letters, out of the first `letters`.
    fn texts(len: u32, letters: u32) -> impl Iterator<Item = Vec<u8>> {
        (0..letters.pow(len))
            .map(move |code| (0..len).map(|at| (code / letters.pow(at) % letters) as u8).collect())
    }

    #[test]
    fn finds_every_overlapping_place_whole_and_byte_by_byte() {
        for (letters, longest_needle, text_len) in [(2, 7, 9), (3, 4, 5)] {
            let text: Vec<u8> = texts(text_len, letters).flatten().collect();
            for needle in (1..=longest_needle).flat_map(|len| texts(len, letters)) {
                let expected: Vec<usize> =
                    (0..text.len()).filter(|&at| text[at..].starts_with(&needle)).collect();
                for first_len in [0, text.len()] {
                    let (mut search, mut found) = (TwoWay::new(&needle, 0), Vec::new());
                    for len in first_len..=text.len() {
                        while search.find(&needle, &text[..len]) {
                            assert!(
                                len == search.at + needle.len() || first_len > 0,
                                "{needle:?} is late"
                            );
                            found.push(search.at);
                            search.pass();
                        }
                    }
                    assert_eq!(found, expected, "{needle:?}");
                }
            }
        }
    }
}
