//! The causes of errors, and their words.

use core::fmt;
use core::num::{ParseFloatError, ParseIntError};

pub(super) const MAIN_MODE: &str = "Main";

/// The cause of an [`Error`](super::Error). Offsets count bytes from the start of the input.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// No rule begins with this character.
    UnexpectedChar(char),
    /// No rule begins with this byte.
    UnexpectedByte(u8),
    /// A rule began here and could not be finished.
    #[non_exhaustive]
    Unterminated {
        /// The rule that got furthest.
        rule: &'static str,
        /// Where it could not go on.
        stopped_at: usize,
        /// What stands there, or `None` at the end of input. A byte is given as the character with its number.
        found: Option<char>,
    },
    /// A rule matched, but its `$`, `\b` or `not_followed_by` did not hold.
    #[non_exhaustive]
    WrongContext {
        /// The rule.
        rule: &'static str,
        /// Where its match ended.
        stopped_at: usize,
        /// What stands there, as in [`Unterminated`](Self::Unterminated).
        found: Option<char>,
    },
    /// A callback returned `None` or `false`.
    #[non_exhaustive]
    Rejected {
        /// The callback's rule.
        rule: &'static str,
    },
    /// The type of a named field refused the text of its group.
    #[non_exhaustive]
    InvalidField {
        /// The field's variant.
        rule: &'static str,
        /// The name of the field and of its group.
        field: &'static str,
    },
    /// A callback failed with this message.
    Message(&'static str),
    /// A callback or a named field failed to parse an integer.
    ParseInt(ParseIntError),
    /// A callback or a named field failed to parse a float.
    ParseFloat(ParseFloatError),
    /// A `pop` with no mode pushed.
    NothingToPop,
    /// A `push` past [`MAX_MODE_DEPTH`](crate::MAX_MODE_DEPTH).
    #[non_exhaustive]
    ModeTooDeep {
        /// How many modes can be pushed.
        limit: usize,
    },
    /// The input ended inside a pushed mode.
    #[non_exhaustive]
    UnclosedMode {
        /// The mode of the innermost `push`, also if a `switch` has replaced it since.
        mode: &'static str,
        /// The start of the token that pushed it.
        entered_at: usize,
    },
    /// A line is indented less than the one before, to a margin that no open block has.
    #[non_exhaustive]
    UnmatchedDedent {
        /// The width of its margin, in columns.
        found: usize,
        /// The nearest narrower margin of an open block.
        outer: usize,
        /// The nearest wider one.
        inner: usize,
    },
    /// The block that a line belongs to depends on the width of a tab, and none is set.
    InconsistentTabs,
    /// A line that would open or close a block begins with a comment, and then has code.
    CodeAfterComment,
    /// The input of an indented language ended inside brackets.
    #[non_exhaustive]
    UnclosedBracket {
        /// The start of the outermost open bracket.
        opened_at: usize,
    },
    /// A parser found another token than it wanted.
    #[non_exhaustive]
    Expected {
        /// What it wanted.
        expected: &'static str,
        /// The token, as [`describe`](crate::Lexer::describe) has it, or "end of input".
        found: &'static str,
    },
    /// The reader beneath a [`Cursor`](crate::Cursor) cannot go on.
    #[cfg(feature = "std")]
    Stream(super::StreamErrorKind),
    /// The input beneath a [`Cursor`](crate::Cursor) failed. `take_io_error` has the whole error.
    #[cfg(feature = "std")]
    Io(std::io::ErrorKind),
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnexpectedChar('\0') => f.write_str(
                "unexpected character '\\0' (is this UTF-16 without a byte-order mark?)",
            ),
            Self::UnexpectedChar(found) => write!(f, "unexpected character {found:?}"),
            Self::UnexpectedByte(found) => write!(f, "unexpected byte '{}'", found.escape_ascii()),
            Self::Unterminated { rule, stopped_at, found } => {
                write!(f, "unterminated {rule}: stopped by {} at byte {stopped_at}", Found(*found))
            }
            Self::WrongContext { rule, stopped_at, found } => {
                write!(f, "{rule} may not be followed by {} at byte {stopped_at}", Found(*found))
            }
            Self::Rejected { rule } => write!(f, "invalid {rule}"),
            Self::InvalidField { rule, field } => write!(f, "invalid {field} in {rule}"),
            Self::Message(message) => f.write_str(message),
            Self::ParseInt(error) => error.fmt(f),
            Self::ParseFloat(error) => error.fmt(f),
            Self::NothingToPop => f.write_str("this closes a mode, but none is open"),
            Self::ModeTooDeep { limit } => write!(f, "modes nest deeper than the limit of {limit}"),
            // `Main` is pushed for code within something else, and its name would explain nothing.
            Self::UnclosedMode { mode: MAIN_MODE, entered_at } => {
                write!(f, "the input ends before what was opened at byte {entered_at} is closed")
            }
            Self::UnclosedMode { mode, entered_at } => {
                write!(f, "the input ends inside the {mode} that was opened at byte {entered_at}")
            }
            Self::UnmatchedDedent { found, outer, inner } => write!(
                f,
                "an indentation of {found} matches no open block; the nearest have {outer} and {inner}"
            ),
            Self::Expected { expected, found } => write!(f, "expected {expected}, found {found}"),
            #[cfg(feature = "std")]
            Self::Stream(fault) => fault.fmt(f),
            #[cfg(feature = "std")]
            Self::Io(kind) => write!(f, "cannot read the input: {kind}"),
            Self::InconsistentTabs => f.write_str(
                "tabs and spaces are mixed so that this line's block depends on the width of a tab",
            ),
            Self::CodeAfterComment => f.write_str(
                "a line that changes the indentation may not begin with a comment; \
                 put the comment on a line of its own",
            ),
            Self::UnclosedBracket { opened_at } => {
                write!(f, "the input ends inside the bracket that was opened at byte {opened_at}")
            }
        }
    }
}

struct Found(Option<char>);

impl fmt::Display for Found {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Some(character) => write!(f, "{character:?}"),
            None => f.write_str("the end of input"),
        }
    }
}
