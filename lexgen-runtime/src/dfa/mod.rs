//! Running the DFA: the parts of the generated machine, and the interpreter of the table.
//!
//! This layer finds matches. What a match or its absence means is for the driver to say.

mod assertions;
mod closer;
mod context;
mod filter;
mod groups;
mod interpreter;
mod lookahead;
mod machine;
mod memo;
mod trailing;
mod two_way;
mod vector;

pub use assertions::first_allowed;
pub(crate) use closer::{CloserSearch, NotFound};
pub use context::answer;
pub(crate) use context::{can_start, start_state};
pub use filter::{BlockBytes, BlockFilter, BlockHolder, NO_BLOCK, scan_filtered};
pub use groups::{find_groups, group_span};
pub(crate) use interpreter::Scan;
#[cfg(feature = "alloc")]
pub(crate) use interpreter::accepted;
pub use interpreter::scan_table;
pub(crate) use lookahead::Lookahead;
#[cfg(feature = "alloc")]
pub(crate) use lookahead::Overshoot;
pub use machine::{Bounds, Found, pass_repeats};
pub use memo::{CARRIED_SCANS, FailedScan};
pub(crate) use memo::{Configuration, FailureMemo};
pub(crate) use trailing::token_len;
pub use vector::{HAS_VECTORS, Lanes, Vector};
