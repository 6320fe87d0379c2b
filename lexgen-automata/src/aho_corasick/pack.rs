//! The automaton as the bytes that the runtime's `WordTable` reads.

use super::{AhoCorasick, OutputId};

/// Stands for no link, and for the reach where there are no anchors.
const NONE: u32 = u32::MAX;

impl AhoCorasick {
    /// The table for the runtime's search: sections of little-endian `u32`, each after its size in bytes.
    ///
    /// | section | holds |
    /// |---|---|
    /// | header | the first state with outputs, the anchors' reach, the anchors |
    /// | columns | for each byte, where the column of its class begins |
    /// | cells | for each class, the next state of each state |
    /// | first outputs | for each state with outputs, its first link |
    /// | links | for each link its word, that word's length, and the next link |
    pub fn pack(&self) -> Vec<u8> {
        // The states with outputs come last, so that one comparison tells them.
        let (silent, speaking): (Vec<usize>, Vec<usize>) =
            (0..self.states.len()).partition(|&state| self.states[state].first_output.is_none());
        let order = [&silent[..], &speaking].concat();

        let (reach, anchors) =
            self.anchors.map_or((NONE, [0; _]), |anchors| (anchors.reach as u32, anchors.bytes));
        let header = [&[silent.len() as u32, reach][..], &anchors.map(u32::from)].concat();
        let columns = (0..=u8::MAX).map(|byte| (self.classes.of(byte) * order.len()) as u32);
        let first_outputs = speaking.iter().map(|&state| link(self.states[state].first_output));
        let links = self.outputs.iter().flat_map(|output| {
            let word = output.word.index();
            [word as u32, self.word_lens[word] as u32, link(output.next)]
        });

        let mut table = Vec::new();
        add_section(&mut table, &encode(header));
        add_section(&mut table, &encode(columns));
        add_section(&mut table, &self.cells_by_column(&order));
        add_section(&mut table, &encode(first_outputs));
        add_section(&mut table, &encode(links));
        table
    }

    /// By column, the cells of the shallow states, where a search spends its time, lie together.
    fn cells_by_column(&self, order: &[usize]) -> Vec<[u8; 4]> {
        let mut numbers = vec![[0; 4]; order.len()];
        for (number, &state) in order.iter().enumerate() {
            numbers[state] = (number as u32).to_le_bytes();
        }
        let mut cells = vec![[0; 4]; self.cells.len()];
        // Plain slices, since this loop is most of the work and the derive may run unoptimised.
        let (numbers, columns, height) = (&numbers[..], &mut cells[..], order.len());
        for (number, &state) in order.iter().enumerate() {
            let mut row = &self.cells[state * self.classes.count..][..self.classes.count];
            let mut cell = number;
            while let [next, rest @ ..] = row {
                columns[cell] = numbers[next.index()];
                (row, cell) = (rest, cell + height);
            }
        }
        cells
    }
}

fn link(output: Option<OutputId>) -> u32 {
    output.map_or(NONE, |output| output.index() as u32)
}

fn encode(numbers: impl IntoIterator<Item = u32>) -> Vec<[u8; 4]> {
    numbers.into_iter().map(u32::to_le_bytes).collect()
}

fn add_section(table: &mut Vec<u8>, numbers: &[[u8; 4]]) {
    table.extend((size_of_val(numbers) as u32).to_le_bytes());
    table.extend_from_slice(numbers.as_flattened());
}
