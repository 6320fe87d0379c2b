//! Positions for a cursor, whose user may ask about any offset in memory, in any order.
//!
//! The functions are `#[inline]`, so that only a program with a cursor compiles their map.

use alloc::collections::BTreeMap;

use crate::base::{LineCounter, Position, Sealed, Unit};
use crate::input::Excerpt;

/// How many bytes lie between two counts that are kept, and so how many a question may read again.
const STRIDE: usize = 512;

pub(super) struct Lines {
    /// The lexer's count when the cursor was made. Callbacks may since have moved that on.
    origin: LineCounter,
    /// The count at the greatest offset asked about, from which later ones are counted on.
    furthest: Option<LineCounter>,
    /// Counts by their offsets. They are made only when a question goes back.
    earlier: BTreeMap<usize, LineCounter>,
}

impl Lines {
    #[inline]
    pub(super) fn new(origin: LineCounter) -> Self {
        Self { origin, furthest: None, earlier: BTreeMap::new() }
    }

    #[inline]
    pub(super) fn was_asked(&self) -> bool {
        self.furthest.is_some()
    }

    /// The position of `offset`, if `excerpt` holds it.
    #[inline]
    pub(super) fn position<S: Sealed + ?Sized>(
        &mut self,
        excerpt: &Excerpt<'_, S>,
        offset: usize,
        unit: Unit,
    ) -> Option<Position> {
        let input = Some(excerpt.input()).filter(|input| offset <= input.end())?;
        let known = [&self.origin, &excerpt.lines].into_iter();
        let usable = known.filter(|counter| (input.base..=offset).contains(&counter.offset));
        let first = usable.max_by_key(|counter| counter.offset)?;
        let furthest = self.furthest.get_or_insert(*first);
        if furthest.offset < first.offset {
            *furthest = *first;
        }
        if furthest.offset <= offset {
            return Some(furthest.locate(input, offset, offset, unit));
        }

        let nearest = self.earlier.range(first.offset..=offset).next_back();
        let mut counter = nearest.map_or(*first, |(_, counter)| *counter);
        while offset - counter.offset > STRIDE {
            counter = counter.at(input, counter.offset + STRIDE);
            self.earlier.insert(counter.offset, counter);
        }
        Some(counter.at(input, offset).position(unit))
    }

    /// Forgets the counts before `offset`.
    #[inline]
    pub(super) fn forget_before(&mut self, offset: usize) {
        while let Some(first) = self.earlier.first_entry().filter(|first| *first.key() < offset) {
            first.remove();
        }
    }
}
