//! Where tokens go: into a checksum when they are timed, into a list when they are compared.

use std::hash::{Hash, Hasher};

/// The code of text that no rule matches.
pub const ERROR: u64 = 0xff;

/// A token, in a form that every contender can give.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Token {
    /// The offset of the first byte.
    pub start: u64,
    /// The offset after the last byte.
    pub end: u64,
    /// The variant's place in its enum, with any value above the low byte; or [`ERROR`].
    pub code: u64,
}

/// Takes tokens.
pub trait Sink: Default {
    /// Takes the next token.
    fn token(&mut self, code: u64, start: u64, end: u64);
}

impl Sink for Vec<Token> {
    // Out of line, so that the listing costs little code beside the timed loop.
    #[inline(never)]
    fn token(&mut self, code: u64, start: u64, end: u64) {
        self.push(Token { start, end, code });
    }
}

/// A few instructions a token that depend on its kind, its span and its place.
/// `peers/c/sink.h` does the same in C.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Checksum(pub u64);

impl Sink for Checksum {
    #[inline(always)]
    fn token(&mut self, code: u64, start: u64, end: u64) {
        self.0 = self.0.rotate_left(5).wrapping_add((code ^ start).wrapping_add(end));
    }
}

impl Checksum {
    /// The checksum of a list of tokens.
    pub fn of(tokens: &[Token]) -> Self {
        let mut sum = Self::default();
        for token in tokens {
            sum.token(token.code, token.start, token.end);
        }
        sum
    }
}

/// A token's code with its line and column in it.
#[inline(always)]
pub fn located(code: u64, line: usize, column: usize) -> u64 {
    // An error keeps its code, by which the comparison knows it.
    if code == ERROR { code } else { code | ((line as u64) << 36) | ((column as u64) << 8) }
}

/// The code of a token whose enum is written in Rust, and derives `Hash`.
pub trait Code: Hash {
    /// A number made of the variant and its fields, which is never [`ERROR`].
    #[inline(always)]
    fn code(&self) -> u64 {
        let mut fold = Fold(0);
        self.hash(&mut fold);
        fold.finish()
    }
}

impl<T: Hash> Code for T {}

/// A hasher that takes a few instructions a field: of text it reads the length and the first byte.
struct Fold(u64);

macro_rules! fold_integers {
    ($($method:ident: $type:ty),+) => {$(
        #[inline(always)]
        fn $method(&mut self, value: $type) {
            self.0 = self.0.rotate_left(7) ^ value as u64;
        }
    )+};
}

impl Hasher for Fold {
    // The methods for signed integers call these.
    fold_integers!(write_u8: u8, write_u16: u16, write_u32: u32, write_u64: u64, write_usize: usize);

    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        self.write_u64(((bytes.len() as u64) << 8) | bytes.first().copied().map_or(0, u64::from));
    }

    #[inline(always)]
    fn finish(&self) -> u64 {
        self.0.rotate_left(8) & !1
    }
}

/// A value that a token carries.
pub trait Payload {
    /// A number that cannot be had without computing the value.
    fn bits(self) -> u64;
}

impl Payload for &str {
    #[inline(always)]
    fn bits(self) -> u64 {
        ((self.len() as u64) << 8) | self.bytes().next().map_or(0, u64::from)
    }
}

impl Payload for f64 {
    #[inline(always)]
    fn bits(self) -> u64 {
        self.to_bits()
    }
}

impl Payload for u64 {
    #[inline(always)]
    fn bits(self) -> u64 {
        self
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn codes_tell_variants_and_fields_apart_and_are_no_errors() {
        #[derive(Hash)]
        enum Token {
            Plus,
            Minus,
            Int(i64),
            Name(&'static str),
        }
        let mut tokens = vec![Token::Plus, Token::Minus];
        tokens.extend(["a", "b", "ab"].map(Token::Name));
        tokens.extend([-1, 0, 1, 255, 1 << 40].map(Token::Int));
        let codes: HashSet<u64> = tokens.iter().map(Code::code).collect();
        assert_eq!(codes.len(), tokens.len());
        assert!(!codes.contains(&ERROR));
    }
}
