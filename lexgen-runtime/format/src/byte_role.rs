//! What the block filter knows of each byte.

use crate::Action;

/// What a byte means at either end of a piece, which is a run or a single other byte.
#[derive(Clone, Copy, Debug)]
#[repr(align(8))]
pub struct ByteRole {
    /// The action of a piece that begins with the byte, if that piece is a whole token.
    pub action: Action,
    /// One bit, which such a piece shares with those that the same bytes extend.
    pub group: u16,
    /// The groups whose pieces are not whole tokens when the byte follows them.
    pub extends: u16,
}

impl ByteRole {
    /// The group of the pieces that are never whole tokens. Every byte extends it.
    pub const NEVER_WHOLE: u16 = 1 << 15;

    /// The record that [`decode_all`](Self::decode_all) reads.
    pub fn encode(self) -> [u8; 6] {
        let [[a, b], [c, d], [e, f]] =
            [self.action.0 as u16, self.group, self.extends].map(u16::to_le_bytes);
        [a, b, c, d, e, f]
    }

    /// The role of each byte, given their records.
    pub const fn decode_all(records: &[u8; 256 * 6]) -> [Self; 256] {
        let mut roles = [Self { action: Action(0), group: 0, extends: 0 }; 256];
        let (records, mut byte) = (records.as_chunks().0, 0);
        while byte < 256 {
            let [a, b, c, d, e, f] = records[byte];
            let (group, extends) = (u16::from_le_bytes([c, d]), u16::from_le_bytes([e, f]));
            roles[byte] = Self { action: Action(u32::from_le_bytes([a, b, 0, 0])), group, extends };
            byte += 1;
        }
        roles
    }
}
