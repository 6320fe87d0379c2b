//! Why a pattern was refused, in a lexer author's terms.

use std::fmt;
use std::ops::Range;

use regex_syntax::{ast, hir};

use crate::limits;

/// A pattern that cannot be used.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PatternError {
    /// What is wrong, and how to mend it where that is known.
    pub message: String,
    /// The bytes of the pattern that are at fault, if the fault has a place.
    pub place: Option<Range<usize>>,
}

impl PatternError {
    /// An error at a `place` in a pattern.
    pub fn at(message: String, place: Range<usize>) -> Self {
        Self { message, place: Some(place) }
    }

    pub(super) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), place: None }
    }

    pub(super) fn not_utf8() -> Self {
        Self::new(
            "this can match bytes that are not UTF-8; \
             to lex bytes, add `#[lexer(utf8 = false)]` to the enum",
        )
    }

    pub(super) fn look_around() -> Self {
        Self::new(
            "look-around cannot stand inside a pattern; \
             use the option `followed_by = \"..\"` or `not_followed_by = \"..\"`, \
             `^`, `\\A` or `\\b` at the very start, or `$` or `\\b` at the very end",
        )
    }

    fn look_behind() -> Self {
        Self::new(
            "a look-behind cannot stand inside a pattern; \
             use the option `preceded_by = \"..\"` or `not_preceded_by = \"..\"` for the character \
             before the token, or `after(..)` or `not_after(..)` for the token before it",
        )
    }

    pub(super) fn from_syntax(error: &regex_syntax::Error) -> Self {
        let (unplaced, span) = match error {
            regex_syntax::Error::Parse(error) => (Self::from_ast(error), error.span()),
            regex_syntax::Error::Translate(error) => (Self::from_hir(error.kind()), error.span()),
            other => return Self::new(other.to_string()),
        };
        Self { place: unplaced.place.or(Some(span.start.offset..span.end.offset)), ..unplaced }
    }

    /// The same, with no advice on lexgen's attributes.
    pub(super) fn in_plain_words(error: &regex_syntax::Error) -> Self {
        let message = match error {
            regex_syntax::Error::Parse(error) => error.kind().to_string(),
            regex_syntax::Error::Translate(error) => error.kind().to_string(),
            other => other.to_string(),
        };
        Self { message, ..Self::from_syntax(error) }
    }

    fn from_ast(error: &ast::Error) -> Self {
        let marked = &error.pattern()[error.span().start.offset..error.span().end.offset];
        // The parser knows only `\1` and the like as backreferences.
        let is_named = error.pattern()[error.span().start.offset..].starts_with("\\k<");
        match if is_named { &ast::ErrorKind::UnsupportedBackreference } else { error.kind() } {
            ast::ErrorKind::UnsupportedLookAround if marked.contains("?<") => Self::look_behind(),
            ast::ErrorKind::UnsupportedLookAround => Self::look_around(),
            kind @ ast::ErrorKind::ClassUnclosed => match bracket_in_class(error.pattern()) {
                Some(at) => Self::at(
                    format!("{kind}: inside a class, `[` opens another one; escape it as `\\[`"),
                    at..at + 1,
                ),
                None => Self::new(kind.to_string()),
            },
            ast::ErrorKind::UnsupportedBackreference => Self::new(
                "backreferences are not supported inside a pattern; \
                 repeat a named group in a closer, as in `until = r\"\\k<name>\"`, \
                 or let a callback find the closer with `read_ahead`",
            ),
            ast::ErrorKind::NestLimitExceeded(_) => Self::new(format!(
                "the pattern nests deeper than the limit of {} levels",
                limits::NESTING
            )),
            other => Self::new(other.to_string()),
        }
    }

    fn from_hir(kind: &hir::ErrorKind) -> Self {
        match kind {
            hir::ErrorKind::InvalidUtf8 => Self::not_utf8(),
            other => Self::new(other.to_string()),
        }
    }
}

/// The offset of a `[` inside a class that seems meant as itself, as other dialects would read it.
fn bracket_in_class(pattern: &str) -> Option<usize> {
    let is_unclosed = |text: &str| {
        let parsed = ast::parse::Parser::new().parse(text);
        parsed.is_err_and(|error| *error.kind() == ast::ErrorKind::ClassUnclosed)
    };
    let is_culprit = |&at: &usize| {
        let (before, rest) = pattern.split_at(at);
        let closes =
            |(end, _): (usize, &str)| !is_unclosed(&format!("{before}\\{}", &rest[..=end]));
        let is_nested_class =
            rest.starts_with("[:") || before.ends_with("&&") || before.ends_with("--");
        !is_nested_class && is_unclosed(before) && rest.match_indices(']').take(2).any(closes)
    };
    pattern.match_indices('[').map(|(at, _)| at).find(is_culprit)
}

impl fmt::Display for PatternError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for PatternError {}
