//! Measuring the blanks that begin a line.

use crate::base::text::{BYTE_ORDER_MARK, at_line_start};
use crate::base::{Input, Span};

const FORM_FEED: u8 = 0x0C;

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
}

impl Margin {
    /// The unread margin of the line that `token` begins, if it begins one.
    pub(super) fn after(token: Span, input: Input<'_>) -> Option<Self> {
        // The rule for a line break may take the blanks after it too.
        let start =
            (token.start..=token.end).rfind(|&at| at_line_start(input.bytes, at - input.base))?;
        let begins_line = start > token.start || token.is_empty();
        begins_line.then(|| Self { span: start..start, width: Width::default() })
    }

    /// Moves a margin at the very start of the input past a byte-order mark.
    pub(super) fn pass_byte_order_mark(&mut self, input: Input<'_>) {
        if self.span.end == 0 && input.bytes.starts_with(BYTE_ORDER_MARK) {
            self.span = BYTE_ORDER_MARK.len()..BYTE_ORDER_MARK.len();
        }
    }

    /// Reads on to the first byte that is not a blank, and returns the input from there.
    pub(super) fn read<'a>(&mut self, input: Input<'a>, tab: Width) -> &'a [u8] {
        for byte in &input.bytes[self.span.end - input.base..] {
            self.width = match *byte {
                b' ' => self.width.advanced(Width::SPACE),
                b'\t' => self.width.advanced(tab),
                FORM_FEED => Width::default(),
                _ => break,
            };
            self.span.end += 1;
        }
        &input.bytes[self.span.end - input.base..]
    }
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
