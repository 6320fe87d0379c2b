//! Which text a repair stands in for.
//!
//! An error covers one character, but the token that was meant is longer. Its *core* is the error
//! and all that the failed scan read, to the end of a word. A repair replaces the core, or a longer
//! stretch whose last character it leaves alone: else a quote could be put anywhere.

use core::ops::RangeInclusive;

use lexgen_format::{Action, StateId, Table};

use crate::base::Input;
use crate::base::text::{MAX_CHAR_LEN, first_char, is_continuation, last_char};
use crate::error::{Error, Place};

/// Edits lie within this many bytes of the place where the failed scan stopped.
const EDIT_RADIUS: usize = 128;
/// A stretch ends within this many bytes of that place.
const MAX_REACH: usize = 16 << 10;

/// What a repair makes of the last character that it has dealt with.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Tail {
    Kept,
    Replaced,
    /// It is deleted, or something is inserted after it.
    Moved,
}

/// The input from the start of an error on. Offsets count from there.
pub(super) struct Stretch<'a> {
    pub(super) table: &'static Table,
    /// The state in which the failed scan began.
    pub(super) start: StateId,
    pub(super) bytes: &'a [u8],
    /// The offset of the error in the input.
    pub(super) base: usize,
    /// Where the failed scan stopped.
    pub(super) stop: usize,
    /// The end of the core, without and with its trailing blanks.
    core: RangeInclusive<usize>,
    /// The end of the longest stretch.
    pub(super) reach: usize,
    /// The end of the quotation that the error opens, if it is closed on the same line.
    quotation: Option<usize>,
}

impl<'a> Stretch<'a> {
    /// `None` if `error` is not about unmatched text, or lies outside `input`.
    #[inline]
    pub(super) fn new(error: &Error, input: Input<'a>) -> Option<Self> {
        let Place::Unmatched { table, state: start, .. } = error.place else { return None };
        let span = error.span();
        let bytes = input.bytes.get(span.start.checked_sub(input.base)?..)?;
        let (_, read) = table.follow(start, bytes);
        let bytes = &bytes[..bytes.len().min(read + MAX_REACH + MAX_CHAR_LEN)];
        let mut stretch = Self {
            table,
            start,
            bytes,
            base: span.start,
            stop: 0,
            core: 0..=0,
            reach: 0,
            quotation: None,
        };
        stretch.character_at(0).filter(|_| span.len() <= bytes.len())?;
        stretch.stop = stretch.round_down(read);
        stretch.find_core(span.len());
        stretch.find_reach();
        Some(stretch)
    }

    #[inline]
    fn find_core(&mut self, error_len: usize) {
        let mut end = error_len.max(self.stop);
        while self.splits_word(end) {
            end += self.character_at(end).map_or(1, <[u8]>::len);
        }
        self.core = self.bytes[..end].trim_ascii_end().len().max(1)..=end;
    }

    /// A rule that was under way may go on to the end of the line. With none, the text ends at the
    /// next blank, unless it is in quotes.
    #[inline]
    fn find_reach(&mut self) {
        let (from, line_end) = (*self.core.end(), self.line_end());
        let find =
            |wanted: &dyn Fn(&u8) -> bool| (from..line_end).find(|&at| wanted(&self.bytes[at]));
        let first = self.bytes[0];
        let quotation = b"'\"`".contains(&first).then(|| find(&|&byte| byte == first)).flatten();
        let blank = (self.stop == 0).then(|| find(&u8::is_ascii_whitespace)).flatten();
        self.quotation = quotation.map(|closer| closer + 1);
        self.reach = blank.unwrap_or(line_end).max(self.quotation.unwrap_or(0));
    }

    #[inline]
    fn line_end(&self) -> usize {
        let last = self.bytes.len().min(self.stop + MAX_REACH).max(*self.core.end());
        (*self.core.end()..last).find(|&at| matches!(self.bytes[at], b'\n' | b'\r')).unwrap_or(last)
    }

    /// The part of the input that matters beyond the core, up to its first line break.
    #[cfg(feature = "std")]
    #[inline]
    pub(super) fn look_ahead(&self) -> crate::base::Span {
        self.base + self.core.end()..self.base + self.stop + MAX_REACH + MAX_CHAR_LEN
    }

    /// Whether a repair may replace the text up to `end`.
    #[inline]
    pub(super) fn may_end(&self, end: usize, tail: Tail, loses_first: bool) -> bool {
        let changes_quotes = loses_first && tail == Tail::Replaced && self.quotation == Some(end);
        let is_anchored = tail == Tail::Kept || changes_quotes;
        self.core.contains(&end) || end > *self.core.end() && is_anchored && !self.splits_word(end)
    }

    /// Making a stray character into a comment would hide it, not mend it.
    #[inline]
    pub(super) fn may_become(&self, rule: Action) -> bool {
        self.stop > 0 || self.table.effects(rule).is_none_or(|effects| !effects.skips)
    }

    /// The offsets at which an edit may be made.
    #[inline]
    pub(super) fn editable(&self) -> RangeInclusive<usize> {
        self.round_down(self.stop.saturating_sub(EDIT_RADIUS))..=self.stop + EDIT_RADIUS
    }

    /// The character at `at`, or for byte input the byte.
    #[inline]
    pub(super) fn character_at(&self, at: usize) -> Option<&'a [u8]> {
        let rest = self.bytes.get(at..)?;
        rest.get(..if self.is_text() { first_char(rest)?.len_utf8() } else { 1 })
    }

    #[inline]
    pub(super) fn is_text(&self) -> bool {
        self.table.settings.is_text
    }

    #[inline]
    fn round_down(&self, mut at: usize) -> usize {
        while self.is_text() && at > 0 && self.bytes.get(at).is_some_and(|&b| is_continuation(b)) {
            at -= 1;
        }
        at
    }

    #[inline]
    fn splits_word(&self, at: usize) -> bool {
        let (before, after) = self.bytes.split_at(at);
        [last_char(before), first_char(after)].into_iter().all(|side| {
            side.is_some_and(|c| {
                (c.is_alphanumeric() || c == '_') && (c.is_ascii() || self.is_text())
            })
        })
    }
}
