//! What every other layer speaks of: the input, spans and positions.

mod position;
mod source;
mod stack;
pub(crate) mod text;
pub mod work;

pub use position::{LineCounter, Position, Unit};
#[cfg(feature = "alloc")]
pub use source::Storage;
pub use source::{Input, Sealed, Source, Span};
pub use stack::Stack;

/// Tells the compiler that the branch that calls this is rare, so that it lays the others out in line.
#[cold]
#[inline]
pub fn rare() {}
