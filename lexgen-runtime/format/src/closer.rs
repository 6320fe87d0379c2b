//! Closers, and the small tables that stand beside a lexer's own.

use crate::{Action, ModeId};

/// A table, by its place in [`Table::sides`](crate::Table::sides).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SideId(pub u32);

/// How to find the end of a token whose rule has `until`.
#[derive(Clone, Copy, Debug)]
pub struct Closer<Name = &'static str> {
    /// The table that has its patterns, each in the mode that a constant here names.
    pub table: SideId,
    /// How a match in [`PLAIN`](Self::PLAIN) can begin.
    pub heads: Heads,
    /// The opener's group whose text it repeats.
    pub tag: Option<Name>,
    /// The place of `body` among the rule's groups, if that is asked for.
    pub body: Option<u32>,
}

/// The ways in which a match can begin, for a vector search. A list may repeat some to fill its places.
#[derive(Clone, Copy, Debug)]
pub enum Heads {
    /// One of these pairs of bytes.
    Pairs([[u8; 2]; 2]),
    /// One of these bytes.
    Bytes([[u8; 1]; 4]),
    /// Too many to list.
    Any,
}

impl Closer {
    /// The closer less its tag, and for a nested rule the opener too.
    pub const PLAIN: ModeId = ModeId(0);
    /// What stands before the tag, read backwards.
    pub const REVERSED_PREFIX: ModeId = ModeId(1);
    /// What stands after the tag.
    pub const SUFFIX: ModeId = ModeId(2);
    /// The action of a further opener.
    pub const OPENS: Action = Action(1);
}
