//! Turns bytes into text, however they are cut: UTF-8, or UTF-16 that has a byte-order mark.

use alloc::string::String;
#[cfg(not(feature = "simd"))]
use core::str::from_utf8;

use arrayvec::ArrayVec;
#[cfg(feature = "simd")]
use simdutf8::compat::from_utf8;

use crate::base::text::{MAX_CHAR_LEN, char_len, is_continuation};
use crate::error::EncodingFault;

/// How many bytes on each side of a fault are searched for the zeros of UTF-16.
pub(super) const FAULT_CONTEXT: usize = 16;

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Utf16(fn([u8; 2]) -> u16),
}

/// How many bytes were decoded, and why no more if the rest is not just an unfinished character.
type Decoded = (usize, Option<EncodingFault>);

/// Decodes an input piece by piece.
#[derive(Default)]
pub struct Decoder {
    encoding: Option<Encoding>,
    /// The start of a character, or of a byte-order mark.
    unfinished: ArrayVec<u8, MAX_CHAR_LEN>,
    decoded: usize,
    fault: Option<(EncodingFault, usize)>,
}

impl Decoder {
    /// What stopped the input from being decoded, and its offset. Nothing after it is decoded.
    pub fn fault(&self) -> Option<(EncodingFault, usize)> {
        self.fault
    }

    /// Appends to `text` the whole characters that `bytes` bring. `last` says that no more will come.
    pub fn decode(&mut self, mut bytes: &[u8], last: bool, text: &mut String) {
        // Byte by byte until a character is whole, then the rest in one go.
        while self.fault.is_none() && (self.encoding.is_none() || !self.unfinished.is_empty()) {
            let Some((&byte, rest)) = bytes.split_first() else { break };
            let mut head = self.unfinished.take();
            head.push(byte);
            bytes = rest;
            self.take(&head, bytes, text);
        }
        if self.fault.is_none() && !bytes.is_empty() {
            self.take(bytes, &[], text);
        }
        if last && self.encoding.is_none() && matches!(self.unfinished[..], [0xFF, 0xFE]) {
            self.encoding = Some(Encoding::Utf16(u16::from_le_bytes));
            let mark = self.unfinished.take();
            self.take(&mark, &[], text);
        }
        if last && self.fault.is_none() && !self.unfinished.is_empty() {
            self.fault = Some((EncodingFault::Truncated, self.decoded));
        }
    }

    /// Decodes `bytes`, and keeps what is unfinished. `ahead` only helps to explain a fault.
    fn take(&mut self, bytes: &[u8], ahead: &[u8], text: &mut String) {
        if self.encoding.is_none() {
            self.encoding = match bytes {
                [0xFF] | [0xFE] | [0xFF, 0xFE] | [0xFF, 0xFE, 0] => None,
                [0xFF, 0xFE, 0, 0] => {
                    self.fault = Some((EncodingFault::Utf32, 0));
                    return;
                }
                [0xFF, 0xFE, ..] => Some(Encoding::Utf16(u16::from_le_bytes)),
                [0xFE, 0xFF, ..] => Some(Encoding::Utf16(u16::from_be_bytes)),
                _ => Some(Encoding::Utf8),
            };
        }
        let (len, cause) = match self.encoding {
            None => (0, None),
            Some(Encoding::Utf8) => decode_utf8(bytes, ahead, text),
            Some(Encoding::Utf16(unit)) => decode_utf16(bytes, unit, text),
        };
        self.decoded += len;
        match cause {
            Some(cause) => self.fault = Some((cause, self.decoded)),
            None => self.unfinished.extend(bytes[len..].iter().copied()),
        }
    }
}

fn decode_utf8(bytes: &[u8], ahead: &[u8], text: &mut String) -> Decoded {
    // Setting a cut character aside first saves validating the rest twice.
    let tail = bytes.iter().rev().take(MAX_CHAR_LEN).position(|&byte| !is_continuation(byte));
    let last_lead = tail.map(|continuations| bytes.len() - 1 - continuations);
    let cut = last_lead
        .filter(|&at| (0xC2..=0xF4).contains(&bytes[at]) && at + char_len(bytes[at]) > bytes.len());
    let whole = &bytes[..cut.unwrap_or(bytes.len())];
    if let Ok(valid) = from_utf8(whole) {
        text.push_str(valid);
        return (whole.len(), None);
    }

    let valid = whole.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    text.push_str(valid);
    let invalid = &bytes[valid.len()..];
    let before = text.bytes().rev().take(FAULT_CONTEXT);
    let after = invalid.iter().chain(ahead).copied().take(FAULT_CONTEXT);
    let cause = if text == "\0\0" && invalid[0] == 0xFE {
        EncodingFault::Utf32
    } else if before.chain(after).any(|byte| byte == 0) {
        EncodingFault::Utf16WithoutMark
    } else {
        EncodingFault::LegacyCodePage(invalid[0])
    };
    (valid.len(), Some(cause))
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16, text: &mut String) -> Decoded {
    let units = bytes.as_chunks().0;
    let mut read = 0;
    for decoded in char::decode_utf16(units.iter().map(|&pair| unit(pair))) {
        match decoded {
            Ok(character) => {
                text.push(character);
                read += character.len_utf16();
            }
            Err(error) => {
                let awaits_low_half =
                    read + 1 == units.len() && error.unpaired_surrogate() < 0xDC00;
                return (2 * read, (!awaits_low_half).then_some(EncodingFault::LoneSurrogate));
            }
        }
    }
    (2 * read, None)
}
