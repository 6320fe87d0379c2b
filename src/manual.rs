//! Runs every Rust sample of the manual as a doctest.

#[doc = include_str!("../README.md")]
mod readme {}

#[doc = include_str!("../docs/finder.md")]
mod finder {}

#[doc = include_str!("../docs/tokenize.md")]
mod tokenize {}

#[doc = include_str!("../docs/indentation.md")]
mod indentation {}

#[cfg(feature = "symbols")]
#[doc = include_str!("../docs/symbols.md")]
mod symbols {}
