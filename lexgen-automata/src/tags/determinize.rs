//! The subset construction with tags.
//!
//! Think of running the NFA on all its paths at once. Each path still alive is a *thread*: an NFA
//! state, and for each tag the offset at which the path last crossed it. Threads are kept in order of
//! preference, and of two that reach the same NFA state only the preferred goes on. The thread that
//! accepts at the end of the text has the answer.
//!
//! A list of threads cannot be a DFA state, because offsets have no bound. So the offsets move out
//! into registers, and a thread only says which register holds each. There are finitely many such
//! lists. A transition leads from one to the next, and brings the registers up to date.
//!
//! Two choices keep the automaton small and quick:
//!
//! - **Lookahead**, which the paper calls TDFA(1). A tag that the ε-closure crosses is not stored at
//!   once, but only if its thread survives the next byte. So `(?<a>x+)y+` stores one offset, at the
//!   first `y`, and not one after every `x`.
//! - **Registers by age.** The offsets that a tag has in the threads of a state fill that tag's
//!   registers from the first on, the oldest first. Lists that are alike are then equal, where the
//!   paper searches for a renaming of registers. And offsets only ever move towards the first
//!   register, so copying them in order overwrites none that is still needed.
//!
//! Take `(?<a>.*),.*`, whose one tag is the end of `a`. After a comma there are two threads: the
//! preferred one is still inside `a`, and the other has left it. The second register holds where it
//! did. Each further comma lets the first thread branch off anew, which displaces the other and
//! overwrites that register. At the end of the text it is copied to the first, and so `a` is greedy.

use super::{
    Group, Operation, OperationsId, RegisterId, State, TagId, TagLimit, TaggedDfa, TaggedStateId,
    Transition,
};
use crate::nfa::TaggedNfa;
use crate::sorted::{SortedMap, sort_by_key};
use crate::{Alphabet, NfaState, NfaStateId, limits};

/// Where a thread has the offset of one tag. They are ordered by age, the oldest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Offset {
    /// In the tag's register of this rank.
    Stored(usize),
    /// It is that of the byte being read. Only a transition in the making has these.
    OfByte,
    /// It is the offset that the automaton has reached, and is not stored yet.
    Here,
}

/// One path through the NFA. The paper calls it a configuration.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Thread {
    state: NfaStateId,
    /// An offset for each tag.
    offsets: Vec<Offset>,
}

/// The threads that can read some byte: the place of each in its list, and the NFA state it goes to.
type Moves = Vec<(usize, NfaStateId)>;

pub(super) fn determinize(
    nfa: &TaggedNfa,
    groups: Vec<Group>,
    tag_count: usize,
) -> Result<TaggedDfa, TagLimit> {
    let mut builder = Builder {
        nfa,
        alphabet: Alphabet::of(&nfa.nfa),
        tag_count,
        thread_lists: Numbering::default(),
        operations: Numbering::default(),
        registers: Numbering::default(),
        reached_in: vec![0; nfa.nfa.state_count()],
        closures: 0,
        steps: 0,
    };
    builder.operations.number(Vec::new());
    for tag in (0..tag_count).map(TagId::new) {
        builder.register(tag, 0);
    }
    builder.check_limits()?;

    // A tag that no path has crossed is in its first register, which begins unset.
    let first = Thread { state: nfa.start, offsets: vec![Offset::Stored(0); tag_count] };
    let start = builder.closure(vec![first]);
    builder.thread_lists.number(start);

    let mut states: Vec<State> = Vec::new();
    while let Some(threads) = builder.thread_lists.items.get(states.len()).cloned() {
        states.push(State { row: builder.row(&threads)?, at_end: builder.at_end(&threads) });
    }
    let Builder { alphabet, operations, registers, .. } = builder;
    let (register_count, operations) = (registers.items.len(), operations.items);
    Ok(TaggedDfa { groups, tag_count, register_count, alphabet, states, operations })
}

struct Builder<'a> {
    nfa: &'a TaggedNfa,
    alphabet: Alphabet,
    tag_count: usize,
    /// The threads of each state found so far, the preferred first.
    thread_lists: Numbering<Vec<Thread>>,
    operations: Numbering<Vec<Operation>>,
    /// The tag and the rank of each register.
    registers: Numbering<(TagId, usize)>,
    /// The number of the closure that last reached each NFA state, so that nothing needs clearing.
    reached_in: Vec<usize>,
    closures: usize,
    steps: usize,
}

impl Builder<'_> {
    /// The transitions of the state that has `threads`.
    fn row(&mut self, threads: &[Thread]) -> Result<Vec<Option<Transition>>, TagLimit> {
        let mut moves_of_class: Vec<Moves> = vec![Moves::new(); self.alphabet.class_count()];
        for (place, thread) in threads.iter().enumerate() {
            let NfaState::Bytes(edges) = self.nfa.nfa.state(thread.state) else { continue };
            for edge in edges {
                let class = |byte: u8| self.alphabet.class_of(byte).index();
                for moves in &mut moves_of_class[class(edge.first)..=class(edge.last)] {
                    moves.push((place, edge.to));
                    self.steps += 1;
                }
            }
        }

        let mut known: SortedMap<&Moves, Transition> = SortedMap::new();
        let mut row: Vec<Option<Transition>> = Vec::new();
        for moves in &moves_of_class {
            if moves.is_empty() {
                row.push(None);
                continue;
            }
            row.push(Some(*known.or_insert_with(moves, |_| self.transition(threads, moves))));
            self.check_limits()?;
        }
        Ok(row)
    }

    /// Moves some of `threads` over one byte.
    fn transition(&mut self, threads: &[Thread], moves: &Moves) -> Transition {
        let after_byte = |&offset: &Offset| match offset {
            Offset::Here => Offset::OfByte,
            older => older,
        };
        let moved = moves.iter().map(|&(place, state)| Thread {
            state,
            offsets: threads[place].offsets.iter().map(after_byte).collect(),
        });
        let mut next = self.closure(moved.collect());

        let mut operations: Vec<Operation> = Vec::new();
        for tag in (0..self.tag_count).map(TagId::new) {
            self.store(tag, &mut next, &mut operations);
        }
        Transition {
            operations: OperationsId::new(self.operations.number(operations)),
            to: TaggedStateId::new(self.thread_lists.number(next)),
        }
    }

    /// Follows ε-edges from `seeds` to the threads that read a byte or accept.
    ///
    /// The search is depth-first, with the preferred edge first. So threads are found in order of
    /// preference, and the first to reach an NFA state is the one to keep.
    fn closure(&mut self, seeds: Vec<Thread>) -> Vec<Thread> {
        self.closures += 1;
        let mut found: Vec<Thread> = Vec::new();
        let mut stack: Vec<Thread> = seeds.into_iter().rev().collect();
        while let Some(mut thread) = stack.pop() {
            self.steps += Self::STEPS_PER_THREAD + self.tag_count;
            let reached_in = &mut self.reached_in[thread.state.index()];
            if std::mem::replace(reached_in, self.closures) == self.closures {
                continue;
            }
            if let Some(tag) = self.nfa.tag(thread.state) {
                thread.offsets[tag.index()] = Offset::Here;
            }
            match self.nfa.nfa.state(thread.state) {
                NfaState::Split(targets) => {
                    let branch = |&state| Thread { state, offsets: thread.offsets.clone() };
                    stack.extend(targets.iter().rev().map(branch));
                }
                _ => found.push(thread),
            }
        }
        found
    }

    /// Packs the offsets that `threads` still have for `tag` into its first registers, by age.
    fn store(&mut self, tag: TagId, threads: &mut [Thread], operations: &mut Vec<Operation>) {
        let offsets = threads.iter().map(|thread| thread.offsets[tag.index()]);
        let mut by_age: Vec<Offset> = offsets.filter(|&offset| offset != Offset::Here).collect();
        sort_by_key(&mut by_age, |&it| it);
        by_age.dedup();

        for (rank, &offset) in by_age.iter().enumerate() {
            operations.extend(self.assign(tag, rank, offset));
        }
        for thread in threads {
            let offset = &mut thread.offsets[tag.index()];
            *offset = by_age.binary_search(offset).map_or(Offset::Here, Offset::Stored);
        }
    }

    /// The operations that put each offset of the accepting thread in its tag's first register.
    fn at_end(&mut self, threads: &[Thread]) -> Option<OperationsId> {
        let accepts = |thread: &&Thread| *self.nfa.nfa.state(thread.state) == NfaState::Accept;
        let offsets = threads.iter().find(accepts)?.offsets.iter().enumerate();
        let assigned = offsets.filter_map(|(tag, &offset)| self.assign(TagId::new(tag), 0, offset));
        let operations: Vec<Operation> = assigned.collect();
        Some(OperationsId::new(self.operations.number(operations)))
    }

    /// The operation that puts `offset` in a register of `tag`, unless it is there already.
    fn assign(&mut self, tag: TagId, rank: usize, offset: Offset) -> Option<Operation> {
        let source = match offset {
            Offset::Stored(same) if same == rank => return None,
            Offset::Stored(other) => Some(self.register(tag, other)),
            Offset::OfByte | Offset::Here => None,
        };
        Some(Operation { target: self.register(tag, rank), source })
    }

    fn register(&mut self, tag: TagId, rank: usize) -> RegisterId {
        RegisterId::new(self.registers.number((tag, rank)))
    }

    /// What a thread costs apart from its offsets, as a multiple of the cost of following one edge.
    const STEPS_PER_THREAD: usize = 4;

    fn check_limits(&self) -> Result<(), TagLimit> {
        if self.registers.items.len() > limits::TAG_REGISTERS {
            Err(TagLimit::Registers)
        } else if self.thread_lists.items.len() > limits::TAGGED_STATES {
            Err(TagLimit::States)
        } else if self.steps > limits::TAGGED_STEPS {
            Err(TagLimit::Steps)
        } else {
            Ok(())
        }
    }
}

/// Numbers distinct items from zero, as they come.
struct Numbering<T> {
    items: Vec<T>,
    numbers: SortedMap<T, usize>,
}

impl<T> Default for Numbering<T> {
    fn default() -> Self {
        Self { items: Vec::new(), numbers: SortedMap::new() }
    }
}

impl<T: Clone + Ord> Numbering<T> {
    fn number(&mut self, item: T) -> usize {
        *self.numbers.or_insert_with(item, |item| {
            self.items.push(item.clone());
            self.items.len() - 1
        })
    }
}
