//! The token step, which every front end takes, and the state that it works on.
//!
//! The generated [`Machine`] lexes the tokens that need no thought. What it cannot decide goes to
//! `resolve`, the one place that holds the matching rules.

mod fault;
mod machine;
mod matched;
mod modes;
mod rerun;
mod resolve;
mod shortcuts;
#[cfg(feature = "alloc")]
mod snapshot;
mod state;
mod step;

pub(crate) use fault::Fault;
pub use machine::Machine;
pub use matched::{Body, Matched, Room};
pub use modes::{Frame, MAX_MODE_DEPTH, Mode};
#[cfg(feature = "alloc")]
pub(crate) use rerun::{Need, Rerun};
#[cfg(feature = "alloc")]
pub(crate) use resolve::Suspended;
#[cfg(feature = "alloc")]
pub(crate) use snapshot::SavedState;
pub(crate) use state::State;
pub(crate) use step::{Event, FrontEnd, Halt, step};
