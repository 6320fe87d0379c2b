//! The protocol: what the server can do, and which message does what.

use std::collections::HashMap;
use std::error::Error;

use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{
    DidChangeTextDocument, DidCloseTextDocument, DidOpenTextDocument, Exit, Notification as _,
    PublishDiagnostics,
};
use lsp_types::request::{
    Request as _, SemanticTokensFullDeltaRequest, SemanticTokensFullRequest,
    SemanticTokensRangeRequest,
};
use lsp_types::{
    DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams,
    PositionEncodingKind, PublishDiagnosticsParams, SemanticTokensDeltaParams,
    SemanticTokensFullOptions, SemanticTokensLegend, SemanticTokensOptions, SemanticTokensParams,
    SemanticTokensRangeParams, ServerCapabilities, TextDocumentSyncKind, Uri,
};
use serde_json::{Value, from_value, to_value};

use crate::file::File;
use crate::highlights::LEGEND;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Serves one client until it shuts the server down.
pub fn run(connection: Connection) -> Result<()> {
    connection.initialize(to_value(capabilities())?)?;
    let mut server = Server::default();
    for message in &connection.receiver {
        let answer: Message = match message {
            Message::Request(request) if connection.handle_shutdown(&request)? => return Ok(()),
            Message::Request(request) => server.respond(request).into(),
            Message::Notification(Notification { method, .. }) if method == Exit::METHOD => break,
            Message::Notification(Notification { method, params }) => {
                match server.take_note(&method, params) {
                    Ok(Some(found)) => {
                        Notification::new(PublishDiagnostics::METHOD.into(), found).into()
                    }
                    Ok(None) => continue,
                    Err(error) => {
                        eprintln!("cannot follow {method}: {error}");
                        continue;
                    }
                }
            }
            Message::Response(_) => continue,
        };
        connection.sender.send(answer)?;
    }
    Err("the client has left without a shutdown request".into())
}

fn capabilities() -> ServerCapabilities {
    let tokens = SemanticTokensOptions {
        legend: SemanticTokensLegend { token_types: LEGEND.into(), token_modifiers: Vec::new() },
        full: Some(SemanticTokensFullOptions::Delta { delta: Some(true) }),
        range: Some(true),
        ..SemanticTokensOptions::default()
    };
    ServerCapabilities {
        position_encoding: Some(PositionEncodingKind::UTF16),
        text_document_sync: Some(TextDocumentSyncKind::INCREMENTAL.into()),
        semantic_tokens_provider: Some(tokens.into()),
        ..ServerCapabilities::default()
    }
}

#[derive(Default)]
struct Server {
    /// The open files, by their URIs.
    files: HashMap<String, File>,
    /// How many requests there have been, which gives each result an id of its own.
    requests: u64,
}

impl Server {
    fn respond(&mut self, Request { id, method, params }: Request) -> Response {
        let (code, message) = match self.answer(&method, params) {
            Ok(Some(result)) => return Response::new_ok(id, result),
            Ok(None) => (ErrorCode::MethodNotFound, format!("this server has no {method}")),
            Err(error) => (ErrorCode::InvalidParams, error.to_string()),
        };
        Response::new_err(id, code as i32, message)
    }

    /// The result of a request, unless its method is unknown.
    fn answer(&mut self, method: &str, params: Value) -> Result<Option<Value>> {
        self.requests += 1;
        let id = self.requests.to_string();
        Ok(Some(match method {
            SemanticTokensFullRequest::METHOD => {
                let params: SemanticTokensParams = from_value(params)?;
                to_value(self.file(&params.text_document.uri)?.tokens(id))?
            }
            SemanticTokensFullDeltaRequest::METHOD => {
                let params: SemanticTokensDeltaParams = from_value(params)?;
                let file = self.file(&params.text_document.uri)?;
                to_value(file.tokens_since(&params.previous_result_id, id))?
            }
            SemanticTokensRangeRequest::METHOD => {
                let params: SemanticTokensRangeParams = from_value(params)?;
                to_value(self.file(&params.text_document.uri)?.tokens_in(params.range))?
            }
            _ => return Ok(None),
        }))
    }

    /// Follows a notification, and gives the diagnostics of the file that it has changed.
    fn take_note(
        &mut self,
        method: &str,
        params: Value,
    ) -> Result<Option<PublishDiagnosticsParams>> {
        let (uri, version) = match method {
            DidOpenTextDocument::METHOD => {
                let DidOpenTextDocumentParams { text_document: opened } = from_value(params)?;
                self.files.insert(opened.uri.as_str().into(), File::new(opened.text));
                (opened.uri, Some(opened.version))
            }
            DidChangeTextDocument::METHOD => {
                let params: DidChangeTextDocumentParams = from_value(params)?;
                let file = self.file(&params.text_document.uri)?;
                params.content_changes.iter().try_for_each(|event| file.edit(event))?;
                (params.text_document.uri, Some(params.text_document.version))
            }
            DidCloseTextDocument::METHOD => {
                let DidCloseTextDocumentParams { text_document: closed } = from_value(params)?;
                self.files.remove(closed.uri.as_str());
                (closed.uri, None)
            }
            _ => return Ok(None),
        };
        let diagnostics = self.files.get(uri.as_str()).map(File::diagnostics).unwrap_or_default();
        Ok(Some(PublishDiagnosticsParams { uri, diagnostics, version }))
    }

    fn file(&mut self, uri: &Uri) -> Result<&mut File> {
        let name = uri.as_str();
        Ok(self.files.get_mut(name).ok_or_else(|| format!("{name} is not open"))?)
    }
}
