//! Minimum-distance repairs: the fewest edits that make unmatched text a token.
//!
//! `stretch` decides which text is to be repaired, and `search` walks it on the DFA.
//! Their functions are all `#[inline]`, so that only a program that asks for repairs compiles them.

mod characters;
mod search;
mod stretch;

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Write};

use self::stretch::Stretch;
use super::Error;
use crate::base::{Input, Span};

/// How many characters a message shows at each end of a long repair.
const SHOWN: usize = 20;

/// Text that would be a token, to stand in place of text that is none. Made by [`Error::repairs`].
///
/// It displays as a suggestion: ``did you mean `while`?``
#[derive(Clone, PartialEq, Eq)]
pub struct Repair {
    bytes: Vec<u8>,
    span: Span,
    rule: &'static str,
    edits: usize,
}

impl Repair {
    /// The repaired text. For byte input that is not UTF-8, use [`bytes`](Self::bytes).
    #[inline]
    pub fn text(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(&self.bytes)
    }

    /// The repaired text, as bytes.
    #[inline]
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The bytes of the input that it replaces. They begin where the error does.
    #[inline]
    pub fn span(&self) -> Span {
        self.span.clone()
    }

    /// The rule that matches the repaired text.
    #[inline]
    pub fn rule(&self) -> &'static str {
        self.rule
    }

    /// How many edits it takes: one or two.
    #[inline]
    pub fn edits(&self) -> usize {
        self.edits
    }
}

/// The repairs for `error`, given the part of the input that is in memory.
#[inline]
pub(crate) fn repairs(error: &Error, input: Input<'_>) -> Vec<Repair> {
    Stretch::new(error, input).map_or_else(Vec::new, |stretch| search::repairs(&stretch))
}

/// The input that the repairs for `error` may yet depend on, up to the first line break in it.
#[cfg(feature = "std")]
#[inline]
pub(crate) fn look_ahead(error: &Error, input: Input<'_>) -> Span {
    Stretch::new(error, input).map_or(0..0, |stretch| stretch.look_ahead())
}

impl fmt::Debug for Repair {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Repair")
            .field("text", &self.text())
            .field("span", &self.span)
            .field("rule", &self.rule)
            .field("edits", &self.edits)
            .finish()
    }
}

impl fmt::Display for Repair {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match str::from_utf8(&self.bytes) {
            Ok(text) => Cow::Borrowed(text),
            Err(_) => Cow::Owned(alloc::format!("{}", self.bytes.escape_ascii())),
        };
        let elided = SHOWN..text.chars().count().saturating_sub(SHOWN);
        f.write_str("did you mean `")?;
        for (index, character) in text.chars().enumerate() {
            match elided.contains(&index) {
                true if index == elided.start => f.write_char('…')?,
                true => {}
                false if character.is_control() => write!(f, "{}", character.escape_debug())?,
                false => f.write_char(character)?,
            }
        }
        f.write_str("`?")
    }
}
