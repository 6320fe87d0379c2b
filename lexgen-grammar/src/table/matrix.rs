//! Packs the transition matrix by column, each cut down to the states that have an edge in it.

use std::cmp::Reverse;

use lexgen_automata::sorted::{SortedMap, sort_by_key};
use lexgen_automata::{ClassId, Dfa, DfaStateId};
use lexgen_format::{Column, StateId};

pub(super) struct Matrix {
    /// The states in the order of their packed numbers, the dead one first.
    pub(super) order: Vec<DfaStateId>,
    /// The packed number of each state.
    pub(super) numbers: Vec<StateId>,
    pub(super) columns: Vec<[u8; 8]>,
    pub(super) cells: Vec<[u8; 2]>,
}

/// The cells of one column.
#[derive(Clone, Default)]
struct Cells {
    first_state: usize,
    cells: Vec<[u8; 2]>,
}

impl Matrix {
    pub(super) fn of(dfa: &Dfa) -> Self {
        let alphabet = dfa.alphabet();
        let mut rows: Vec<(DfaStateId, Vec<(ClassId, DfaStateId)>)> =
            dfa.states().map(|state| (state, dfa.edges(state))).collect();
        // Like states side by side make short columns: those inside a character last, the others by width.
        let continuations = alphabet.class_of(0x80)..=alphabet.class_of(0xBF);
        sort_by_key(&mut rows, |(_, edges)| {
            (
                edges.first().is_some_and(|(class, _)| continuations.contains(class)),
                Reverse(edges.len()),
            )
        });
        let order: Vec<DfaStateId> =
            std::iter::once(DfaStateId::DEAD).chain(rows.iter().map(|row| row.0)).collect();
        let mut numbers: Vec<StateId> = dfa.per_state(StateId::DEAD);
        (0..).zip(&order).for_each(|(number, state)| numbers[state.index()] = StateId(number));

        let mut columns = vec![Cells::default(); alphabet.class_count()];
        for (number, (_, edges)) in (1..).zip(&rows) {
            for (class, target) in edges {
                columns[class.index()].set(number, numbers[target.index()]);
            }
        }

        let mut cells: Vec<[u8; 2]> = Vec::new();
        let mut offsets: SortedMap<&[[u8; 2]], usize> = SortedMap::new();
        let mut headers: Vec<[u8; 8]> = Vec::new();
        for (class, column) in alphabet.classes().zip(&columns) {
            let offset = *offsets.or_insert_with(&column.cells, |_| {
                cells.extend(&column.cells);
                cells.len() - column.cells.len()
            });
            let (first_state, len) =
                (StateId(column.first_state as u16), column.cells.len() as u16);
            let header = Column { first_state, len, first_cell: offset as u32 };
            headers.extend(alphabet.bytes(class).map(|_| header.encode()));
        }
        Self { order, numbers, columns: headers, cells }
    }
}

impl Cells {
    /// States must come in rising order.
    fn set(&mut self, state: usize, target: StateId) {
        if self.cells.is_empty() {
            self.first_state = state;
        }
        let offset = state - self.first_state;
        if offset != self.cells.len() {
            self.cells.resize(offset, StateId::DEAD.encode());
        }
        self.cells.push(target.encode());
    }
}
