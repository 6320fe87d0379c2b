//! The pieces from which the derive builds its fast paths. `docs/performance.md` explains each.

mod block;
#[cfg(feature = "simd")]
mod filter;
mod keywords;
mod repeats;
#[cfg(feature = "simd")]
mod vector;

pub use block::BlockHolder;
pub(crate) use block::{Block, BlockBytes, NO_BLOCK};
#[cfg(feature = "simd")]
pub use filter::{BlockFilter, ByteRole, scan_filtered};
pub use keywords::{Keyword, KeywordHash, Keywords};
pub use repeats::pass_repeats;
#[cfg(feature = "simd")]
pub use vector::{Lanes, Vector};

/// Tells the compiler that the branch that calls this is rare, so that it lays the others out in line.
#[cold]
#[inline]
pub fn rare() {}
