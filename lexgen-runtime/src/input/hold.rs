//! Input that a stream has lexed, and that a cursor still needs.

#![cfg_attr(not(feature = "std"), allow(dead_code, reason = "only a reader has a cursor"))]

use alloc::collections::VecDeque;

use crate::base::text::MAX_CHAR_LEN;
use crate::base::work::Work;
use crate::base::{Input, LineCounter, Sealed, Span};

/// A part of the input that is in memory, with a count of lines from which to find positions in it.
pub struct Excerpt<'a, S: ?Sized> {
    pub(crate) source: &'a S,
    /// The offset of `source` in the input.
    pub(crate) base: usize,
    /// A count of lines at `base` or after it.
    pub(crate) lines: LineCounter,
}

impl<'a, S: Sealed + ?Sized> Excerpt<'a, S> {
    pub(crate) fn input(&self) -> Input<'a> {
        Input { base: self.base, ..Input::whole(self.source.raw()) }
    }

    #[inline]
    pub(crate) fn text(&self, span: Span) -> &'a S {
        self.source.part(span.start - self.base..span.end - self.base)
    }
}

/// What a cursor keeps of a stream.
///
/// Its tokens stay in the buffer. But where more skipped text than the token limit follows them,
/// they are copied out, so that the buffer can drop that text.
pub(super) struct Hold<S: Sealed + ?Sized> {
    /// From the earliest token that can become current to the end of the last one lexed.
    tokens: Span,
    /// The earliest count of lines in the buffer.
    lines: LineCounter,
    /// The text that has been copied out, each part with the count of lines at its start.
    copies: VecDeque<(S::Owned, LineCounter)>,
}

impl<S: Sealed + ?Sized> Hold<S> {
    pub(super) fn new(tokens: Span, lines: LineCounter) -> Self {
        Self { tokens, lines, copies: VecDeque::new() }
    }

    #[inline]
    pub(super) fn set_tokens(&mut self, tokens: Span) {
        self.tokens = tokens;
    }

    pub(super) fn extend_to(&mut self, end: usize) {
        self.tokens.end = self.tokens.end.max(end);
    }

    /// The earliest offset that the buffer must keep, now that lexing has reached `lexed`.
    pub(super) fn first_needed(&self, lexed: usize, limit: usize) -> usize {
        if lexed.saturating_sub(self.tokens.end) > limit { lexed } else { self.tokens.start }
    }

    /// Prepares for the buffer, which holds `source` from `base` on, to drop what is before `cut`.
    pub(super) fn release(&mut self, source: &S, base: usize, cut: usize) {
        let Span { start, end } = self.tokens;
        while self.copies.front().is_some_and(|(text, at)| at.offset + text.raw().len() < start) {
            self.copies.pop_front();
        }
        let input = Excerpt { source, base, lines: self.lines }.input();
        if start < cut && self.lines.offset <= end {
            let from = source.floor_boundary(start.max(self.lines.offset) - base);
            // The character after the last token says whether a CR that ends it is half of a CRLF.
            let text = source.part(from..source.floor_boundary(end - base + MAX_CHAR_LEN));
            Work::Bookkeeping.add(text.raw().len());
            self.copies.push_back((text.into(), self.lines.seek(input, base + from)));
        }
        if self.lines.offset < cut {
            self.lines.seek(input, cut);
        }
    }

    /// The part of the input that holds `offset`: a copy, or the buffer. Before all of them, it is the first.
    #[inline]
    pub(super) fn excerpt<'a>(
        &'a self,
        source: &'a S,
        base: usize,
        offset: usize,
    ) -> Excerpt<'a, S> {
        if offset < base {
            let after = self.copies.partition_point(|(_, lines)| lines.offset <= offset);
            if let Some((text, lines)) = self.copies.get(after.saturating_sub(1)) {
                return Excerpt { source: text, base: lines.offset, lines: *lines };
            }
        }
        Excerpt { source, base, lines: self.lines }
    }
}
