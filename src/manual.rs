//! Runs every Rust sample of the manual as a doctest.

#[doc = include_str!("../README.md")]
mod readme {}
