//! A partition of the states that can be refined in time proportional to the states that move.

use std::ops::Range;

use crate::DfaStateId;
use crate::ids::id;

id! {
    /// A block of states not yet known to differ.
    BlockId
}

/// The states in one array, each block a run of it, with a block's marked states at its front.
pub(super) struct Partition {
    states: Vec<DfaStateId>,
    place: Vec<usize>,
    block_of: Vec<BlockId>,
    blocks: Vec<Block>,
    touched: Vec<BlockId>,
}

struct Block {
    run: Range<usize>,
    marked: usize,
}

impl Partition {
    /// `groups` must hold each state exactly once. Group `n` becomes block `n`.
    pub(super) fn new(groups: &[Vec<DfaStateId>]) -> Self {
        let states: Vec<DfaStateId> = groups.concat();
        let mut place = vec![0; states.len()];
        let mut block_of = vec![BlockId::new(0); states.len()];
        let mut blocks: Vec<Block> = Vec::new();
        let mut start = 0;
        for group in groups {
            for (offset, state) in group.iter().enumerate() {
                place[state.index()] = start + offset;
                block_of[state.index()] = BlockId::new(blocks.len());
            }
            blocks.push(Block { run: start..start + group.len(), marked: 0 });
            start += group.len();
        }
        Self { states, place, block_of, blocks, touched: Vec::new() }
    }

    pub(super) fn block_count(&self) -> usize {
        self.blocks.len()
    }

    pub(super) fn block_of(&self, state: DfaStateId) -> BlockId {
        self.block_of[state.index()]
    }

    pub(super) fn states(&self, block: BlockId) -> &[DfaStateId] {
        &self.states[self.blocks[block.index()].run.clone()]
    }

    /// Parts `states`, which must all differ, from the rest of their blocks.
    ///
    /// Of each block that splits, the smaller half becomes a new block, numbered after the others.
    pub(super) fn split_off(&mut self, states: &[DfaStateId]) {
        for &state in states {
            self.mark(state);
        }
        while let Some(block) = self.touched.pop() {
            self.split(block);
        }
    }

    fn mark(&mut self, state: DfaStateId) {
        let id = self.block_of[state.index()];
        let block = &mut self.blocks[id.index()];
        if block.run.end - block.run.start == 1 {
            return;
        }
        if block.marked == 0 {
            self.touched.push(id);
        }
        let (from, to) = (self.place[state.index()], block.run.start + block.marked);
        block.marked += 1;
        let displaced = self.states[to];
        (self.states[to], self.place[state.index()]) = (state, to);
        (self.states[from], self.place[displaced.index()]) = (displaced, from);
    }

    fn split(&mut self, id: BlockId) {
        let new_id = BlockId::new(self.blocks.len());
        let block = &mut self.blocks[id.index()];
        let middle = block.run.start + std::mem::take(&mut block.marked);
        let (marked, rest) = (block.run.start..middle, middle..block.run.end);
        if rest.is_empty() {
            return;
        }
        let (smaller, larger) =
            if marked.len() <= rest.len() { (marked, rest) } else { (rest, marked) };
        block.run = larger;
        for state in &self.states[smaller.clone()] {
            self.block_of[state.index()] = new_id;
        }
        self.blocks.push(Block { run: smaller, marked: 0 });
    }
}
