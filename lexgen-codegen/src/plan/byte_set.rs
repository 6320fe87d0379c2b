//! A set of bytes.

use std::ops::{BitAnd, BitOr, BitOrAssign, Not, RangeInclusive};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct ByteSet([u128; 2]);

impl ByteSet {
    pub(crate) fn of_range(range: RangeInclusive<u8>) -> Self {
        let below = |end: u32| {
            Self([0, 128].map(|base| !u128::MAX.unbounded_shl(end.saturating_sub(base))))
        };
        below(u32::from(*range.end()) + 1) & !below(u32::from(*range.start()))
    }

    pub(crate) fn contains(self, byte: u8) -> bool {
        self.0[usize::from(byte / 128)] >> (byte % 128) & 1 != 0
    }

    pub(crate) fn len(self) -> u32 {
        self.0[0].count_ones() + self.0[1].count_ones()
    }

    pub(crate) fn is_empty(self) -> bool {
        self.0 == [0, 0]
    }

    pub(crate) fn covers(self, other: Self) -> bool {
        (other & !self).is_empty()
    }

    pub(crate) fn bytes(self) -> impl Iterator<Item = u8> {
        (0..=u8::MAX).filter(move |&byte| self.contains(byte))
    }

    /// The longest runs of members.
    pub(crate) fn ranges(self) -> Vec<RangeInclusive<u8>> {
        let members: Vec<u8> = self.bytes().collect();
        members
            .chunk_by(|&byte, &next| byte + 1 == next)
            .map(|run| run[0]..=run[run.len() - 1])
            .collect()
    }
}

impl FromIterator<u8> for ByteSet {
    fn from_iter<I: IntoIterator<Item = u8>>(bytes: I) -> Self {
        bytes.into_iter().fold(Self::default(), |set, byte| set | Self::of_range(byte..=byte))
    }
}

impl BitOr for ByteSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self([self.0[0] | other.0[0], self.0[1] | other.0[1]])
    }
}

impl BitOrAssign for ByteSet {
    fn bitor_assign(&mut self, other: Self) {
        *self = *self | other;
    }
}

impl BitAnd for ByteSet {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self([self.0[0] & other.0[0], self.0[1] & other.0[1]])
    }
}

impl Not for ByteSet {
    type Output = Self;

    fn not(self) -> Self {
        Self([!self.0[0], !self.0[1]])
    }
}
