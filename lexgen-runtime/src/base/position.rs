//! Lines and columns.

use core::fmt;

use super::Input;
use super::text::{BYTE_ORDER_MARK, is_continuation};
use super::work::Work;

/// How far ahead a counter looks for the end of plain text.
const PLAIN_SEARCH: usize = 256;

/// A place in the input. LF, CRLF and a lone CR each end a line; a byte-order mark takes no column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The line, from 1.
    pub line: usize,
    /// The column, from 1.
    pub column: usize,
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

/// What a column counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Unit {
    /// Unicode scalar values.
    #[default]
    Char,
    /// Bytes of UTF-8.
    Byte,
    /// UTF-16 code units, as language servers count by default.
    Utf16,
}

/// The position of one offset, from which that of a later one takes only the bytes between.
#[derive(Clone, Copy, Debug, Default)]
pub struct LineCounter {
    /// From the start of the input.
    pub(crate) offset: usize,
    breaks: usize,
    /// What the line holds before `offset`.
    bytes: usize,
    chars: usize,
    surrogate_pairs: usize,
    /// How far the line is known to go on in ASCII. Up to there, a position is one subtraction.
    plain_end: usize,
}

impl LineCounter {
    #[inline(always)]
    pub(crate) fn position(&self, unit: Unit) -> Position {
        let before = match unit {
            Unit::Char => self.chars,
            Unit::Byte => self.bytes,
            Unit::Utf16 => self.chars + self.surrogate_pairs,
        };
        Position { line: self.breaks + 1, column: before + 1 }
    }

    /// The position of `offset`, which is not before `token_start`.
    ///
    /// The count is kept at `token_start`, since no later question is about anything before that.
    #[inline(always)]
    pub(crate) fn locate(
        &mut self,
        input: Input<'_>,
        token_start: usize,
        offset: usize,
        unit: Unit,
    ) -> Position {
        if offset > self.plain_end {
            self.approach(input, token_start);
            if offset > self.plain_end {
                return self.at(input, offset).position(unit);
            }
        }
        let Position { line, column } = self.position(unit);
        Position { line, column: column + (offset - self.offset) }
    }

    /// Moves on to `offset` or to the plain text before it, and finds how far that text goes.
    #[inline(never)]
    fn approach(&mut self, input: Input<'_>, offset: usize) {
        // The next token is mostly on one of the next lines, with only plain text between.
        while (self.offset..offset).contains(&self.plain_end)
            && offset - self.plain_end < PLAIN_SEARCH
        {
            let line_start = match input.bytes[self.plain_end - input.base..] {
                [b'\n', ..] => self.plain_end + 1,
                [b'\r', b'\n', ..] if self.plain_end + 2 <= offset => self.plain_end + 2,
                _ => break,
            };
            *self = Self { offset: line_start, breaks: self.breaks + 1, ..Self::default() };
            self.plain_end = line_start + plain_len(&input.bytes[line_start - input.base..]);
        }
        if offset > self.plain_end {
            self.seek(input, offset);
            self.plain_end = self.offset + plain_len(&input.bytes[self.offset - input.base..]);
        }
    }

    /// The counter for `offset`, which is kept for next time.
    pub(crate) fn seek(&mut self, input: Input<'_>, offset: usize) -> Self {
        let counted = self.at(input, offset);
        // A CR at the very end may yet turn out to be half of a CRLF.
        if offset < input.end() || !input.bytes.ends_with(b"\r") {
            *self = counted;
        } else if offset > self.offset {
            *self = self.at(input, offset - 1);
        }
        counted
    }

    /// Accounts for an edit that has turned the count `old`, at this offset or before it, into `new`.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn follow(&mut self, old: &Self, new: &Self) {
        if self.breaks == old.breaks {
            self.bytes = self.bytes - old.bytes + new.bytes;
            self.chars = self.chars - old.chars + new.chars;
            self.surrogate_pairs = self.surrogate_pairs - old.surrogate_pairs + new.surrogate_pairs;
        }
        self.offset = self.offset - old.offset + new.offset;
        self.breaks = self.breaks - old.breaks + new.breaks;
    }

    /// The counter for `offset`, which must not come before this one.
    pub(crate) fn at(mut self, input: Input<'_>, offset: usize) -> Self {
        let (buffer, base, to) = (input.bytes, input.base, offset - input.base);
        let mut passed = &buffer[self.offset - base..to];
        Work::Bookkeeping.add(passed.len());
        // A lexer of bytes may have asked from inside the mark, and that count is void.
        if base == 0
            && self.offset < BYTE_ORDER_MARK.len()
            && let Some(after_mark) = buffer[..to].strip_prefix(BYTE_ORDER_MARK)
        {
            (self, passed) = (Self::default(), after_mark);
        }
        self.offset = offset;

        let from = to - passed.len();
        let breaks = count_breaks(passed, buffer.get(to).copied());
        if breaks > 0 {
            let ends_line =
                |&at: &usize| is_break(buffer[at], buffer.get(at + 1).copied().unwrap_or(0));
            let last_break = (from..to).rfind(ends_line).expect("a break was counted");
            passed = &buffer[last_break + 1..to];
            self = Self { offset: self.offset, breaks: self.breaks + breaks, ..Self::default() };
        }
        self.bytes += passed.len();
        if passed.is_ascii() {
            self.chars += passed.len();
        } else {
            self.chars += count_pairs(passed, passed, |byte, _| !is_continuation(byte));
            self.surrogate_pairs += count_pairs(passed, passed, |byte, _| byte >= 0xF0);
        }
        self
    }
}

/// Any number of dedents can stand at one offset, far ahead of the token that the count is kept at.
#[cfg(feature = "alloc")]
impl LineCounter {
    /// Whether the count at `offset` is worth keeping, and cannot change as more input arrives.
    #[inline(always)]
    pub(crate) fn is_far(input: Input<'_>, token_start: usize, offset: usize) -> bool {
        offset - token_start > PLAIN_SEARCH && offset < input.end()
    }

    /// What [`locate`](Self::locate) gives, with the count at `offset` kept in `far`.
    #[cold]
    pub(crate) fn locate_far(
        &mut self,
        far: &mut Self,
        input: Input<'_>,
        token_start: usize,
        offset: usize,
        unit: Unit,
    ) -> Position {
        if far.offset != offset {
            *far = self.seek(input, token_start).at(input, offset);
        }
        far.position(unit)
    }
}

/// How many of the first bytes are ASCII and no line break, tested eight at a time.
#[inline(always)]
fn plain_len(bytes: &[u8]) -> usize {
    const ONES: u64 = u64::from_le_bytes([1; 8]);
    let (words, tail) = bytes[..bytes.len().min(PLAIN_SEARCH)].as_chunks();
    for (index, &word) in words.iter().enumerate() {
        Work::Bookkeeping.add(8);
        let word = u64::from_le_bytes(word);
        // Subtracting one sets the top bit of a zero byte, and of no ASCII byte before it.
        let [lf, cr] =
            [b'\n', b'\r'].map(|byte| (word ^ (ONES * u64::from(byte))).wrapping_sub(ONES));
        let ends = (word | lf | cr) & ONES << 7;
        if ends != 0 {
            return 8 * index + ends.trailing_zeros() as usize / 8;
        }
    }
    8 * words.len() + tail.iter().take_while(|&&byte| byte.is_ascii() && !is_break(byte, 0)).count()
}

#[inline(always)]
fn is_break(byte: u8, next: u8) -> bool {
    (byte == b'\n') | (byte == b'\r') & (next != b'\n')
}

fn count_breaks(bytes: &[u8], after: Option<u8>) -> usize {
    let Some((&last, before_last)) = bytes.split_last() else { return 0 };
    // Most text has no CR, and then its LFs are all there is to count.
    if count_pairs(bytes, bytes, |byte, _| byte == b'\r') == 0 {
        return count_pairs(bytes, bytes, |byte, _| byte == b'\n');
    }
    count_pairs(before_last, &bytes[1..], is_break)
        + usize::from(is_break(last, after.unwrap_or(0)))
}

/// Counts in chunks whose sums fit a byte, a shape that the compiler turns into vector code.
#[inline(always)]
fn count_pairs(left: &[u8], right: &[u8], test: impl Fn(u8, u8) -> bool) -> usize {
    const CHUNK: usize = 224;
    let count = |left: &[u8], right: &[u8]| {
        usize::from(left.iter().zip(right).fold(0_u8, |sum, (&l, &r)| sum + u8::from(test(l, r))))
    };
    let ((lefts, left_rest), (rights, right_rest)) =
        (left.as_chunks::<CHUNK>(), right.as_chunks::<CHUNK>());
    lefts.iter().zip(rights).map(|(left, right)| count(left, right)).sum::<usize>()
        + count(left_rest, right_rest)
}
