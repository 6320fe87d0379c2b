//! Left context: the questions by which a token's start state is chosen.

use crate::{CharSetId, ModeId, StateId};

/// The previous token, as far as rules ask. Variants that no `after` or `not_after` tells apart share one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Previous(pub u8);

impl Previous {
    /// No token, an error, or a variant that no rule names.
    pub const NONE: Self = Self(0);
    /// How many there can be. [`Question::After`] has a bit for each.
    pub const MOST: usize = u64::BITS as usize;
}

/// What a lexer knows of the tokens so far that decides which rules compete next.
#[derive(Clone, Copy, Debug, Default)]
pub struct StartCondition {
    /// The current mode.
    pub mode: ModeId,
    /// The last token that was not trivia.
    pub previous: Previous,
}

/// A decision tree, whose leaves are the start states of a mode.
#[derive(Clone, Copy, Debug)]
pub enum Start {
    /// The token begins in this state.
    State(StateId),
    /// The first branch is for the answer no, and the second for yes.
    Ask(Question, &'static [Start; 2]),
}

/// A question about the place where a token begins.
#[derive(Clone, Copy, Debug)]
pub enum Question {
    /// Whether `^` holds.
    LineStart,
    /// Whether `\A` holds.
    InputStart,
    /// Whether `\b` holds, for these word characters.
    WordBoundary(CharSetId),
    /// Whether the character before is in this set.
    Preceded(CharSetId),
    /// Whether the bit of the [`Previous`] token is set here.
    After(u64),
}
