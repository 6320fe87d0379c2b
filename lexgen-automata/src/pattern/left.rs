//! Left context: what a pattern asks of the text before its token.
//!
//! It stays outside the automata. A lexer tests it where a token begins, and chooses a start state.

use regex_syntax::hir::{Hir, Look};

use super::look::{self, Side};
use super::{CharSet, Pattern, PatternError, Syntax, parse_hir};

/// A condition on the place where a token begins, besides `^`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LookBehind {
    /// `\A`: the input begins here, or only a byte-order mark comes before.
    InputStart,
    /// `\b`: of the characters before and after, exactly one is in this set.
    WordBoundary(CharSet),
    /// `preceded_by`: there is a character before, and it is in this set.
    Preceded(CharSet),
    /// `not_preceded_by`: the character before, if any, is not in this set.
    NotPreceded(CharSet),
}

impl Pattern {
    /// As [`parse`](Self::parse), but the pattern may also begin with `\A` or `\b`.
    ///
    /// No automaton tests those. The caller leaves the rule out of a start where its
    /// [`look_behind`](Self::look_behind) does not hold.
    pub fn parse_anchored(text: &str, syntax: Syntax) -> Result<Self, PatternError> {
        let pattern = Self::with_left_anchors(parse_hir(text, syntax)?).with_guard()?;
        pattern.stop()?;
        Ok(pattern)
    }

    /// Requires a character of the class `text` right before the token.
    pub fn preceded_by(mut self, text: &str, syntax: Syntax) -> Result<Self, PatternError> {
        self.look_behind.push(LookBehind::Preceded(class("preceded_by", text, syntax)?));
        Ok(self)
    }

    /// Forbids the characters of the class `text` right before the token.
    pub fn not_preceded_by(mut self, text: &str, syntax: Syntax) -> Result<Self, PatternError> {
        self.look_behind.push(LookBehind::NotPreceded(class("not_preceded_by", text, syntax)?));
        Ok(self)
    }

    /// What must hold where a token begins, besides [`at_line_start`](Self::at_line_start).
    pub fn look_behind(&self) -> &[LookBehind] {
        &self.look_behind
    }

    /// Takes the assertions off the start of `hir`. Any others are still in the body.
    pub(super) fn with_left_anchors(hir: Hir) -> Self {
        let mut pattern = Self::of_body(hir);
        loop {
            let strip = |looks: &[Look]| look::strip(&pattern.body, Side::Start, looks);
            let word = |unicode: bool| LookBehind::WordBoundary(CharSet::word_characters(unicode));
            pattern.body = if let Some(rest) = strip(&[Look::StartLF, Look::StartCRLF]) {
                pattern.at_line_start = true;
                rest
            } else if let Some(rest) = strip(&[Look::Start]) {
                pattern.look_behind.push(LookBehind::InputStart);
                rest
            } else if let Some(rest) = strip(&[Look::WordUnicode]) {
                pattern.look_behind.push(word(true));
                rest
            } else if let Some(rest) = strip(&[Look::WordAscii]) {
                pattern.look_behind.push(word(false));
                rest
            } else {
                return pattern;
            };
        }
    }

    /// Takes the assertions off the end of the body, and refuses any that are left.
    pub(super) fn with_guard(self) -> Result<Self, PatternError> {
        let (body, guard) = look::strip_guard(self.body);
        look::refuse_assertions(&body)?;
        Ok(Self { body, guard, ..self })
    }
}

fn class(option: &str, text: &str, syntax: Syntax) -> Result<CharSet, PatternError> {
    CharSet::of_one_character(&parse_hir(text, syntax)?).ok_or_else(|| {
        PatternError::new(format!(
            "`{option}` looks at one character, so it takes a class such as `[a-z]`; \
             `after(..)` and `not_after(..)` look at the previous token"
        ))
    })
}
