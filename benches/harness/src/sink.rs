//! Where tokens go: into a checksum when they are timed, into a list when they are compared.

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
