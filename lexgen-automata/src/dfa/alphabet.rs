//! Byte classes: runs of bytes that no edge tells apart, so that a table needs one column for each.

use std::ops::RangeInclusive;

use crate::{ClassId, Nfa, NfaState};

/// A partition of the 256 bytes into runs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet {
    class_of: [u8; 256],
    runs: Vec<RangeInclusive<u8>>,
}

impl Alphabet {
    /// ASCII, UTF-8's continuation bytes and its lead bytes never share a class.
    pub(crate) fn of(nfa: &Nfa) -> Self {
        let mut ends_run = [false; 256];
        for last in [0x7F, 0xBF, 0xFF] {
            ends_run[last] = true;
        }
        for state in &nfa.states {
            let NfaState::Bytes(edges) = state else { continue };
            for edge in edges {
                ends_run[usize::from(edge.first.wrapping_sub(1))] = true;
                ends_run[usize::from(edge.last)] = true;
            }
        }

        let mut alphabet = Self { class_of: [0; 256], runs: Vec::new() };
        let mut first: u8 = 0;
        for byte in 0..=u8::MAX {
            alphabet.class_of[usize::from(byte)] = alphabet.runs.len() as u8;
            if ends_run[usize::from(byte)] {
                alphabet.runs.push(first..=byte);
                first = byte.wrapping_add(1);
            }
        }
        alphabet
    }

    /// The number of classes.
    #[inline(always)]
    pub fn class_count(&self) -> usize {
        self.runs.len()
    }

    /// Every class, in the order of its bytes.
    pub fn classes(&self) -> impl Iterator<Item = ClassId> + Clone + use<> {
        (0..self.runs.len()).map(ClassId::new)
    }

    /// The class that holds `byte`.
    #[inline(always)]
    pub fn class_of(&self, byte: u8) -> ClassId {
        ClassId::new(self.class_of[byte as usize] as usize)
    }

    /// The bytes of `class`.
    pub fn bytes(&self, class: ClassId) -> RangeInclusive<u8> {
        self.runs[class.index()].clone()
    }
}
