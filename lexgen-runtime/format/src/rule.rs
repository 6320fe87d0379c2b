//! What a table knows of a rule: its number, its look-ahead assertions and its effects.

use crate::{Closer, SideId, StateId};

/// What to do with a match. There is one for each rule, numbered so that the cheap ones come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Action(pub u32);

impl Action {
    /// The machine cannot tell what matches, so the interpreter must decide.
    pub const STUCK: Self = Self(0xFFFF);
    /// The machine ran out of bytes between two tokens, or inside skipped text.
    pub const END: Self = Self(0xFFFE);
    /// The token's bounds are right, but the keyword hash cannot tell whether it is a keyword.
    pub const CONFIRM: Self = Self(0xFFFD);
    /// No rule matches at the start of the token, as a short scan has shown.
    pub const UNMATCHED: Self = Self(0xFFFC);
}

/// A mode. `Main` is 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ModeId(pub u32);

impl ModeId {
    /// How many modes a lexer may have. The stack of modes keeps each in 16 bits.
    pub const MOST: usize = 1 << 16;
}

/// What a rule does besides giving a token.
#[derive(Clone, Copy, Debug)]
pub struct Effects<Name = &'static str> {
    /// Whether its match is dropped.
    pub skips: bool,
    /// What it does to the mode.
    pub mode_change: Option<ModeChange>,
    /// How it gives back trailing context.
    pub cut: Option<Cut>,
    /// How its token goes on after the match.
    pub closer: Option<Closer<Name>>,
}

/// A change of mode.
#[derive(Clone, Copy, Debug)]
pub enum ModeChange {
    /// Enters a mode, and remembers the current one.
    Push(ModeId),
    /// Returns to the remembered mode.
    Pop,
    /// The same, and does nothing if no mode is remembered.
    PopLenient,
    /// Replaces the current mode.
    Switch(ModeId),
}

/// How to find where a token ends and its trailing context begins.
#[derive(Clone, Copy, Debug)]
pub enum Cut {
    /// The token has this many bytes.
    Keep(usize),
    /// The context has this many bytes.
    GiveBack(usize),
    /// Both vary in length, so each has a start state of its own, from which the cut is searched.
    Search {
        /// The start state of the token.
        token: StateId,
        /// The start state of the context.
        context: StateId,
        /// Whether the shortest token is wanted, and not the longest.
        lazy: bool,
    },
}

/// A rule that has matched, and wins if its look-ahead assertions hold.
#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    /// The rule.
    pub action: Action,
    /// Whether it ends in `$`.
    pub line_end: bool,
    /// The word characters of its `\b`.
    pub word_boundary: Option<CharSetId>,
    /// The characters of its `not_followed_by`.
    pub not_before: Option<CharSetId>,
    /// Its `not_followed_by`, if that is more than a set.
    pub forbidden: Option<Forbidden>,
    /// Whether the input must go on.
    pub not_at_end: bool,
}

/// A pattern that may not match where a token ends.
#[derive(Clone, Copy, Debug)]
pub struct Forbidden {
    /// The table that has the pattern.
    pub table: SideId,
    /// How many bytes of trailing context lie between the token and the end of the match.
    pub back: usize,
}

/// A set, by its place in [`Table::sets`](crate::Table::sets).
#[derive(Clone, Copy, Debug)]
pub struct CharSetId(pub u32);

/// A set of characters, or of bytes.
#[derive(Clone, Copy, Debug)]
pub struct CharSet<Ranges = &'static [u8]> {
    /// A bit for each ASCII member.
    pub ascii: u128,
    /// Whether the members are bytes.
    pub of_bytes: bool,
    /// The ranges of members in rising order, each as [`encode_range`](CharSet::encode_range) gives it.
    pub ranges: Ranges,
}

impl CharSet {
    /// The record of the range `first..=last`.
    pub fn encode_range(first: u32, last: u32) -> [u8; 8] {
        (u64::from(first) | u64::from(last) << 32).to_le_bytes()
    }

    /// Whether the character or byte with the number `code` is a member.
    #[inline]
    pub fn contains(&self, code: u32) -> bool {
        if code < u128::BITS {
            return self.ascii >> code & 1 != 0;
        }
        let first = |range: &[u8; 8]| u64::from_le_bytes(*range) as u32;
        let last = |range: &[u8; 8]| (u64::from_le_bytes(*range) >> 32) as u32;
        let ranges = self.ranges.as_chunks().0;
        let index = ranges.partition_point(|range| last(range) < code);
        ranges.get(index).is_some_and(|range| first(range) <= code)
    }
}
