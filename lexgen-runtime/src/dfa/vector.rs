//! Tests sixteen bytes at once, in safe code.

use crate::base::work::Work;

#[cfg(not(feature = "simd"))]
use absent as backend;
#[cfg(all(feature = "simd", not(target_feature = "sse2")))]
use portable as backend;
#[cfg(all(feature = "simd", target_feature = "sse2"))]
use sse2 as backend;

/// Whether vectors can be used. Generated code asks, since the derive may be built with other features.
pub const HAS_VECTORS: bool = cfg!(feature = "simd");

/// Sixteen bytes.
#[derive(Clone, Copy)]
pub struct Vector(backend::Raw);

/// A yes or a no for each byte of a [`Vector`].
#[derive(Clone, Copy)]
pub struct Lanes(backend::Raw);

impl Vector {
    #[inline(always)]
    pub(crate) fn load(bytes: &[u8; 16]) -> Self {
        Self(backend::load(bytes))
    }

    /// The sixteen bytes from `offset` on, if there are so many.
    #[inline(always)]
    pub fn at(bytes: &[u8], offset: usize) -> Option<Self> {
        Some(Self::load(bytes.get(offset..offset.wrapping_add(16))?.first_chunk()?))
    }

    /// The lanes that hold `byte`.
    #[inline(always)]
    pub fn is(self, byte: u8) -> Lanes {
        Lanes(backend::equal(self.0, backend::splat(byte)))
    }

    /// The lanes that hold `first..=last`, which may not be all 256 bytes.
    #[inline(always)]
    pub fn within(self, first: u8, last: u8) -> Lanes {
        // Only signed comparison is at hand, so the range is moved to begin at the least signed byte.
        let moved = backend::add(self.0, backend::splat(0x80_u8.wrapping_sub(first)));
        Lanes(backend::greater(backend::splat(0x81_u8.wrapping_add(last - first)), moved))
    }

    /// Sets the bit by which the two cases of a letter differ, so that one range tests for both.
    #[inline(always)]
    #[must_use]
    pub fn fold_case(self) -> Self {
        Self(backend::or(self.0, backend::splat(0x20)))
    }
}

impl Lanes {
    /// The lanes of either.
    #[inline(always)]
    #[must_use]
    pub fn or(self, other: Self) -> Self {
        Self(backend::or(self.0, other.0))
    }

    /// A bit for each lane, the first byte's lowest.
    #[inline(always)]
    pub fn bits(self) -> u16 {
        backend::bits(self.0)
    }
}

/// Lets generated code compile without the feature `simd`. Nothing calls it, as `HAS_VECTORS` is false.
/// The first offset from `from` on at which `bytes` has one of `needles`, or ends too soon to tell.
#[inline]
pub(super) fn find_any<const LEN: usize, const N: usize>(
    needles: [[u8; LEN]; N],
    bytes: &[u8],
    from: usize,
) -> usize {
    let mut at = from;
    while HAS_VECTORS && let Some(ahead) = bytes.get(at..at.wrapping_add(15 + LEN)) {
        let has = |needle: &[u8; LEN], place: usize| {
            Vector::at(ahead, place).map_or(0, |it| it.is(needle[place]).bits())
        };
        let begins =
            |needle: &[u8; LEN]| (0..LEN).fold(u16::MAX, |bits, place| bits & has(needle, place));
        let bits = needles.iter().fold(0, |bits, needle| bits | begins(needle));
        if bits != 0 {
            Work::Machine.add(at - from);
            return at + bits.trailing_zeros() as usize;
        }
        at += 16;
    }
    let differs =
        |ahead: &[u8]| needles.iter().all(|needle| needle.iter().zip(ahead).any(|(a, b)| a != b));
    while bytes.get(at..).is_some_and(differs) {
        at += 1;
    }
    Work::Machine.add(at - from);
    at
}

#[cfg(not(feature = "simd"))]
mod absent {
    pub(super) use self::{any as bits, any as load, any as splat};
    pub(super) use self::{both as add, both as equal, both as greater, both as or};

    pub(super) type Raw = u16;

    pub(super) fn any<T>(_: T) -> Raw {
        unreachable!("vectors need the feature `simd`")
    }

    pub(super) fn both(left: Raw, _: Raw) -> Raw {
        any(left)
    }
}

#[cfg(all(feature = "simd", target_feature = "sse2"))]
mod sse2 {
    pub(super) use safe_arch::{
        add_i8_m128i as add, bitor_m128i as or, cmp_eq_mask_i8_m128i as equal,
        cmp_gt_mask_i8_m128i as greater, load_unaligned_m128i as load, m128i as Raw,
    };

    #[inline(always)]
    pub(super) fn splat(byte: u8) -> Raw {
        safe_arch::set_splat_i8_m128i(byte.cast_signed())
    }

    #[inline(always)]
    pub(super) fn bits(lanes: Raw) -> u16 {
        safe_arch::move_mask_i8_m128i(lanes) as u16
    }
}

#[cfg(all(feature = "simd", any(test, not(target_feature = "sse2"))))]
mod portable {
    pub(super) use wide::i8x16 as Raw;

    #[inline(always)]
    pub(super) fn load(bytes: &[u8; 16]) -> Raw {
        Raw::from(bytes.map(u8::cast_signed))
    }

    #[inline(always)]
    pub(super) fn splat(byte: u8) -> Raw {
        Raw::splat(byte.cast_signed())
    }

    #[inline(always)]
    pub(super) fn add(left: Raw, right: Raw) -> Raw {
        left + right
    }

    #[inline(always)]
    pub(super) fn or(left: Raw, right: Raw) -> Raw {
        left | right
    }

    #[inline(always)]
    pub(super) fn equal(left: Raw, right: Raw) -> Raw {
        left.simd_eq(right)
    }

    #[inline(always)]
    pub(super) fn greater(left: Raw, right: Raw) -> Raw {
        left.simd_gt(right)
    }

    #[inline(always)]
    pub(super) fn bits(lanes: Raw) -> u16 {
        lanes.to_bitmask() as u16
    }
}

#[cfg(all(test, feature = "simd"))]
mod tests {
    use super::*;

    fn bits_where(bytes: &[u8; 16], test: impl Fn(u8) -> bool) -> u16 {
        bytes.iter().rfold(0, |bits, &byte| bits << 1 | u16::from(test(byte)))
    }

    fn samples() -> impl Iterator<Item = [u8; 16]> {
        (0..16).map(|row| core::array::from_fn(|lane| (16 * lane + row) as u8))
    }

    #[test]
    fn every_range_holds_its_bytes() {
        for bytes in samples() {
            for (first, last) in
                (0..=255).flat_map(|first| (first..=255).map(move |last| (first, last)))
            {
                if (first, last) != (0, 255) {
                    let expected = bits_where(&bytes, |byte| (first..=last).contains(&byte));
                    assert_eq!(Vector::load(&bytes).within(first, last).bits(), expected);
                }
            }
        }
    }

    /// The other processors' code cannot be run here through `Vector`, so its steps are checked alone.
    #[test]
    fn the_portable_steps_agree_with_byte_arithmetic() {
        use portable::{add, bits, equal, greater, load, or, splat};
        for (bytes, other) in samples().flat_map(|bytes| (0..=255).map(move |other| (bytes, other)))
        {
            let (left, right) = (load(&bytes), splat(other));
            assert_eq!(bits(equal(left, right)), bits_where(&bytes, |byte| byte == other));
            assert_eq!(
                bits(greater(left, right)),
                bits_where(&bytes, |byte| byte.cast_signed() > other.cast_signed())
            );
            assert_eq!(
                bits(equal(add(left, right), load(&bytes.map(|byte| byte.wrapping_add(other))))),
                u16::MAX
            );
            assert_eq!(
                bits(equal(or(left, right), load(&bytes.map(|byte| byte | other)))),
                u16::MAX
            );
        }
    }
}
