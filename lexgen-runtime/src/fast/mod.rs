//! The pieces from which the derive builds its fast paths. `docs/performance.md` explains each.

mod block;
#[cfg(feature = "simd")]
mod filter;
mod keywords;
#[cfg(feature = "simd")]
mod vector;

pub(crate) use block::Block;
#[cfg(feature = "simd")]
pub use filter::{BlockFilter, ByteRole, scan_filtered};
pub use keywords::{Keyword, KeywordHash, Keywords};
#[cfg(feature = "simd")]
pub use vector::{Lanes, Vector};
