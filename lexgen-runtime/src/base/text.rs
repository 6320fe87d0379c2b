//! Small facts about UTF-8 and line breaks.

pub(crate) use lexgen_format::MAX_CHAR_LEN;

pub(crate) const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

#[inline]
pub(crate) fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

/// How long the character is that `lead` begins.
#[inline]
pub(crate) fn char_len(lead: u8) -> usize {
    (lead.leading_ones() as usize).clamp(1, MAX_CHAR_LEN)
}

/// The character that `bytes` begins with, if it is whole and valid.
#[inline]
pub(crate) fn first_char(bytes: &[u8]) -> Option<char> {
    if let Some(&byte @ ..0x80) = bytes.first() {
        return Some(byte.into());
    }
    let unit = bytes.get(..char_len(*bytes.first()?))?;
    str::from_utf8(unit).ok()?.chars().next()
}

/// The character that `bytes` ends with, if it is whole and valid.
pub(crate) fn last_char(bytes: &[u8]) -> Option<char> {
    let continuations = bytes.iter().rev().take(MAX_CHAR_LEN).position(|&b| !is_continuation(b))?;
    str::from_utf8(&bytes[bytes.len() - 1 - continuations..]).ok()?.chars().next()
}

/// Whether `^` holds at `at`. LF, CRLF and a lone CR each end a line.
#[inline]
pub(crate) fn at_line_start(bytes: &[u8], at: usize) -> bool {
    match bytes.split_at(at) {
        ([.., b'\r'], [b'\n', ..]) => false,
        ([] | [.., b'\n' | b'\r'] | BYTE_ORDER_MARK, _) => true,
        _ => false,
    }
}

/// Whether `$` holds at `at`.
pub(crate) fn at_line_end(bytes: &[u8], at: usize) -> bool {
    match bytes.split_at(at) {
        ([.., b'\r'], [b'\n', ..]) => false,
        (_, after) => matches!(after, [] | [b'\n' | b'\r', ..]),
    }
}
