//! What whole languages need: indentation, a symbol table, and the examples that use them.

#![cfg(feature = "std")]

mod indentation;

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
