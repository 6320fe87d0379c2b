//! What a parser and its messages are built from: repairs, diagnostics, the line index and the cursor.

#![cfg(feature = "std")]

mod cursor;
#[cfg(feature = "miette")]
mod diagnostics;
mod examples;
mod line_index;
mod repair_oracle;
mod repairs;

use std::io::{self, Read};

/// Gives its bytes one at a time.
struct Trickle<'a>(&'a [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(&mut buffer[..1])
    }
}

/// Up to `max` of `pieces`, drawn at random and joined.
fn random_text(random: &mut fastrand::Rng, pieces: &[&str], max: usize) -> String {
    (0..random.usize(..=max)).map(|_| pieces[random.usize(..pieces.len())]).collect()
}
