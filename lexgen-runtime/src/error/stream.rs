//! Why a stream cannot go on.

use core::fmt;

use crate::base::Position;

/// A fault that stops a stream, unlike a lexical [`Error`](crate::Error). It is returned on every later call.
///
/// A `Reader` wraps it in an `io::Error` of the kind `InvalidData`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StreamError {
    pub(crate) kind: StreamErrorKind,
    pub(crate) offset: usize,
    pub(crate) position: Position,
}

/// The cause of a [`StreamError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StreamErrorKind {
    /// The input is not valid text.
    Encoding(EncodingFault),
    /// Deciding one token took more bytes than the limit. Raising the limit lets the stream go on.
    #[non_exhaustive]
    TokenTooLong {
        /// The limit, in bytes.
        limit: usize,
    },
    /// A callback needed input that the stream cannot give it, and did not use
    /// [`read_ahead`](crate::Scanner::read_ahead).
    #[non_exhaustive]
    CallbackCutOff {
        /// The callback's rule.
        rule: &'static str,
    },
    /// The input is longer than a `usize` can count, which on a 32-bit target is about 4 GiB.
    InputTooLong,
}

/// The likely reason why input is not valid text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EncodingFault {
    /// This byte is not UTF-8, as in Windows-1252 or Shift JIS.
    LegacyCodePage(u8),
    /// Not UTF-8, with zero bytes near.
    Utf16WithoutMark,
    /// The input begins with the byte-order mark of UTF-32.
    Utf32,
    /// UTF-16 with half of a surrogate pair.
    LoneSurrogate,
    /// The input ends inside a character.
    Truncated,
}

impl StreamError {
    /// The cause.
    pub fn kind(&self) -> &StreamErrorKind {
        &self.kind
    }

    /// The offset of the token, or for an encoding fault that of the bad byte in the undecoded input.
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// The line and column of the same place.
    pub fn position(&self) -> Position {
        self.position
    }
}

impl fmt::Display for StreamError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Position { line, column } = self.position;
        write!(f, "at byte {} (line {line}, column {column}): {}", self.offset, self.kind)
    }
}

impl core::error::Error for StreamError {}

impl fmt::Display for StreamErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Encoding(fault) => fault.fmt(f),
            Self::TokenTooLong { limit } => write!(
                f,
                "this token is longer than the limit of {limit} bytes; it may be unterminated, \
                 or `set_token_limit` can raise the limit"
            ),
            Self::CallbackCutOff { rule } => write!(
                f,
                "the callback of {rule} reads input that the stream does not hold; \
                 make it ask with `read_ahead` instead of using `remainder`, `source` or a blind `bump`"
            ),
            Self::InputTooLong => write!(
                f,
                "the input is too long for offsets of {} bits; split it, or build for a 64-bit target",
                usize::BITS
            ),
        }
    }
}

impl fmt::Display for EncodingFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::LegacyCodePage(byte) => write!(
                f,
                "byte 0x{byte:02X} is not valid UTF-8; the input is probably in a legacy code page \
                 such as Windows-1252, so convert it to UTF-8"
            ),
            Self::Utf16WithoutMark => f.write_str(
                "not valid UTF-8; the input is probably UTF-16 without a byte-order mark, \
                 so add one or convert it to UTF-8",
            ),
            Self::Utf32 => {
                f.write_str("the input is UTF-32, not UTF-8 or UTF-16, so convert it to UTF-8")
            }
            Self::LoneSurrogate => f.write_str("not valid UTF-16: half of a surrogate pair"),
            Self::Truncated => f.write_str(
                "the input ends inside a character: it is cut short, \
                 or is in a legacy code page and not UTF-8",
            ),
        }
    }
}

#[cfg(feature = "std")]
impl From<StreamError> for std::io::Error {
    fn from(error: StreamError) -> Self {
        Self::new(std::io::ErrorKind::InvalidData, error)
    }
}
