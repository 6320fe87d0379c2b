//! The named groups of a rule, and the tagged DFA that finds them in a match of it.

use core::ops::Range;

use crate::Action;

/// How many registers a tagged DFA has at most.
pub const MAX_REGISTERS: usize = 255;
/// What a register holds until it is given an offset.
pub const UNSET: usize = usize::MAX;

/// The groups of one rule.
#[derive(Clone, Copy, Debug)]
pub struct Groups {
    /// The rule.
    pub action: Action,
    /// The groups that the lexer may ask for, in the order in which they open.
    pub list: &'static [Group],
    /// The automaton that sets their tags.
    pub program: TagProgram,
}

/// A named group.
#[derive(Clone, Copy, Debug)]
pub struct Group<Name = &'static str> {
    /// Its name.
    pub name: Name,
    /// Where it begins.
    pub start: Boundary,
    /// Where it ends.
    pub end: Boundary,
}

/// How to find one end of a group. Each distance counts bytes.
#[derive(Clone, Copy, Debug)]
pub enum Boundary {
    /// So far after the start of the match.
    AfterStart(usize),
    /// So far before its end.
    BeforeEnd(usize),
    /// So far before the offset in this register. If that is unset, the group has taken no part.
    BeforeTag(u8, usize),
}

impl Group {
    /// Whether the length of a match is enough to tell where the group lies.
    #[inline]
    pub fn is_fixed(&self) -> bool {
        ![self.start, self.end].iter().any(|boundary| matches!(boundary, Boundary::BeforeTag(..)))
    }

    /// Where the group lies in a match of `len` bytes, over which a pass has left `registers`.
    #[inline(always)]
    pub fn span(&self, len: usize, registers: &[usize]) -> Option<Range<usize>> {
        Some(self.start.offset(len, registers)?..self.end.offset(len, registers)?)
    }
}

impl Boundary {
    #[inline(always)]
    fn offset(self, len: usize, registers: &[usize]) -> Option<usize> {
        match self {
            Self::AfterStart(distance) => Some(distance),
            Self::BeforeEnd(distance) => Some(len - distance),
            Self::BeforeTag(register, distance) => match registers[register as usize] {
                UNSET => None,
                offset => Some(offset - distance),
            },
        }
    }
}

/// A tagged DFA, as byte strings. It starts in state 0, and only reads text that its rule matches.
#[derive(Clone, Copy, Debug, Default)]
pub struct TagProgram<Bytes = &'static [u8]> {
    /// A [`TagState`] for each state.
    pub states: Bytes,
    /// The [`TagEdge`]s of all states. Those of one state are together, in rising order.
    pub edges: Bytes,
    /// Lists of [`TagOperation`]s, each closed by [`TagOperation::END`].
    pub operations: Bytes,
}

/// A state of a [`TagProgram`].
#[derive(Clone, Copy, Debug)]
pub struct TagState {
    /// The place of its first edge.
    pub first_edge: u32,
    /// How many edges it has. With none, the rest of the text makes no difference.
    pub edge_count: u16,
    /// The place of the operations for the end of the text.
    pub at_end: u32,
}

/// A transition, on the bytes after those of the edge before it.
#[derive(Clone, Copy, Debug)]
pub struct TagEdge {
    /// The highest of its bytes.
    pub last_byte: u8,
    /// The next state.
    pub to: u16,
    /// The place of its operations.
    pub operations: u32,
}

/// A change to one register.
#[derive(Clone, Copy, Debug)]
pub struct TagOperation {
    /// The register that changes.
    pub target: u8,
    /// The register that is copied. With none, the target gets the current offset.
    pub source: Option<u8>,
}

impl TagState {
    /// The record that [`TagProgram::state`] decodes.
    pub fn encode(self) -> [u8; 10] {
        let ([a, b, c, d], [e, f]) = (self.first_edge.to_le_bytes(), self.edge_count.to_le_bytes());
        let [g, h, i, j] = self.at_end.to_le_bytes();
        [a, b, c, d, e, f, g, h, i, j]
    }
}

impl TagEdge {
    /// The record that [`TagProgram::edge`] decodes.
    pub fn encode(self) -> [u8; 7] {
        let ([a, b], [c, d, e, f]) = (self.to.to_le_bytes(), self.operations.to_le_bytes());
        [self.last_byte, a, b, c, d, e, f]
    }
}

impl TagOperation {
    const NO_REGISTER: u8 = MAX_REGISTERS as u8;
    /// The record after the last operation of a list.
    pub const END: [u8; 2] = [Self::NO_REGISTER; 2];

    /// The record that [`TagProgram::operations`] decodes.
    pub fn encode(self) -> [u8; 2] {
        [self.target, self.source.unwrap_or(Self::NO_REGISTER)]
    }
}

impl TagProgram {
    /// The state with a number.
    #[inline]
    pub fn state(&self, number: u16) -> TagState {
        let [a, b, c, d, e, f, g, h, i, j] = self.states.as_chunks().0[number as usize];
        TagState {
            first_edge: u32::from_le_bytes([a, b, c, d]),
            edge_count: u16::from_le_bytes([e, f]),
            at_end: u32::from_le_bytes([g, h, i, j]),
        }
    }

    /// The edge of `state` for `byte`.
    #[inline]
    pub fn edge(&self, state: TagState, byte: u8) -> Option<TagEdge> {
        let all: &[[u8; 7]] = self.edges.as_chunks().0;
        let own = &all[state.first_edge as usize..][..state.edge_count as usize];
        let &[last_byte, a, b, c, d, e, f] = own.get(own.partition_point(|edge| edge[0] < byte))?;
        let (to, operations) = (u16::from_le_bytes([a, b]), u32::from_le_bytes([c, d, e, f]));
        Some(TagEdge { last_byte, to, operations })
    }

    /// The list of operations at `place`.
    #[inline]
    pub fn operations(&self, place: u32) -> impl Iterator<Item = TagOperation> {
        let records = self.operations.as_chunks().0[place as usize..].iter();
        records.take_while(|&&record| record != TagOperation::END).map(|&[target, source]| {
            TagOperation { target, source: (source != TagOperation::NO_REGISTER).then_some(source) }
        })
    }
}
