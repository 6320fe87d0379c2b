//! Shows a place in a text: its line, with a mark beneath.

use std::ops::Range;

use lexgen_runtime::Position;
use unicode_width::UnicodeWidthStr;

use super::text::visible_line;

/// How many bytes are shown before the mark, and from its start. Minified text has huge lines.
const BEFORE: usize = 60;
const AFTER: usize = 80;

pub struct Snippet<'a> {
    /// The name of the text.
    pub name: &'a str,
    /// Where the mark begins.
    pub position: Position,
    /// Some of the text, which holds `mark`.
    pub text: &'a [u8],
    pub mark: Range<usize>,
}

impl<'a> Snippet<'a> {
    /// A place in a whole `text`.
    pub fn within(name: &'a str, text: &'a str, mark: Range<usize>) -> Self {
        let lines = text[..mark.start].split('\n');
        let column = 1 + lines.clone().next_back().map_or(0, |line| line.chars().count());
        Self {
            name,
            position: Position { line: lines.count(), column },
            text: text.as_bytes(),
            mark,
        }
    }

    /// The part of the line that is shown, and the mark to put beneath it.
    pub(super) fn lines(&self) -> (String, String) {
        let Range { start, end } = self.mark;
        let is_break = |at: &usize| matches!(self.text[*at], b'\n' | b'\r');
        let (earliest, latest) =
            (self.back_from(start.saturating_sub(BEFORE)), self.back_from(start + AFTER));
        let first = (earliest..start).rfind(is_break).map_or(earliest, |at| at + 1);
        let last = (start..latest).find(is_break).unwrap_or(latest);

        let before = &self.text[first..start];
        let before = before.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(before);
        let shown_columns = String::from_utf8_lossy(before).chars().count();
        let is_cut = first == earliest && shown_columns + 1 < self.position.column;
        let before = format!("{}{}", if is_cut { "…" } else { "" }, display(before));
        let more = if last < self.text.len() && !is_break(&last) { "…" } else { "" };
        let marked = display(&self.text[start..end.min(last)]).width().max(1);
        (
            format!("{before}{}{more}", display(&self.text[start..last])),
            " ".repeat(before.width()) + &"^".repeat(marked),
        )
    }

    /// The start of the character at `offset`, or the end of the text.
    fn back_from(&self, offset: usize) -> usize {
        let offset = offset.min(self.text.len());
        let begins_character =
            |&at: &usize| self.text.get(at).is_none_or(|byte| byte & 0xC0 != 0x80);
        (offset.saturating_sub(3)..=offset).rfind(begins_character).unwrap_or(offset)
    }
}

fn display(text: &[u8]) -> String {
    visible_line(text).replace('\t', "    ")
}
