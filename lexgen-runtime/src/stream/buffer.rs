//! Where a stream keeps its input.

use alloc::string::String;
use alloc::vec::Vec;

use super::decode::{Decoder, Fault};

/// The input of a stream that is not yet lexed, and a little before it.
pub trait Buffer: Default + Send {
    /// `str` or `[u8]`.
    type Source: ?Sized;

    /// What it holds.
    fn source(&self) -> &Self::Source;
    /// Appends raw input, of which `last` says that there is no more.
    fn append(&mut self, bytes: &[u8], last: bool);
    /// What stopped the input from being decoded. Nothing after it is appended.
    fn fault(&self) -> Option<Fault>;
    /// Forgets the first `len` bytes.
    fn drop_front(&mut self, len: usize);
}

/// Memory that a long token needed is given back, down to this much.
const KEPT_CAPACITY: usize = 1 << 20;

impl Buffer for Vec<u8> {
    type Source = [u8];

    #[inline(always)]
    fn source(&self) -> &[u8] {
        self
    }

    fn append(&mut self, bytes: &[u8], _: bool) {
        self.extend_from_slice(bytes);
    }

    fn fault(&self) -> Option<Fault> {
        None
    }

    fn drop_front(&mut self, len: usize) {
        self.drain(..len);
        self.shrink_to(KEPT_CAPACITY.max(4 * self.len()));
    }
}

/// Holds whole characters only, so that a token can borrow from it as a `str`.
#[derive(Default)]
pub struct TextBuffer {
    text: String,
    decoder: Decoder,
}

impl Buffer for TextBuffer {
    type Source = str;

    #[inline(always)]
    fn source(&self) -> &str {
        &self.text
    }

    fn append(&mut self, bytes: &[u8], last: bool) {
        self.decoder.decode(bytes, last, &mut self.text);
    }

    fn fault(&self) -> Option<Fault> {
        self.decoder.fault
    }

    fn drop_front(&mut self, len: usize) {
        self.text.drain(..len);
        self.text.shrink_to(KEPT_CAPACITY.max(4 * self.text.len()));
    }
}
