//! The second pass, which finds the groups in a text that a rule is known to match.

use lexgen_format::{Action, MAX_REGISTERS, Table, TagProgram, UNSET};

use crate::base::Span;
use crate::base::work::Work;

/// Where the group `name` lies in `text`, which the pattern of `action` must match whole.
///
/// There is no span if the group takes no part, or if the table has no such group for the rule.
pub fn group_span(table: &Table, action: Action, text: &[u8], name: &str) -> Option<Span> {
    let groups = table.groups(action)?;
    let group = groups.list.iter().find(|group| group.name == name)?;
    if group.is_fixed() {
        return group.span(text.len(), &[]);
    }
    group.span(text.len(), &run(&groups.program, text))
}

/// Gives `found` each group of `action` that takes part in `text`: its place in the list, and its span.
pub fn find_groups(table: &Table, action: Action, text: &[u8], found: &mut dyn FnMut(usize, Span)) {
    let Some(groups) = table.groups(action) else { return };
    let registers = run(&groups.program, text);
    for (index, group) in groups.list.iter().enumerate() {
        if let Some(span) = group.span(text.len(), &registers) {
            found(index, span);
        }
    }
}

/// The registers after a pass over `text`.
fn run(program: &TagProgram, text: &[u8]) -> [usize; MAX_REGISTERS] {
    Work::Bookkeeping.add(text.len());
    let mut registers = [UNSET; MAX_REGISTERS];
    let mut carry_out = |place: u32, offset: usize| {
        for operation in program.operations(place) {
            registers[operation.target as usize] =
                operation.source.map_or(offset, |source| registers[source as usize]);
        }
    };
    let mut state = program.state(0);
    for (offset, &byte) in text.iter().enumerate() {
        let Some(edge) = program.edge(state, byte) else { break };
        carry_out(edge.operations, offset);
        state = program.state(edge.to);
    }
    carry_out(state.at_end, text.len());
    registers
}
