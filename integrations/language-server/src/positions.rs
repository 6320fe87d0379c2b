//! The protocol's positions, which count from 0 in UTF-16 and give a byte-order mark a column.

use lexgen::{Document, Span, Unit};
use lsp_types::{Position, Range};

use crate::javascript::Token;

const BYTE_ORDER_MARK: char = '\u{FEFF}';

pub fn position(document: &Document<Token>, offset: usize) -> Position {
    let lexgen::Position { line, column } = document.position(offset, Unit::Utf16);
    let is_after_mark = line == 1 && offset > 0 && document.text().starts_with(BYTE_ORDER_MARK);
    Position::new((line - 1) as u32, (column - 1 + usize::from(is_after_mark)) as u32)
}

pub fn offset(document: &Document<Token>, Position { line, character }: Position) -> usize {
    if (line, character) == (0, 0) {
        return 0;
    }
    let has_mark = line == 0 && document.text().starts_with(BYTE_ORDER_MARK);
    let column = (character as usize).saturating_add(1) - usize::from(has_mark);
    let line = (line as usize).saturating_add(1);
    document.offset(lexgen::Position { line, column }, Unit::Utf16)
}

pub fn range(document: &Document<Token>, span: Span) -> Range {
    Range::new(position(document, span.start), position(document, span.end))
}

pub fn span(document: &Document<Token>, range: Range) -> Span {
    offset(document, range.start)..offset(document, range.end)
}
