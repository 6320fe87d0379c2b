//! An edit, what it does to offsets, and why one can be refused.

use core::fmt;
use core::ops::{Bound, Range, RangeBounds};

use crate::base::{Sealed, Span};

/// Which tokens an edit has replaced, as returned by [`Document::edit`](super::Document::edit).
///
/// The two ranges begin at the same index. The tokens before them are where they were, and those
/// after them have moved with their text. Both are equal to what they were, but for offsets in errors.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Change {
    /// The indices that the old tokens had.
    pub removed: Range<usize>,
    /// The indices that the new tokens have.
    pub inserted: Range<usize>,
}

/// Why [`Document::try_edit`](super::Document::try_edit) has refused a range.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EditError {
    /// The range ends before it starts.
    Reversed(Span),
    /// The range goes past the end of the text.
    #[non_exhaustive]
    PastEnd {
        /// Its offset that does.
        offset: usize,
        /// The length of the text.
        len: usize,
    },
    /// The range starts or ends at this offset, which is inside a character.
    InsideCharacter(usize),
}

impl fmt::Display for EditError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Reversed(range) => write!(f, "the range {range:?} ends before it starts"),
            Self::PastEnd { offset, len } => {
                write!(f, "offset {offset} is past the end of the text, which has {len} bytes")
            }
            Self::InsideCharacter(offset) => write!(f, "offset {offset} is inside a character"),
        }
    }
}

impl core::error::Error for EditError {}

/// The bytes from `start` to `old_end` give way to those from `start` to `new_end`.
#[derive(Clone, Copy)]
pub(super) struct Edit {
    pub(super) start: usize,
    pub(super) old_end: usize,
    pub(super) new_end: usize,
}

impl Edit {
    /// The edit that replaces `range` of `text` by `len` bytes.
    pub(super) fn checked<S: Sealed + ?Sized>(
        text: &S,
        range: impl RangeBounds<usize>,
        len: usize,
    ) -> Result<Self, EditError> {
        let text_len = text.raw().len();
        let start = match range.start_bound() {
            Bound::Included(&start) => start,
            Bound::Excluded(&before) => before.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let old_end = match range.end_bound() {
            Bound::Included(&last) => last.saturating_add(1),
            Bound::Excluded(&end) => end,
            Bound::Unbounded => text_len,
        };
        for offset in [start, old_end] {
            if offset > text_len {
                return Err(EditError::PastEnd { offset, len: text_len });
            }
            if !text.can_split_at(offset) {
                return Err(EditError::InsideCharacter(offset));
            }
        }
        if start > old_end {
            return Err(EditError::Reversed(start..old_end));
        }
        Ok(Self { start, old_end, new_end: start + len })
    }

    /// The edit that takes this one back.
    pub(super) fn inverse(self) -> Self {
        Self { old_end: self.new_end, new_end: self.old_end, ..self }
    }

    /// Where the byte at `offset` is after the edit. An offset of a byte that goes stays as it is.
    #[inline]
    pub(super) fn moved(self, offset: usize) -> usize {
        if offset >= self.old_end { offset - self.old_end + self.new_end } else { offset }
    }

    /// Where the text of `span` is after the edit, unless the edit changes that text.
    #[inline]
    pub(super) fn moved_span(self, span: Span) -> Option<Span> {
        if span.start >= self.old_end {
            return Some(self.moved(span.start)..self.moved(span.end));
        }
        (span.end <= self.start).then_some(span)
    }
}
