//! A stretch of tokens whose offsets fit in 32 bits, counted from those of its first token.

use alloc::vec::Vec;

use crate::Span;

/// The offsets are bytes so that they need no alignment: a one-byte token makes nine in all.
#[derive(Clone)]
pub(super) struct Entry<T> {
    /// `None` stands for an error, which the list keeps apart.
    pub(super) token: Option<T>,
    start: [u8; 4],
    end: [u8; 4],
}

/// What the starts and the ends of a segment count from. With one for each, a token of any length fits.
#[derive(Clone, Copy, Default)]
pub(super) struct Origin {
    start: usize,
    end: usize,
}

impl Origin {
    pub(super) fn at(span: &Span) -> Self {
        Self { start: span.start, end: span.end }
    }

    /// The entry for `token`, or the token back if `span` is out of reach.
    #[inline(always)]
    pub(super) fn entry<T>(self, token: Option<T>, span: &Span) -> Result<Entry<T>, Option<T>> {
        let (start, end) = (span.start.wrapping_sub(self.start), span.end.wrapping_sub(self.end));
        if u32::try_from(start | end).is_err() {
            return Err(token);
        }
        Ok(Entry { token, start: (start as u32).to_le_bytes(), end: (end as u32).to_le_bytes() })
    }

    #[inline]
    pub(super) fn span<T>(self, entry: &Entry<T>) -> Span {
        let [start, end] = [entry.start, entry.end].map(|bytes| u32::from_le_bytes(bytes) as usize);
        self.start.wrapping_add(start)..self.end.wrapping_add(end)
    }
}

#[derive(Clone)]
pub(super) struct Segment<T> {
    /// The index of its first token in the whole list.
    pub(super) first: usize,
    pub(super) origin: Origin,
    pub(super) entries: Vec<Entry<T>>,
}

impl<T> Segment<T> {
    #[inline]
    pub(super) fn with_capacity(capacity: usize) -> Self {
        Self { first: 0, origin: Origin::default(), entries: Vec::with_capacity(capacity) }
    }
}
