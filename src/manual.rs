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

#[doc = include_str!("../docs/attributes.md")]
mod attributes {}

#[doc = include_str!("../docs/patterns.md")]
mod patterns {}

#[doc = include_str!("../docs/recipes.md")]
mod recipes {}

#[doc = include_str!("../docs/migrating.md")]
mod migrating {}

#[doc = include_str!("../docs/errors.md")]
mod errors {}

#[doc = include_str!("../docs/parsers.md")]
mod parsers {}

#[doc = include_str!("../docs/streams.md")]
mod streams {}

#[doc = include_str!("../docs/architecture.md")]
mod architecture {}

#[doc = include_str!("../docs/command.md")]
mod command {}
