//! What is computed on a finished DFA.

mod elimination;
mod equivalence;
mod gaps;
mod overlaps;
mod overshoot;
mod predecessors;
mod retraction;
mod shortest;
mod steps;

pub use elimination::{PatternTooLarge, to_pattern};
pub use equivalence::shortest_difference;
pub use gaps::{Gap, gaps};
pub use overlaps::{Overlap, overlaps};
pub use overshoot::unbounded_overshoot;
pub use predecessors::Predecessors;
pub use retraction::{Retraction, retractions};
pub use shortest::ShortestTexts;
pub(crate) use shortest::obscurity;
pub use steps::{Step, Unit};
