//! An input that does exactly as it is told.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};

/// Answers each read with the next step. A read past the last step is one that should not have been made.
pub struct Script(VecDeque<Result<&'static str, ErrorKind>>);

impl Script {
    pub fn new(steps: impl IntoIterator<Item = Result<&'static str, ErrorKind>>) -> Self {
        Self(steps.into_iter().collect())
    }
}

impl Read for Script {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.pop_front().expect("this read would block")?.as_bytes().read(buffer)
    }
}
