//! Left context: chooses the state in which a token begins.

use lexgen_format::{ModeId, Previous, Question, Start, StartCondition, StateId, Table};

use super::assertions::{begins_with, ends_with, set};
use crate::base::Input;
use crate::base::text::{BYTE_ORDER_MARK, at_line_start, char_len};

/// The state in which a token begins at `at`.
#[inline(always)]
pub(crate) fn start_state(
    table: &Table,
    condition: StartCondition,
    bytes: &[u8],
    at: usize,
) -> StateId {
    match &table.starts[condition.mode.0 as usize] {
        Start::State(state) => *state,
        tree => choose(table, tree, condition.previous, bytes, at),
    }
}

#[inline(never)]
fn choose(table: &Table, mut tree: &Start, previous: Previous, bytes: &[u8], at: usize) -> StateId {
    loop {
        tree = match *tree {
            Start::State(state) => return state,
            Start::Ask(question, branches) => {
                &branches[usize::from(answer(table, question, previous, bytes, at))]
            }
        };
    }
}

/// The answer to `question` for a token that begins at `at`.
#[inline(always)]
pub fn answer(
    table: &Table,
    question: Question,
    previous: Previous,
    bytes: &[u8],
    at: usize,
) -> bool {
    let (before, after) = bytes.split_at(at);
    match question {
        Question::LineStart => at_line_start(bytes, at),
        Question::InputStart => matches!(before, [] | BYTE_ORDER_MARK),
        Question::WordBoundary(word) => {
            ends_with(set(table, word), before) != begins_with(set(table, word), after)
        }
        Question::Preceded(class) => {
            ends_with(set(table, class), before)
                && !(table.settings.skips_mark && before == BYTE_ORDER_MARK)
        }
        Question::After(tokens) => tokens >> previous.0 & 1 != 0,
    }
}

/// Whether enough of the input has arrived to choose the start state of `mode` at `at`.
pub(crate) fn can_start(table: &Table, mode: ModeId, input: Input<'_>, at: usize) -> bool {
    let is_enough = |&lead: &u8| {
        at + char_len(lead) <= input.bytes.len()
            || !reads_character(table, &table.starts[mode.0 as usize])
    };
    input.complete || input.bytes.get(at).is_some_and(is_enough)
}

fn reads_character(table: &Table, start: &Start) -> bool {
    match *start {
        Start::State(_) => false,
        Start::Ask(Question::WordBoundary(word), _) if !set(table, word).of_bytes => true,
        Start::Ask(_, branches) => branches.iter().any(|branch| reads_character(table, branch)),
    }
}
