//! What is computed on a finished DFA.

mod overshoot;
mod predecessors;
mod shortest;

pub use overshoot::unbounded_overshoot;
pub use predecessors::Predecessors;
pub use shortest::ShortestTexts;
