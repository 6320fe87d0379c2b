//! Passes over indentation.

/// Passes over the byte at `at` and its repeats, four at a time, and may leave the last few.
///
/// A vector would find the end in fewer instructions, but the next token would have to wait for it.
/// Indentation is regular, so these branches are foretold and nothing waits.
#[inline(always)]
pub fn pass_repeats(bytes: &[u8], mut at: usize) -> usize {
    let four = u32::from(bytes[at]) * 0x0101_0101;
    while let Some(&[a, b, c, d]) = bytes.get(at..at.wrapping_add(4))
        && u32::from_ne_bytes([a, b, c, d]) == four
    {
        at += 4;
    }
    at
}
