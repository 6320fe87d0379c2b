//! Errors as `miette` diagnostics.

use std::boxed::Box;
use std::string::{String, ToString};
use std::{fmt, format, vec};

use miette::{LabeledSpan, SourceCode};

use super::kind::MAIN_MODE;
use super::snippets::Snippets;
use super::{Error, ErrorKind, Repair};

type Labels<'a> = Option<Box<dyn Iterator<Item = LabeledSpan> + 'a>>;
type Help<'a> = Option<Box<dyn fmt::Display + 'a>>;

/// An [`Error`] with its source, and its best repair as help. Made by [`Error::diagnostic`].
#[derive(Clone, Debug)]
pub struct Diagnostic(Box<Parts>);

#[derive(Clone, Debug)]
struct Parts {
    error: Error,
    /// `None` if the source that was given is too short to be that of the error.
    source: Option<Snippets>,
    repair: Option<Repair>,
}

/// What can be advised without the source.
fn advice(error: &Error) -> Option<String> {
    Some(match error.kind() {
        ErrorKind::UnexpectedChar(_) | ErrorKind::UnexpectedByte(_) => {
            "no token begins with this; remove or replace it".into()
        }
        ErrorKind::Unterminated { rule, .. } => {
            format!("complete the {rule}, or remove its start")
        }
        ErrorKind::WrongContext { rule, .. } => format!("change what follows the {rule}"),
        ErrorKind::NothingToPop => "remove this, or add what it should close".into(),
        ErrorKind::UnclosedMode { mode: MAIN_MODE, .. } => "close what was opened".into(),
        ErrorKind::UnclosedMode { mode, .. } => format!("close the {mode}"),
        ErrorKind::UnclosedBracket { .. } => "close the bracket".into(),
        _ => return None,
    })
}

impl miette::Diagnostic for Error {
    fn labels(&self) -> Labels<'_> {
        let here = |text: String| LabeledSpan::new_primary_with_span(Some(text), self.span());
        let there = |text: &str, at: usize| LabeledSpan::at_offset(at, text);
        let labels = match *self.kind() {
            ErrorKind::UnexpectedChar(_) | ErrorKind::UnexpectedByte(_) => {
                vec![here("not a token".into())]
            }
            ErrorKind::Unterminated { rule, stopped_at, .. }
            | ErrorKind::WrongContext { rule, stopped_at, .. } => {
                let start = here(format!("{rule} begins here"));
                // Under `recover = run`, the span may already show that place.
                let stop =
                    (stopped_at >= self.span().end).then(|| there("and stops here", stopped_at));
                [start].into_iter().chain(stop).collect()
            }
            ErrorKind::UnclosedMode { entered_at: at, .. }
            | ErrorKind::UnclosedBracket { opened_at: at } => {
                vec![there("opened here", at), here("never closed".into())]
            }
            ErrorKind::Expected { expected, .. } => vec![here(format!("expected {expected}"))],
            _ => vec![here("here".into())],
        };
        Some(Box::new(labels.into_iter()))
    }

    fn help(&self) -> Help<'_> {
        Some(Box::new(advice(self)?))
    }
}

impl Diagnostic {
    pub(super) fn new(error: &Error, name: &str, source: &[u8]) -> Self {
        let repair = error.repairs(source).into_iter().next();
        let labels = miette::Diagnostic::labels(error).into_iter().flatten();
        let spans = labels.map(|label| label.offset()..label.offset() + label.len());
        let source = Snippets::new(name, source, spans.collect());
        Self(Box::new(Parts { error: error.clone(), source, repair }))
    }

    /// The error.
    pub fn error(&self) -> &Error {
        &self.0.error
    }
}

impl miette::Diagnostic for Diagnostic {
    fn labels(&self) -> Labels<'_> {
        // Where a snippet begins in mid-line, a renderer may count columns from there.
        let with_column = |mut label: LabeledSpan| {
            let column = self.0.source.as_ref().and_then(|it| it.hidden_column(label.offset()));
            if let (Some(text), Some(column)) = (label.label(), column) {
                label.set_label(Some(format!("{text} (column {column})")));
            }
            label
        };
        Some(Box::new(self.error().labels()?.map(with_column)))
    }

    fn help(&self) -> Help<'_> {
        Some(Box::new(
            self.0.repair.as_ref().map(Repair::to_string).or_else(|| advice(self.error()))?,
        ))
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(self.0.source.as_ref()?)
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.error().kind().fmt(f)
    }
}

impl core::error::Error for Diagnostic {}
