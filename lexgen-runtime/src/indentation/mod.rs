//! Indent, dedent and newline tokens, for languages whose blocks are set off by indentation.
//!
//! A line's margin is measured in the input ahead, before its first token is lexed. So no token is
//! ever held back, which a token that borrows from a stream's buffer could not be.

mod levels;
mod margin;
mod offside;
mod scanner;

use core::ops::{Deref, DerefMut};

pub(crate) use self::offside::Offside;
use crate::Span;

/// How the tokens of a language take part in its indentation. It gives a lexer `indented()`.
///
/// ```
/// # use lexgen::{Layout, Role};
/// # enum Token { Indent, Dedent, Newline, Open, Close }
/// impl Layout for Token {
///     const NEWLINE: Self = Self::Newline;
///     const INDENT: Self = Self::Indent;
///     const DEDENT: Self = Self::Dedent;
///     const COMMENTS: &'static [&'static str] = &["#"];
///
///     fn role(&self) -> Role {
///         match self {
///             Self::Open => Role::Open,
///             Self::Close => Role::Close,
///             _ => Role::Code,
///         }
///     }
/// }
/// ```
pub trait Layout: Sized {
    /// The variant that the lexer gives for a line break, as by `#[regex(r"\r\n?|\n")]`.
    const NEWLINE: Self;
    /// The token that opens a block. It needs no rule.
    const INDENT: Self;
    /// The token that closes a block. It needs no rule.
    const DEDENT: Self;
    /// The texts that begin a comment. A line that begins with one is blank, whatever its margin.
    const COMMENTS: &'static [&'static str];

    /// What this token is to indentation. By default there are no brackets, and comments are skipped.
    fn role(&self) -> Role {
        Role::Code
    }
}

/// What a token is to indentation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// An ordinary token.
    Code,
    /// An opening bracket. Until it is closed, line breaks and margins mean nothing.
    Open,
    /// A closing bracket.
    Close,
    /// A comment or a blank that is kept as a token. It leaves a blank line blank.
    Comment,
}

/// A scanner, stream or reader that also gives the tokens of a [`Layout`], made by its `indented()`.
///
/// A line of code ends with one newline token, also the last line; blank lines give none.
/// Every indent has its dedent, also after an error. All of them come before an `#[end]` token.
///
/// It derefs to the lexer inside, for its extras and its mode. Take tokens only from the adaptor.
#[derive(Clone, Debug)]
pub struct Indented<L> {
    pub(crate) lexer: L,
    pub(crate) offside: Offside,
}

impl<L> Indented<L> {
    /// Makes a tab move to the next multiple of `width` columns.
    ///
    /// Without this a tab has no agreed width, so a line whose block would depend on that width is
    /// an [`InconsistentTabs`](crate::ErrorKind::InconsistentTabs), as in Python 3.
    ///
    /// # Panics
    /// If `width` is 0.
    #[must_use]
    #[track_caller]
    pub fn tab_width(mut self, width: usize) -> Self {
        assert!(width > 0, "a tab must be at least one column wide");
        self.offside.fix_tab_width(width);
        self
    }

    /// The bytes that the current token covers, counted from the start of the input.
    ///
    /// An indent covers the margin of its line. A dedent is empty, at the end of the margin.
    pub fn span(&self) -> Span {
        self.offside.span.clone()
    }

    /// Whether the input has ended, so that the current token is one of those that close it.
    pub fn at_end(&self) -> bool {
        self.offside.has_ended()
    }

    /// The lexer inside.
    pub fn into_inner(self) -> L {
        self.lexer
    }
}

impl<L> Deref for Indented<L> {
    type Target = L;

    fn deref(&self) -> &L {
        &self.lexer
    }
}

impl<L> DerefMut for Indented<L> {
    fn deref_mut(&mut self) -> &mut L {
        &mut self.lexer
    }
}
