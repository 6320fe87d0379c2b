//! An Aho-Corasick automaton as data. `AhoCorasick::pack` in `lexgen-automata` describes the layout.

/// A word, by its place in the list from which the table was made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WordId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct State(u32);

impl State {
    pub(super) const ROOT: Self = Self(0);
}

/// A place in an output set.
#[derive(Clone, Copy, Debug)]
pub(super) struct Link(u32);

impl Link {
    pub(super) const END: Self = Self(u32::MAX);
}

pub(super) struct Output {
    pub(super) word: WordId,
    pub(super) len: usize,
    pub(super) next: Link,
}

type Number = [u8; 4];

/// The packed automaton of a list of words.
#[derive(Clone, Copy)]
pub struct WordTable<'t> {
    first_with_outputs: u32,
    #[cfg(feature = "simd")]
    pub(super) anchors: Option<super::anchors::Anchors>,
    columns: &'t [Number; 256],
    cells: &'t [Number],
    first_outputs: &'t [Number],
    links: &'t [[Number; 3]],
}

impl<'t> WordTable<'t> {
    /// Splits `bytes`, as `AhoCorasick::pack` wrote them, into their sections.
    pub const fn new(mut bytes: &'t [u8]) -> Self {
        let header = section(&mut bytes);
        Self {
            first_with_outputs: u32::from_le_bytes(header[0]),
            #[cfg(feature = "simd")]
            anchors: match u32::from_le_bytes(header[1]) {
                u32::MAX => None,
                reach => Some(super::anchors::Anchors {
                    reach: reach as usize,
                    bytes: [header[2][0], header[3][0], header[4][0]],
                }),
            },
            columns: section(&mut bytes).first_chunk().expect("a column for each byte"),
            cells: section(&mut bytes),
            first_outputs: section(&mut bytes),
            links: section(&mut bytes).as_chunks().0,
        }
    }

    #[inline(always)]
    pub(super) fn next(&self, state: State, byte: u8) -> State {
        let column = u32::from_le_bytes(self.columns[byte as usize]);
        State(u32::from_le_bytes(self.cells[column.wrapping_add(state.0) as usize]))
    }

    #[inline(always)]
    pub(super) fn has_outputs(&self, state: State) -> bool {
        // Both are far below the sign bit, and vectors compare only signed numbers.
        state.0.cast_signed() >= self.first_with_outputs.cast_signed()
    }

    /// The output set of a state that [has one](Self::has_outputs).
    #[inline]
    pub(super) fn outputs(&self, state: State) -> Link {
        Link(u32::from_le_bytes(self.first_outputs[(state.0 - self.first_with_outputs) as usize]))
    }

    #[inline]
    pub(super) fn output(&self, link: Link) -> Option<Output> {
        let [word, len, next] = self.links.get(link.0 as usize)?.map(u32::from_le_bytes);
        Some(Output { word: WordId(word), len: len as usize, next: Link(next) })
    }
}

/// Takes one section, which begins with its length, off the front of `bytes`.
const fn section<'t, const N: usize>(bytes: &mut &'t [u8]) -> &'t [[u8; N]] {
    let (len, rest) = bytes.split_first_chunk().expect("a section's length");
    let (section, rest) = rest.split_at(u32::from_le_bytes(*len) as usize);
    *bytes = rest;
    section.as_chunks().0
}
