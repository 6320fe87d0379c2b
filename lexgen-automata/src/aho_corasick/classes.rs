//! Byte classes: the bytes that no word tells apart share a column of the table.

use super::Word;
use crate::sorted::sort_by_key;

#[derive(Clone, Debug)]
pub(super) struct Classes {
    class_of: [u8; 256],
    pub(super) count: usize,
}

impl Classes {
    pub(super) fn new(words: &[Word<'_>]) -> Self {
        // What stands for a byte: itself, its lower case, or nothing if it is in no word.
        let mut keys: [Option<u8>; 256] = [None; 256];
        for word in words {
            for &byte in word.text {
                if word.ignore_case {
                    let lower = byte.to_ascii_lowercase();
                    keys[lower as usize] = Some(lower);
                    keys[byte.to_ascii_uppercase() as usize].get_or_insert(lower);
                } else {
                    keys[byte as usize] = Some(byte);
                }
            }
        }
        // An exact word with `a` in it tells that from `A`, even if no word has an `A`.
        for word in words.iter().filter(|word| !word.ignore_case) {
            for upper in word.text.iter().map(u8::to_ascii_uppercase) {
                if let Some(key) = &mut keys[upper as usize] {
                    *key = upper;
                }
            }
        }

        let mut distinct = keys.to_vec();
        sort_by_key(&mut distinct, |&it| it);
        distinct.dedup();
        let class_of = keys.map(|key| distinct.partition_point(|&other| other < key) as u8);
        Self { class_of, count: distinct.len() }
    }

    #[inline(always)]
    pub(super) fn of(&self, byte: u8) -> usize {
        self.class_of[byte as usize] as usize
    }
}
