//! Reads input in a named encoding as UTF-8.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{Decoder, DecoderResult, Encoding};

/// Bytes that the encoding does not allow are an error, and are never replaced.
pub(super) struct Recoded<R> {
    input: BufReader<R>,
    decoder: Decoder,
    offset: usize,
    decoded: Cursor<Vec<u8>>,
    /// How the input ended, once it has: well, or at a faulty offset.
    end: Option<Result<(), usize>>,
}

impl<R: Read> Recoded<R> {
    /// A byte-order mark overrules `encoding`.
    pub(super) fn new(input: R, encoding: &'static Encoding) -> Self {
        let (input, decoder) = (BufReader::with_capacity(32 << 10, input), encoding.new_decoder());
        Self { input, decoder, offset: 0, decoded: Cursor::default(), end: None }
    }

    fn decode_more(&mut self) -> io::Result<()> {
        let bytes = self.input.fill_buf()?;
        let is_last = bytes.is_empty();
        let mut text = String::with_capacity(3 * bytes.len() + 16);
        let (result, len) =
            self.decoder.decode_to_string_without_replacement(bytes, &mut text, is_last);
        self.input.consume(len);
        self.offset += len;
        self.decoded = Cursor::new(text.into_bytes());
        self.end = match result {
            DecoderResult::Malformed(faulty, after) => {
                Some(Err(self.offset - usize::from(faulty + after)))
            }
            _ => is_last.then_some(Ok(())),
        };
        Ok(())
    }
}

impl<R: Read> Read for Recoded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.decoded.fill_buf()?.is_empty() {
            match self.end {
                None => self.decode_more()?,
                Some(Ok(())) => break,
                Some(Err(offset)) => {
                    let message =
                        format!("at byte {offset}: not valid {}", self.decoder.encoding().name());
                    return Err(io::Error::new(io::ErrorKind::InvalidData, message));
                }
            }
        }
        self.decoded.read(buffer)
    }
}
