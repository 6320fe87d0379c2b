//! Lexical errors as the driver finds them. They are put into words only for a lexer that wants that.

use lexgen_format::{Accept, Action, StartCondition, StateId, Table};

use super::Frame;
use crate::base::text::{first_char, is_continuation};
use crate::base::{Input, Span};
use crate::dfa::{Configuration, start_state};
use crate::error::{Error, ErrorKind};

/// What is wrong with the current token.
#[derive(Clone, Copy)]
pub(crate) enum Fault {
    /// The scan from its start matched nothing, and ended at `stop`.
    Unmatched {
        start_state: StateId,
        stop: Configuration,
    },
    /// The machine found no match under this condition. Its scan was short, and is repeated to explain that.
    ShortScan(StartCondition),
    /// This action's opener has no closer.
    NoCloser(Action),
    /// The callback of this action refused it.
    Rejected(Action),
    NothingToPop,
    ModeTooDeep {
        limit: usize,
    },
    UnclosedMode(Frame),
}

impl Fault {
    /// The error for this fault in the token at `span`.
    #[inline(never)]
    pub(super) fn explain(self, table: &'static Table, input: Input<'_>, span: Span) -> Error {
        let start = span.start - input.base;
        let unmatched = |state: StateId, stop: Configuration| {
            Error::unmatched(why_unmatched(table, input, start, stop), span.clone(), table, state)
        };
        let kind = match self {
            Self::Unmatched { start_state, stop } => return unmatched(start_state, stop),
            Self::ShortScan(condition) => {
                let first = start_state(table, condition, input.bytes, start);
                let (state, read) = table.follow(first, &input.bytes[start..]);
                return unmatched(first, Configuration { state, at: start + read });
            }
            Self::NoCloser(action) => ErrorKind::Unterminated {
                rule: table.rule_name(action),
                stopped_at: span.end,
                found: None,
            },
            Self::Rejected(action) => ErrorKind::Rejected { rule: table.rule_name(action) },
            Self::NothingToPop => ErrorKind::NothingToPop,
            Self::ModeTooDeep { limit } => ErrorKind::ModeTooDeep { limit },
            Self::UnclosedMode(frame) => ErrorKind::UnclosedMode {
                mode: table.mode_name(frame.opened()),
                entered_at: frame.entered_at,
            },
        };
        Error::new(kind, span)
    }
}

/// Why the scan from `start` to `stop` matched nothing.
#[inline]
fn why_unmatched(table: &Table, input: Input<'_>, start: usize, stop: Configuration) -> ErrorKind {
    let (bytes, is_text) = (input.bytes, table.settings.is_text);
    let mut stopped_at = stop.at;
    while is_text && bytes.get(stopped_at).is_some_and(|&byte| is_continuation(byte)) {
        stopped_at -= 1;
    }
    let rest = &bytes[stopped_at..];
    let found = if is_text { first_char(rest) } else { rest.first().copied().map(char::from) };
    if stopped_at == start {
        let character = found.filter(|_| is_text);
        return character.map_or(ErrorKind::UnexpectedByte(rest[0]), ErrorKind::UnexpectedChar);
    }

    let state = table.state(stop.state);
    let (rule, stopped_at) = (table.rule_name(state.nearest_rule), input.base + stopped_at);
    match state.accept {
        Accept::Conditional(_) => ErrorKind::WrongContext { rule, stopped_at, found },
        _ => ErrorKind::Unterminated { rule, stopped_at, found },
    }
}
