//! What is computed on a finished DFA.
//!
//! Compiling a lexer takes only [`Predecessors`], [`ShortestTexts`] and [`unbounded_overshoot`].
//! The rest explains an automaton to a person, and needs the default feature `analysis`.

mod overshoot;
mod predecessors;
mod shortest;

pub use overshoot::unbounded_overshoot;
pub use predecessors::Predecessors;
pub use shortest::ShortestTexts;
pub(crate) use shortest::obscurity;

#[cfg(feature = "analysis")]
mod elimination;
#[cfg(feature = "analysis")]
mod equivalence;
#[cfg(feature = "analysis")]
mod gaps;
#[cfg(feature = "analysis")]
mod lazy_cut;
#[cfg(feature = "analysis")]
mod overlaps;
#[cfg(feature = "analysis")]
mod retraction;
#[cfg(feature = "analysis")]
mod steps;

#[cfg(feature = "analysis")]
pub use self::{
    elimination::{PatternTooLarge, to_pattern},
    equivalence::shortest_difference,
    gaps::{Gap, gaps},
    lazy_cut::{LazyCut, lazy_cut},
    overlaps::{Overlap, overlaps},
    retraction::{Retraction, retractions},
    steps::{Step, Unit},
};
