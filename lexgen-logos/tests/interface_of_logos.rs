//! Runs the tests of the interface on logos 0.16.2 itself, which shows that their expected values are right.

extern crate real_logos as logos;

#[path = "interface.rs"]
mod interface;
