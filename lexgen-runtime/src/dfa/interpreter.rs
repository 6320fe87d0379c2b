//! The interpreter: longest matches on the table.

use lexgen_format::{Accept, Action, StartCondition, StateId, Table};

use super::Found;
use super::assertions::{can_decide, first_allowed};
use super::context::start_state;
use super::memo::{Configuration, Lockstep};
use crate::base::Input;
use crate::base::work::Work;

/// Lexes one token as the generated machine does: as far as any rule leads, and with no retraction.
#[inline(never)]
pub fn scan_table(table: &Table, condition: StartCondition, bytes: &[u8], start: usize) -> Found {
    let (state, len) =
        follow_characters(table, start_state(table, condition, bytes, start), &bytes[start..]);
    Found { action: accepted(table, state, bytes, start + len), start, end: start + len }
}

/// [`Table::follow`], for text in which one character after another leads back to the same state.
///
/// That is how a Unicode identifier goes. While it lasts, the look-ups for one character do not
/// depend on those for the one before, so the processor overlaps them.
#[inline(always)]
fn follow_characters(table: &Table, mut state: StateId, bytes: &[u8]) -> (StateId, usize) {
    let mut rest = bytes;
    loop {
        let char_loop = table.char_loops.iter().find(|char_loop| char_loop.state.0 == state.0);
        let (mut next, mut after);
        loop {
            while let (Some(char_loop), &[a @ 0xC0..0xE0, b, ref after @ ..]) = (char_loop, rest)
                && char_loop.contains(a, b)
            {
                rest = after;
            }
            (next, after) = match *rest {
                [a @ ..0xC0, ref after @ ..] => (table.next(state, a), after),
                [a @ ..0xE0, b, ref after @ ..] => (table.next(table.next(state, a), b), after),
                [a, b, c, ref after @ ..] => {
                    (table.next(table.next(table.next(state, a), b), c), after)
                }
                _ => (StateId::DEAD, rest),
            };
            if next.0 != state.0 || next.0 == StateId::DEAD.0 {
                break;
            }
            rest = after;
        }
        if next.0 == StateId::DEAD.0 {
            let (state, read) = table.follow(state, rest);
            return (state, bytes.len() - rest.len() + read);
        }
        (state, rest) = (next, after);
    }
}

/// The rule that `state` accepts at `at`, or [`Action::STUCK`].
#[inline(always)]
pub(crate) fn accepted(table: &Table, state: StateId, bytes: &[u8], at: usize) -> Action {
    match table.state(state).accept {
        Accept::Never => Action::STUCK,
        Accept::Always(action) => action,
        Accept::Conditional(list) => first_allowed(table, list, bytes, at),
    }
}

/// A search for one longest match, which can pause at the end of a buffer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scan {
    pub(crate) start: Configuration,
    pub(crate) current: Configuration,
    /// The longest match so far, and where it ends.
    pub(crate) longest: Option<(Action, Configuration)>,
}

impl Scan {
    pub(crate) fn new(table: &Table, condition: StartCondition, bytes: &[u8], at: usize) -> Self {
        let start = Configuration { state: start_state(table, condition, bytes, at), at };
        Self { start, current: start, longest: None }
    }

    /// Reads on until nothing longer can match, and says where that became so. `None` asks for more input.
    pub(crate) fn finish(
        &mut self,
        table: &Table,
        input: Input<'_>,
        mut failed: Lockstep<'_>,
    ) -> Option<Configuration> {
        loop {
            let Configuration { state, at } = self.current;
            let accept = table.state(state).accept;
            if matches!(accept, Accept::Conditional(list) if !can_decide(table, list, input, at)) {
                return None;
            }
            let action = accepted(table, state, input.bytes, at);
            if action != Action::STUCK {
                self.longest = Some((action, self.current));
            } else if let Some(stop) = failed.known_stop(table, self.current) {
                return Some(stop);
            }

            let Some(&byte) = input.bytes.get(at) else {
                return (input.complete || !table.state(state).has_edges).then_some(self.current);
            };
            let next = table.next(state, byte);
            if next == StateId::DEAD {
                return Some(self.current);
            }
            failed.step(byte, at);
            self.current = Configuration { state: next, at: at + 1 };
            if next == state && failed.is_empty() && !matches!(accept, Accept::Conditional(_)) {
                // While the state loops on itself, find where the loop ends. These look-ups do not
                // depend on each other, so the processor overlaps them.
                let rest = input.bytes[at + 1..].iter();
                self.current.at += rest.take_while(|&&byte| table.next(next, byte) == next).count();
            }
            Work::Interpreter.add(self.current.at - at);
        }
    }

    /// Where the scan retracts to: the end of its match, or else its start.
    pub(crate) fn last_good(&self) -> Configuration {
        self.longest.map_or(self.start, |(_, end)| end)
    }

    /// Accounts for `dropped` bytes that leave the front of the buffer.
    #[cfg(feature = "alloc")]
    pub(crate) fn rebase(&mut self, dropped: usize) {
        self.start.at -= dropped;
        self.current.at -= dropped;
        if let Some((_, end)) = &mut self.longest {
            end.at -= dropped;
        }
    }
}
