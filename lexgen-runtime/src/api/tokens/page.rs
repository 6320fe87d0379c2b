//! A stretch of tokens whose offsets fit in 32 bits, counted from those of its first token.

use alloc::vec::Vec;

use crate::base::Span;

/// A start and an end, as distances from a [`Base`]. Packed, they need no padding beside a token.
#[derive(Clone, Copy, Default)]
#[repr(Rust, packed)]
pub(super) struct Offsets {
    start: u32,
    end: u32,
}

#[derive(Clone)]
pub(super) struct Entry<T> {
    /// `None` stands for an error, which the list keeps apart.
    pub(super) token: Option<T>,
    pub(super) offsets: Offsets,
}

/// What the starts and the ends of a page count from. With one for each, a token of any length fits.
#[derive(Clone, Copy, Default)]
pub(super) struct Base {
    start: usize,
    end: usize,
}

impl Base {
    pub(super) fn at(span: Span) -> Self {
        Self { start: span.start, end: span.end }
    }

    /// The offsets of `span`, unless it is out of reach.
    #[inline(always)]
    pub(super) fn offsets(self, span: &Span) -> Option<Offsets> {
        let (start, end) = (span.start.wrapping_sub(self.start), span.end.wrapping_sub(self.end));
        let fit = u32::try_from(start | end).is_ok();
        fit.then_some(Offsets { start: start as u32, end: end as u32 })
    }

    #[inline]
    pub(super) fn span(self, Offsets { start, end }: Offsets) -> Span {
        self.start.wrapping_add(start as usize)..self.end.wrapping_add(end as usize)
    }
}

#[derive(Clone)]
pub(super) struct Page<T> {
    /// The index of its first token in the whole list.
    pub(super) first: usize,
    pub(super) base: Base,
    pub(super) entries: Vec<Entry<T>>,
}

impl<T> Page<T> {
    #[inline]
    pub(super) fn with_capacity(capacity: usize) -> Self {
        Self { first: 0, base: Base::default(), entries: Vec::with_capacity(capacity) }
    }

    pub(super) fn trim(&mut self) {
        let len = self.entries.len();
        if self.entries.capacity() - len > len / 4 {
            self.entries.shrink_to_fit();
        }
    }
}
