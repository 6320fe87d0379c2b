//! The data that lexgen's generator writes and its runtime reads, defined once for both.
//!
//! The tables are compiled into the program and never stored, so this crate may change in any release.

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]
#![doc(hidden)]

mod byte_role;
mod closer;
mod context;
mod groups;
mod keywords;
mod rule;
mod table;

pub use byte_role::ByteRole;
pub use closer::{Closer, Heads, SideId};
pub use context::{Previous, Question, Start, StartCondition};
pub use groups::{
    Boundary, Group, Groups, MAX_REGISTERS, TagEdge, TagOperation, TagProgram, TagState, UNSET,
};
pub use keywords::{Key, Keyword, KeywordHash, Keywords};
pub use rule::{
    Action, Candidate, CharSet, CharSetId, Cut, Effects, Forbidden, ModeChange, ModeId,
};
pub use table::{
    Accept, CandidatesId, CharLoop, Column, Recovery, Settings, State, StateId, Table,
};

/// The bytes of the longest character in UTF-8, which is also what `\b` may read.
pub const MAX_CHAR_LEN: usize = 4;
