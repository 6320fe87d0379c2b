//! The source of a diagnostic, in a form that each of `miette`'s renderers can show.
//!
//! They panic on bytes that are not UTF-8 and on a label past column 65,535, and they do not agree
//! on whether a lone CR ends a line.

use std::boxed::Box;
use std::iter::repeat_n;
use std::string::String;
use std::vec::Vec;

use miette::{MietteError, MietteSpanContents, SourceCode, SourceSpan, SpanContents};

use crate::base::{Input, LineCounter, Position, Sealed, Span, Unit};

/// How many columns may stand before a label.
const WIDEST: usize = 65_000;
/// The columns that are allowed for a tab, whose width only the renderer knows.
const TAB_WIDTH: usize = 16;
/// How many bytes are shown beside a label on a line that is wider.
const MARGIN: usize = 60;

#[derive(Clone, Debug)]
pub(super) struct Snippets {
    name: String,
    /// The source at the same offsets, with `?` for each byte that is not UTF-8 and LF for a lone CR.
    text: String,
    /// The offsets that no snippet crosses, in order. One stands shortly before each far label.
    cuts: Vec<usize>,
    /// The start of the last label.
    last_label: usize,
}

impl Snippets {
    /// `None` if a label lies outside `source`, which then cannot be the source of the error.
    pub(super) fn new(name: &str, source: &[u8], mut labels: Vec<Span>) -> Option<Self> {
        if labels.iter().any(|label| label.end > source.len()) {
            return None;
        }
        let mut text = String::with_capacity(source.len() + 1);
        for chunk in source.utf8_chunks() {
            let mut pieces = chunk.valid().split('\r');
            text.extend(pieces.next());
            pieces.for_each(|it| text.extend([if it.starts_with('\n') { "\r" } else { "\n" }, it]));
            text.extend(repeat_n('?', chunk.invalid().len()));
        }
        // A label at the very end is drawn only if it has something to point at.
        text.extend(labels.iter().any(|label| label.start == source.len()).then_some(' '));

        labels.sort_by_key(|label| label.start);
        let (last_label, mut previous_end) = (labels.last()?.start, 0);
        let mut snippets = Self { name: name.into(), text, cuts: Vec::new(), last_label };
        for Span { start, end } in labels {
            let before = snippets.text.as_bytes()[snippets.cut_before(start)..start].iter().rev();
            let line = before.take_while(|&&byte| byte != b'\n');
            if line.map(|&byte| if byte == b'\t' { TAB_WIDTH } else { 1 }).sum::<usize>() > WIDEST {
                snippets.cuts.push(snippets.floor(previous_end.max(start - MARGIN).min(start)));
            }
            previous_end = end;
        }
        Some(snippets)
    }

    /// The column of `offset`, if the start of its line is not shown.
    pub(super) fn hidden_column(&self, offset: usize) -> Option<usize> {
        let cut = self.cut_before(offset);
        (cut > 0 && !self.text[cut..self.floor(offset)].contains('\n'))
            .then(|| self.position(offset).column)
    }

    fn position(&self, offset: usize) -> Position {
        LineCounter::default().at(Input::whole(self.text.as_bytes()), offset).position(Unit::Char)
    }

    fn cut_before(&self, offset: usize) -> usize {
        self.cuts.iter().copied().rfind(|&cut| cut <= offset).unwrap_or(0)
    }

    fn floor(&self, offset: usize) -> usize {
        self.text.floor_boundary(offset)
    }

    fn ceiling(&self, offset: usize) -> usize {
        (offset..self.text.len()).find(|&at| self.text.can_split_at(at)).unwrap_or(self.text.len())
    }
}

impl SourceCode for Snippets {
    /// With no lines of context, a side ends at the span itself, as it does for `miette`'s own sources.
    fn read_span<'a>(
        &'a self,
        span: &SourceSpan,
        lines_before: usize,
        lines_after: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let (start, end) = (span.offset(), span.offset().saturating_add(span.len()));
        let next_cut = self.cuts.iter().copied().find(|&cut| cut > start);
        let (first, last) = (self.cut_before(start), next_cut.unwrap_or(self.text.len()));
        if end > last {
            // A renderer that meant to join two snippets then shows them apart.
            return Err(MietteError::OutOfBounds);
        }
        let (mut from, mut to) = (self.floor(start), self.ceiling(end));
        if lines_before > 0 {
            let line_break = self.text[first..from].rmatch_indices('\n').nth(lines_before);
            from = line_break.map_or(first, |(at, _)| first + at + 1);
        }
        if lines_after > 0 {
            let at = self.floor(start.max(end.saturating_sub(1)));
            let line_break = self.text[at..last].match_indices('\n').nth(lines_after);
            to = line_break.map_or(last, |(len, _)| at + len + 1);
            if to - end > if self.cuts.is_empty() { WIDEST } else { MARGIN } {
                to = self.floor(end + MARGIN);
            }
            // The narrating renderer would put a later label on a last line that has its line break.
            if to <= self.last_label {
                let len = self.text[at..to].trim_end_matches(['\r', '\n']).len();
                to = self.ceiling(at + len.max(1)).max(self.ceiling(end));
            }
        }
        let (shown, at) = (&self.text[from..to], self.position(from));
        Ok(Box::new(MietteSpanContents::new_named(
            self.name.clone(),
            shown.as_bytes(),
            (from..to).into(),
            at.line - 1,
            at.column - 1,
            shown.lines().count(),
        )))
    }
}
