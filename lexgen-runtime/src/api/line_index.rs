//! From any offset to its position and back, in any order.

use alloc::vec::Vec;
use core::fmt;
use core::ops::Deref;

use crate::base::text::{MAX_CHAR_LEN, first_char};
use crate::base::{Input, LineCounter, Position, Span, Unit};

/// The count is kept at every multiple of this, so that no question reads more, however long its line.
const STRIDE: usize = 256;

/// Turns offsets into positions and positions into offsets, as a language server must.
///
/// It borrows or owns its text: `S` is `&str`, `String`, `Arc<str>`, `&[u8]` or the like. Making one
/// reads the text once and takes a sixth of its size. Input that is out of range is clamped, never refused.
#[derive(Clone)]
pub struct LineIndex<S> {
    source: S,
    counters: Vec<LineCounter>,
}

impl<S: Deref<Target: AsRef<[u8]>>> LineIndex<S> {
    /// The index of `source`.
    pub fn new(source: S) -> Self {
        let bytes = (*source).as_ref();
        let mut counter = LineCounter::default();
        let offsets = (0..=bytes.len()).step_by(STRIDE);
        let counters = offsets.map(|offset| counter.seek(Input::whole(bytes), offset)).collect();
        Self { source, counters }
    }

    /// The text.
    pub fn source(&self) -> &S {
        &self.source
    }

    /// How many lines there are. A line break at the very end begins one more, empty line.
    pub fn line_count(&self) -> usize {
        Lines::line_count(self)
    }

    /// The position of `offset`, in constant time.
    ///
    /// An offset inside a character stands for its start, and one past the end for the end.
    pub fn position(&self, offset: usize, unit: Unit) -> Position {
        Lines::position(self, offset, unit)
    }

    /// The offset of `position`, in logarithmic time.
    ///
    /// A column inside a character stands for its start, and one past the end of its line for the
    /// place before the line break. A line past the last stands for the end of the text, and 0 for 1.
    pub fn offset(&self, position: Position, unit: Unit) -> usize {
        Lines::offset(self, position, unit)
    }

    /// The bytes of `line`, which counts from 1, without its line break.
    pub fn line_span(&self, line: usize) -> Option<Span> {
        Lines::line_span(self, line)
    }
}

impl<S: Deref<Target: AsRef<[u8]>>> Lines for LineIndex<S> {
    fn bytes(&self) -> &[u8] {
        (*self.source).as_ref()
    }

    fn counter_before(&self, offset: usize) -> LineCounter {
        self.counters[offset / STRIDE]
    }
}

/// A text whose lines are counted every so often. [`LineIndex`] says what the provided methods give.
pub(super) trait Lines {
    fn bytes(&self) -> &[u8];

    /// The last count that is not past `offset`.
    fn counter_before(&self, offset: usize) -> LineCounter;

    fn line_count(&self) -> usize {
        self.position(usize::MAX, Unit::Byte).line
    }

    fn position(&self, offset: usize, unit: Unit) -> Position {
        let offset = self.character_start(offset.min(self.bytes().len()));
        self.counter_before(offset).at(Input::whole(self.bytes()), offset).position(unit)
    }

    fn offset(&self, position: Position, unit: Unit) -> usize {
        let wanted = Position { line: position.line.max(1), column: position.column.max(1) };
        // Positions grow with offsets, so this finds the last offset that is not past the one wanted.
        let (mut low, mut high) = (0, self.bytes().len());
        while low < high {
            let middle = high - (high - low) / 2;
            (low, high) = if self.position(middle, unit) <= wanted {
                (middle, high)
            } else {
                (low, middle - 1)
            };
        }
        match self.bytes().split_at(low) {
            ([.., b'\r'], [b'\n', ..]) => low - 1,
            _ => self.character_start(low),
        }
    }

    fn line_span(&self, line: usize) -> Option<Span> {
        let offset = |column: usize| self.offset(Position { line, column }, Unit::Byte);
        (1..=self.line_count()).contains(&line).then(|| offset(1)..offset(usize::MAX))
    }

    /// The start of the character that holds `offset`. A byte that is not UTF-8 stands alone.
    fn character_start(&self, offset: usize) -> usize {
        let holds_offset = |&start: &usize| {
            first_char(&self.bytes()[start..])
                .is_some_and(|first| start + first.len_utf8() > offset)
        };
        (offset.saturating_sub(MAX_CHAR_LEN - 1)..=offset).rfind(holds_offset).unwrap_or(offset)
    }
}

impl<S: Deref<Target: AsRef<[u8]>>> fmt::Debug for LineIndex<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LineIndex").field("lines", &self.line_count()).finish_non_exhaustive()
    }
}
