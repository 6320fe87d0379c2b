//! Measuring the blanks that begin a line.

use lexgen_format::{ModeId, StartCondition, Table};

use crate::base::text::{BYTE_ORDER_MARK, at_line_start};
use crate::base::work::Work;
use crate::base::{Input, Span};
use crate::dfa::scan_table;

const FORM_FEED: u8 = 0x0C;
/// The texts that continue a line if the lexer skips them. CRLF comes before the CR that begins it.
const CONTINUATIONS: [&[u8]; 3] = [b"\\\n", b"\\\r\n", b"\\\r"];

/// One length, measured under two widths of a tab.
///
/// Two margins mean the same to every reader if they compare alike under both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Width {
    pub(super) columns: usize,
    pub(super) cross_check: usize,
}

impl Width {
    pub(super) const SPACE: Self = Self { columns: 1, cross_check: 1 };
    pub(super) const UNAGREED_TAB: Self = Self { columns: 8, cross_check: 1 };

    /// The next multiple of `stop`.
    fn advanced(self, stop: Self) -> Self {
        let next = |at: usize, stop: usize| (at - at % stop).saturating_add(stop);
        Self {
            columns: next(self.columns, stop.columns),
            cross_check: next(self.cross_check, stop.cross_check),
        }
    }
}

/// The blanks that begin a line, as far as they have been read.
#[derive(Clone, Debug)]
pub(super) struct Margin {
    pub(super) span: Span,
    pub(super) width: Width,
    /// All that has been read of the line. It is more than `span` if the line is continued.
    pub(super) read: Span,
}

impl Margin {
    pub(super) fn empty(at: usize) -> Self {
        Self { span: at..at, width: Width::default(), read: at..at }
    }

    /// The unread margin of the line that `token` begins, if it begins one.
    pub(super) fn after(token: Span, input: Input<'_>) -> Option<Self> {
        // The rule for a line break may take the blanks after it too.
        let start =
            (token.start..=token.end).rfind(|&at| at_line_start(input.bytes, at - input.base))?;
        let begins_line = start > token.start || token.is_empty();
        begins_line.then(|| Self::empty(start))
    }

    /// Moves a margin at the very start of the input past a byte-order mark.
    pub(super) fn pass_byte_order_mark(&mut self, input: Input<'_>) {
        if self.read.end == 0 && input.bytes.starts_with(BYTE_ORDER_MARK) {
            *self = Self::empty(BYTE_ORDER_MARK.len());
        }
    }

    /// Reads on to the first byte that is not a blank, and returns the input from there.
    pub(super) fn read<'a>(&mut self, input: Input<'a>, tab: Width) -> &'a [u8] {
        let (from, mut width) = (self.read.end, self.width);
        for byte in &input.bytes[from - input.base..] {
            width = match *byte {
                b' ' => width.advanced(Width::SPACE),
                b'\t' => width.advanced(tab),
                FORM_FEED => Width::default(),
                _ => break,
            };
            self.read.end += 1;
        }
        Work::Bookkeeping.add(self.read.end - from);
        if self.span.end == from {
            (self.span.end, self.width) = (self.read.end, width);
        }
        &input.bytes[self.read.end - input.base..]
    }

    /// Passes a continuation of `len` bytes, as CPython's compiler does.
    ///
    /// In column 0 it leaves the margin to the next line. Anywhere else it ends the margin, which then
    /// counts as so many spaces.
    pub(super) fn pass_continuation(&mut self, len: usize) {
        Work::Bookkeeping.add(len);
        self.read.end += len;
        self.width.cross_check = self.width.columns;
        if self.width.columns == 0 {
            self.span = self.read.end..self.read.end;
        }
    }
}

/// The length of the continuation that begins `rest`, or 0. `None` means that more input will tell.
#[cold]
pub(super) fn continuation_len(
    rest: &[u8],
    complete: bool,
    table: &Table,
    mode: ModeId,
) -> Option<usize> {
    let is_skipped = |text: &&[u8]| {
        let found =
            scan_table(table, StartCondition { mode, ..StartCondition::default() }, text, 0);
        found.end == text.len() && table.is_skip_rule(found.action)
    };
    if !complete && matches!(rest, b"\\" | b"\\\r") && CONTINUATIONS.iter().any(is_skipped) {
        return None;
    }
    let found = CONTINUATIONS.into_iter().find(|text| rest.starts_with(text));
    Some(found.filter(is_skipped).map_or(0, <[u8]>::len))
}

/// Whether a line is blank, given what follows its margin. `None` means that more input will tell.
pub(super) fn is_blank(rest: &[u8], complete: bool, comments: &[&str]) -> Option<bool> {
    let mut openers = comments.iter().map(|opener| opener.as_bytes());
    match rest {
        [] => complete.then_some(true),
        [b'\n' | b'\r', ..] => Some(true),
        _ if openers.clone().any(|opener| rest.starts_with(opener)) => Some(true),
        _ if !complete && openers.any(|opener| opener.starts_with(rest)) => None,
        _ => Some(false),
    }
}
