//! Packs the tagged DFA of a rule.

use lexgen_automata::limits::{TAG_REGISTERS, TAGGED_STATES};
use lexgen_automata::sorted::SortedMap;
use lexgen_automata::tags::{self, OperationsId, TaggedDfa, TaggedStateId, Transition};
use lexgen_format::{
    Action, Boundary, Group, Groups, MAX_REGISTERS, TagEdge, TagOperation, TagProgram, TagState,
};

use super::Actions;
use crate::GroupAutomata;

const _: () = assert!(TAG_REGISTERS <= MAX_REGISTERS && TAGGED_STATES <= u16::MAX as usize);

/// A [`Groups`] that owns its parts.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the fields are those of `Groups`")]
pub struct PackedGroups {
    pub action: Action,
    pub list: Vec<Group<String>>,
    pub program: TagProgram<Vec<u8>>,
}

impl PackedGroups {
    /// The groups of every rule that has some, in the order of the actions.
    pub(super) fn all(automata: &GroupAutomata, actions: &Actions) -> Vec<Self> {
        let pack = |(action, outcome): (Action, super::Outcome)| {
            let tagged = automata.tagged.get(&outcome.rule()?)?;
            let list = tagged.groups().iter().map(group).collect();
            Some(Self { action, list, program: program(tagged) })
        };
        actions.iter().filter_map(pack).collect()
    }

    pub(super) fn leak(self) -> Groups {
        let group =
            |Group { name, start, end }: Group<String>| Group { name: &*name.leak(), start, end };
        let TagProgram { states, edges, operations } = self.program;
        let [states, edges, operations] = [states, edges, operations].map(|bytes| &*bytes.leak());
        let list: Vec<Group> = self.list.into_iter().map(group).collect();
        Groups {
            action: self.action,
            list: list.leak(),
            program: TagProgram { states, edges, operations },
        }
    }
}

fn group(group: &tags::Group) -> Group<String> {
    let [start, end] = [group.start, group.end].map(|boundary| match boundary {
        tags::Boundary::AfterStart(distance) => Boundary::AfterStart(distance),
        tags::Boundary::BeforeEnd(distance) => Boundary::BeforeEnd(distance),
        tags::Boundary::BeforeTag(tag, distance) => {
            Boundary::BeforeTag(tag.index() as u8, distance)
        }
    });
    Group { name: group.name.clone(), start, end }
}

fn program(tagged: &TaggedDfa) -> TagProgram<Vec<u8>> {
    let mut operations: Vec<[u8; 2]> = Vec::new();
    let mut places: SortedMap<OperationsId, u32> = SortedMap::new();
    let mut place_of = |list: OperationsId| {
        *places.or_insert_with(list, |_| {
            let place = operations.len() as u32;
            operations
                .extend(tagged.operations(list).iter().map(encode).chain([TagOperation::END]));
            place
        })
    };

    let (mut states, mut edges): (Vec<[u8; 10]>, Vec<[u8; 7]>) = Default::default();
    for state in tagged.states() {
        let (first_edge, ranges) = (edges.len() as u32, ranges(tagged, state));
        for &(last_byte, Transition { operations, to }) in &ranges {
            let (to, operations) = (to.index() as u16, place_of(operations));
            edges.push(TagEdge { last_byte, to, operations }.encode());
        }
        let at_end = place_of(tagged.at_end(state).unwrap_or(OperationsId::NONE));
        states.push(TagState { first_edge, edge_count: ranges.len() as u16, at_end }.encode());
    }
    TagProgram { states: states.concat(), edges: edges.concat(), operations: operations.concat() }
}

/// The last byte of each run of bytes that do the same in `state`. Bytes that cannot come end no run.
fn ranges(tagged: &TaggedDfa, state: TaggedStateId) -> Vec<(u8, Transition)> {
    let mut ranges: Vec<(u8, Transition)> = Vec::new();
    for (bytes, transition) in tagged.transitions(state) {
        ranges.pop_if(|(_, earlier)| *earlier == transition);
        ranges.push((*bytes.end(), transition));
    }
    let stay = Transition { operations: OperationsId::NONE, to: state };
    if ranges.iter().all(|&(_, transition)| transition == stay) { Vec::new() } else { ranges }
}

fn encode(operation: &tags::Operation) -> [u8; 2] {
    let source = operation.source.map(|source| source.index() as u8);
    TagOperation { target: operation.target.index() as u8, source }.encode()
}
