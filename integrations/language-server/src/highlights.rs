//! Semantic tokens, and the deltas between one answer and the next.

use std::ops::Range;

use lexgen::{Change, Document, Error, Span};
use lsp_types::{Position, SemanticToken, SemanticTokenType, SemanticTokensEdit};

use crate::javascript::Token;
use crate::positions::position;

pub const LEGEND: [SemanticTokenType; 8] = [
    SemanticTokenType::COMMENT,
    SemanticTokenType::KEYWORD,
    SemanticTokenType::VARIABLE,
    SemanticTokenType::PROPERTY,
    SemanticTokenType::NUMBER,
    SemanticTokenType::STRING,
    SemanticTokenType::REGEXP,
    SemanticTokenType::OPERATOR,
];

/// How many integers a semantic token is sent as.
const FIELDS: u32 = 5;

/// The place of a token's type in the legend. Brackets, dots and errors have none.
fn token_type(token: Result<&Token, &Error>) -> Option<u32> {
    use Token::*;
    let wanted = match token.ok()? {
        Hashbang | Comment => SemanticTokenType::COMMENT,
        Control | Constant | Keyword => SemanticTokenType::KEYWORD,
        Name => SemanticTokenType::VARIABLE,
        PrivateName => SemanticTokenType::PROPERTY,
        Number => SemanticTokenType::NUMBER,
        String | Template | TemplateHead | TemplateMiddle | TemplateTail => {
            SemanticTokenType::STRING
        }
        Regex => SemanticTokenType::REGEXP,
        Increment | Operator => SemanticTokenType::OPERATOR,
        _ => return None,
    };
    LEGEND.iter().position(|known| *known == wanted).map(|place| place as u32)
}

/// The part of `span` on each of its lines, since not every client takes a token of several lines.
fn pieces(text: &str, span: Span) -> impl Iterator<Item = Span> {
    let mut start = span.start;
    text[span].split(['\r', '\n']).filter_map(move |line| {
        let piece = start..start + line.len();
        start = piece.end + 1;
        (!line.is_empty()).then_some(piece)
    })
}

/// The semantic tokens for some of a document's tokens.
pub struct Encoded {
    pub data: Vec<SemanticToken>,
    /// How many of them each token has given.
    counts: Vec<u32>,
}

/// Encodes the tokens at `indices`, where the semantic token before them starts at `last`.
pub fn encode(document: &Document<Token>, indices: Range<usize>, mut last: Position) -> Encoded {
    let (text, mut data, mut counts) = (document.text(), Vec::new(), Vec::new());
    for (token, span) in document.range(indices) {
        let before = data.len();
        if let Some(token_type) = token_type(token) {
            data.extend(pieces(text, span).map(|piece| {
                let start = position(document, piece.start);
                let column = if start.line == last.line { last.character } else { 0 };
                let (delta_line, delta_start) = (start.line - last.line, start.character - column);
                last = start;
                let length = text[piece].encode_utf16().count() as u32;
                SemanticToken {
                    delta_line,
                    delta_start,
                    length,
                    token_type,
                    token_modifiers_bitset: 0,
                }
            }));
        }
        counts.push((data.len() - before) as u32);
    }
    Encoded { data, counts }
}

/// What a client was last sent of a document, and which part of it edits have since outdated.
pub struct Sent {
    /// How many semantic tokens each token gave.
    counts: Vec<u32>,
    /// How many tokens at the start and at the end no edit has changed. It is `None` with no edit.
    kept: Option<(usize, usize)>,
}

impl Sent {
    /// All the semantic tokens.
    pub fn full(document: &Document<Token>) -> (Self, Vec<SemanticToken>) {
        let Encoded { data, counts } = encode(document, 0..document.len(), Position::default());
        (Self { counts, kept: None }, data)
    }

    /// Notes a `change` that has just been made to `document`.
    pub fn note(&mut self, document: &Document<Token>, Change { inserted, .. }: &Change) {
        let (head, tail) = self.kept.unwrap_or((usize::MAX, usize::MAX));
        self.kept = Some((head.min(inserted.start), tail.min(document.len() - inserted.end)));
    }

    /// The edit that brings the client up to date. Only the changed tokens are encoded for it.
    pub fn delta(&mut self, document: &Document<Token>) -> Option<SemanticTokensEdit> {
        let (head, tail) = self.kept.take()?;
        // Each semantic token counts from the one before, so the first after the change is sent too.
        let following = &self.counts[self.counts.len() - tail..];
        let tail = following.iter().position(|&count| count > 0).map_or(0, |at| tail - at - 1);
        let before = self.counts[..head].iter().rposition(|&count| count > 0);
        let last = before.and_then(|index| pieces(document.text(), document.get(index)?.1).last());
        let last = last.map_or(Position::default(), |piece| position(document, piece.start));

        let Encoded { data, counts } = encode(document, head..document.len() - tail, last);
        let start = FIELDS * self.counts[..head].iter().sum::<u32>();
        let removed: u32 = self.counts.splice(head..self.counts.len() - tail, counts).sum();
        Some(SemanticTokensEdit { start, delete_count: FIELDS * removed, data: Some(data) })
    }
}
