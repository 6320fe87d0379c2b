//! Readers and streams against the scanner, however their input is cut.
//!
//! `LEXGEN_EFFORT=20` tries twenty times as many inputs and grammars.

mod callbacks;
mod closers;
mod cuts;
mod encodings;
mod language;
mod limits;
mod located;
mod modes;
mod promptness;
mod scripted;
