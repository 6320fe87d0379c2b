//! An open file.

use lexgen::{Document, EditError};
use lsp_types::{
    Diagnostic, DiagnosticSeverity, Position, Range, SemanticTokens, SemanticTokensDelta,
    SemanticTokensFullDeltaResult, TextDocumentContentChangeEvent,
};

use crate::highlights::{Sent, encode};
use crate::javascript::Token;
use crate::positions;

/// A file that is not JavaScript at all can have millions of errors, and each keystroke sends them anew.
const MOST_DIAGNOSTICS: usize = 200;

pub struct File {
    document: Document<Token>,
    /// The last semantic tokens that were sent whole or as a delta, and their id.
    sent: Option<(String, Sent)>,
}

impl File {
    pub fn new(text: String) -> Self {
        Self { document: Document::new(text), sent: None }
    }

    pub fn edit(&mut self, event: &TextDocumentContentChangeEvent) -> Result<(), EditError> {
        let Self { document, sent } = self;
        let span = event.range.map_or(0..document.text().len(), |it| positions::span(document, it));
        let change = document.try_edit(span, &event.text)?;
        if let Some((_, sent)) = sent {
            sent.note(document, &change);
        }
        Ok(())
    }

    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let errors = self.document.errors().take(MOST_DIAGNOSTICS);
        let diagnostics = errors.map(|(_, error)| Diagnostic {
            range: positions::range(&self.document, error.span()),
            severity: Some(DiagnosticSeverity::ERROR),
            source: Some("lexgen".into()),
            message: error.kind().to_string(),
            ..Diagnostic::default()
        });
        diagnostics.collect()
    }

    /// All the semantic tokens, as the result `id`.
    pub fn tokens(&mut self, id: String) -> SemanticTokens {
        let (sent, data) = Sent::full(&self.document);
        self.sent = Some((id.clone(), sent));
        SemanticTokens { result_id: Some(id), data }
    }

    /// What has changed since the result `previous`, or everything if that was not the last.
    pub fn tokens_since(&mut self, previous: &str, id: String) -> SemanticTokensFullDeltaResult {
        let Some((last, sent)) = self.sent.as_mut().filter(|(last, _)| last == previous) else {
            return self.tokens(id).into();
        };
        last.clone_from(&id);
        let edits = sent.delta(&self.document).into_iter().collect();
        SemanticTokensDelta { result_id: Some(id), edits }.into()
    }

    /// The semantic tokens of each token that has a byte in `range`.
    pub fn tokens_in(&self, range: Range) -> SemanticTokens {
        let (document, span) = (&self.document, positions::span(&self.document, range));
        let (first, last) = (document.index_at(span.start), document.index_at(span.end));
        let is_cut = document.get(last).is_some_and(|(_, token)| token.start < span.end);
        let data = encode(document, first..last + usize::from(is_cut), Position::default()).data;
        SemanticTokens { result_id: None, data }
    }
}
