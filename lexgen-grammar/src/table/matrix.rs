//! Packs the transition matrix by column, each cut down to the states that have an edge in it.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use lexgen_automata::{ClassId, Dfa, DfaStateId};

pub(super) struct Matrix {
    /// The states in the order of their packed numbers, the dead one first.
    pub(super) order: Vec<DfaStateId>,
    /// The packed number of each state.
    pub(super) numbers: Vec<u16>,
    pub(super) columns: Vec<u8>,
    pub(super) cells: Vec<u8>,
}

#[derive(Clone, Default)]
struct Column {
    first_state: usize,
    cells: Vec<u8>,
}

impl Matrix {
    pub(super) fn of(dfa: &Dfa) -> Self {
        let alphabet = dfa.alphabet();
        let mut rows: Vec<(DfaStateId, Vec<(ClassId, DfaStateId)>)> =
            dfa.states().map(|state| (state, dfa.edges(state))).collect();
        // Like states side by side make short columns: those inside a character last, the others by width.
        let continuations = alphabet.class_of(0x80)..=alphabet.class_of(0xBF);
        rows.sort_by_cached_key(|(_, edges)| {
            (
                edges.first().is_some_and(|(class, _)| continuations.contains(class)),
                Reverse(edges.len()),
            )
        });
        let order: Vec<DfaStateId> =
            std::iter::once(DfaStateId::DEAD).chain(rows.iter().map(|row| row.0)).collect();
        let mut numbers: Vec<u16> = dfa.per_state(0);
        (0..).zip(&order).for_each(|(number, state)| numbers[state.index()] = number);

        let mut columns = vec![Column::default(); alphabet.class_count()];
        for (number, (_, edges)) in (1..).zip(&rows) {
            for (class, target) in edges {
                columns[class.index()].set(number, numbers[target.index()]);
            }
        }

        let mut cells: Vec<u8> = Vec::new();
        let mut offsets: BTreeMap<&[u8], usize> = BTreeMap::new();
        let mut headers: Vec<u8> = Vec::new();
        for (class, column) in alphabet.classes().zip(&columns) {
            let offset = *offsets.entry(&column.cells).or_insert_with(|| {
                cells.extend(&column.cells);
                cells.len() - column.cells.len()
            });
            let header = column.first_state as u64
                | (column.cells.len() as u64 / 2) << 16
                | (offset as u64 / 2) << 32;
            headers.extend(header.to_le_bytes().repeat(alphabet.bytes(class).len()));
        }
        Self { order, numbers, columns: headers, cells }
    }
}

impl Column {
    /// States must come in rising order.
    fn set(&mut self, state: usize, target: u16) {
        if self.cells.is_empty() {
            self.first_state = state;
        }
        let offset = 2 * (state - self.first_state);
        if offset != self.cells.len() {
            self.cells.resize(offset, 0);
        }
        self.cells.push(target as u8);
        self.cells.push((target >> 8) as u8);
    }
}
