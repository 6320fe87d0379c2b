//! Positions for a cursor, whose user may ask about any offset in memory, in any order.

use alloc::collections::BTreeMap;

use crate::base::{LineCounter, Position, Sealed, Unit};
use crate::input::Excerpt;

/// How many bytes lie between two counts that are kept, and so how many a question may read again.
const STRIDE: usize = 512;

#[derive(Default)]
pub(super) struct Lines {
    /// The count at the greatest offset asked about, from which later ones are counted on.
    furthest: LineCounter,
    /// Counts by their offsets. They are made only when a question goes back.
    earlier: BTreeMap<usize, LineCounter>,
}

impl Lines {
    /// The position of `offset`, if `excerpt` holds it.
    pub(super) fn position<S: Sealed + ?Sized>(
        &mut self,
        excerpt: &Excerpt<'_, S>,
        offset: usize,
        unit: Unit,
    ) -> Option<Position> {
        let (input, first) = (excerpt.input(), excerpt.lines);
        if !(first.offset..=input.end()).contains(&offset) {
            return None;
        }
        if self.furthest.offset < first.offset {
            self.furthest = first;
        }
        if self.furthest.offset <= offset {
            return Some(self.furthest.locate(input, offset, offset, unit));
        }

        let nearest = self.earlier.range(first.offset..=offset).next_back();
        let mut counter = nearest.map_or(first, |(_, counter)| *counter);
        while offset - counter.offset > STRIDE {
            counter = counter.at(input, counter.offset + STRIDE);
            self.earlier.insert(counter.offset, counter);
        }
        Some(counter.at(input, offset).position(unit))
    }

    /// Forgets the counts before `offset`.
    pub(super) fn forget_before(&mut self, offset: usize) {
        while let Some(first) = self.earlier.first_entry().filter(|first| *first.key() < offset) {
            first.remove();
        }
    }
}
