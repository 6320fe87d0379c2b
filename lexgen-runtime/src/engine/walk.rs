//! The interpreter: one longest match on the table, with retraction. It can pause at the end of a buffer.

use super::Input;
use super::dead_ends::{Escort, Stop};
use crate::source::text::char_len;
use crate::table::{Accept, Action, StateId, Table};

/// A scan under way.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Walk {
    pub(crate) start: usize,
    pub(crate) start_state: StateId,
    pub(crate) state: StateId,
    pub(crate) at: usize,
    /// The longest match so far, and the state in which it ended.
    pub(crate) longest: Option<(Action, Stop)>,
}

impl Walk {
    pub(crate) fn new(state: StateId, start: usize) -> Self {
        Self { start, start_state: state, state, at: start, longest: None }
    }

    /// Reads on until nothing longer can match, and says where that became so. `None` asks for more input.
    pub(crate) fn finish(
        &mut self,
        table: &Table,
        input: Input<'_>,
        mut escort: Escort<'_>,
    ) -> Option<Stop> {
        loop {
            let here = Stop { state: self.state, at: self.at };
            let accepted = match table.accept(self.state) {
                Accept::Never => Action::STUCK,
                Accept::Always(action) => action,
                Accept::Guarded(_) if !input.shows_character_at(self.at) => return None,
                Accept::Guarded(list) => table.first_allowed(list, input.bytes, self.at),
            };
            if accepted != Action::STUCK {
                self.longest = Some((accepted, here));
            } else if let Some(stop) = escort.known_stop(self.state, self.at) {
                return Some(stop);
            }

            let Some(&byte) = input.bytes.get(self.at) else {
                return (input.complete || !table.has_edges(self.state)).then_some(here);
            };
            let next = table.next(self.state, byte);
            if next == StateId::DEAD {
                return Some(here);
            }
            escort.step(table, byte, self.at);
            let loops = next == self.state
                && escort.len() == 0
                && !matches!(table.accept(next), Accept::Guarded(_));
            (self.state, self.at) = (next, self.at + 1);
            if loops {
                // Only the end of a run matters, and no step of it waits for the one before.
                self.at += input.bytes[self.at..]
                    .iter()
                    .take_while(|&&byte| table.next(next, byte) == next)
                    .count();
            }
        }
    }

    /// The point that the scan retracts to: the end of its match, or its start.
    pub(crate) fn last_good(&self) -> Stop {
        self.longest.map_or(Stop { state: self.start_state, at: self.start }, |(_, end)| end)
    }

    /// Accounts for `dropped` bytes that leave the front of the buffer.
    #[cfg(feature = "alloc")]
    pub(crate) fn rebase(&mut self, dropped: usize) {
        self.start -= dropped;
        self.at -= dropped;
        if let Some((_, end)) = &mut self.longest {
            end.at -= dropped;
        }
    }
}

impl Input<'_> {
    fn shows_character_at(&self, at: usize) -> bool {
        self.complete
            || self.bytes.get(at).is_some_and(|&lead| at + char_len(lead) <= self.bytes.len())
    }
}
