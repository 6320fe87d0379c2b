//! What whole languages need: indentation, a symbol table, and the examples that use them.

#![cfg(feature = "std")]

mod continuation;
mod examples;
mod indentation;
#[cfg(feature = "symbols")]
mod symbols;

#[path = "../../examples/fortran/fortran.rs"]
mod fortran;
#[path = "../../examples/javascript/javascript.rs"]
mod javascript;
#[path = "../../examples/common/listing.rs"]
#[expect(dead_code, reason = "`run` reads the command line")]
mod listing;
#[path = "../../examples/log/log.rs"]
mod log;
#[cfg(feature = "symbols")]
#[path = "../../examples/symbols/symbols.rs"]
mod pl1;
#[path = "../../examples/python/python.rs"]
mod python;
#[path = "../../examples/rust/rust.rs"]
mod rust;
#[path = "../../examples/template/template.rs"]
mod template;

use std::io::{self, Read};

/// Input that arrives a few bytes at a time.
struct Trickle<'a> {
    bytes: &'a [u8],
    step: usize,
}

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.step.min(buffer.len());
        self.bytes.read(&mut buffer[..len])
    }
}
