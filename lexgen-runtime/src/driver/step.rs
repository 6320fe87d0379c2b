//! The token step: scan, resolve what the machine could not, and make the token.

use lexgen_format::{Action, Previous, Table};

use super::shortcuts::{self, Outcome};
use super::{Fault, Machine, State};
use crate::base::Input;

/// A way to hold input and to hand out tokens: a scanner, a stream, or a speculation in parallel.
pub(crate) trait FrontEnd {
    type Machine: Machine;
    /// A token or a lexical error.
    type Item;

    /// The state, and the input that is in memory.
    fn parts(&mut self) -> (&mut State<Self::Machine>, Input<'_>);
    /// Runs the machine. `Err` holds an answer that is not a direct action.
    fn scan(&mut self) -> Result<Action, Action>;
    /// Takes the slow path. It is never inlined, so that it costs the fast path no registers.
    fn resolve(&mut self, answer: Action) -> Event;
    /// The item for a match. There is none if its callback skips it, or has to wait for input.
    fn token(&mut self, action: Action) -> Option<Self::Item>;
    /// The item for a lexical error.
    fn error(&mut self, fault: Fault) -> Self::Item;
    /// What `item` is to the rules that ask for the previous token. Trivia is nothing to them.
    fn as_previous(item: &Self::Item, table: &Table) -> Option<Previous>;
}

/// What comes next in the input.
pub(crate) enum Event {
    Token(Action),
    Error(Fault),
    Halt(Halt),
}

/// Why there is no next item.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Halt {
    /// The input has ended.
    Done,
    /// The bytes in memory end too soon to tell.
    Starved,
    /// Deciding the token takes more bytes than the limit.
    TooLong,
    /// The callback of this action needs input that a stream cannot give it.
    CutOff(Action),
}

/// What `give` makes of the next token or lexical error of `front`.
///
/// `give` is compiled into each way out, so that a token is never copied along with the room for an error.
#[inline(always)]
pub(crate) fn step<F: FrontEnd, R>(
    front: &mut F,
    give: impl FnOnce(&mut F, Result<F::Item, Halt>) -> R,
) -> R {
    if F::Machine::IS_LARGE { large_step(front, give) } else { inlined_step(front, give) }
}

/// The compiler inlines this only where it has a single caller.
#[inline]
fn large_step<F: FrontEnd, R>(
    front: &mut F,
    give: impl FnOnce(&mut F, Result<F::Item, Halt>) -> R,
) -> R {
    inlined_step(front, give)
}

/// Each shortcut gives what the slow path would, for an answer that is too common for it.
#[cfg_attr(not(debug_assertions), inline(always))]
fn inlined_step<F: FrontEnd, R>(
    front: &mut F,
    give: impl FnOnce(&mut F, Result<F::Item, Halt>) -> R,
) -> R {
    'next: loop {
        let action = 'matched: {
            let answer = match front.scan() {
                Ok(action) => break 'matched action,
                Err(answer) => answer,
            };
            let answer = match shortcuts::keyword(front, answer) {
                Ok(action) => break 'matched action,
                Err(answer) => answer,
            };
            match shortcuts::change_of_mode(front, answer) {
                Some(Outcome::Token) => break 'matched answer,
                Some(Outcome::Skipped) => continue 'next,
                None => {}
            }
            match shortcuts::unmatched(front, answer) {
                Some(Ok(fallback)) => break 'matched fallback,
                Some(Err(condition)) => return fail(front, Fault::ShortScan(condition), give),
                None => {}
            }
            if shortcuts::end_of_input(front, answer) {
                return give(front, Err(Halt::Done));
            }
            match front.resolve(answer) {
                Event::Token(action) => {
                    // Told this here, the compiler drops a test from the fast path.
                    assert!(F::Machine::HAS_EFFECTS || front.parts().0.sort(action).is_ok());
                    action
                }
                Event::Error(fault) => return fail(front, fault, give),
                Event::Halt(halt) => return give(front, Err(halt)),
            }
        };
        if let Some(item) = front.token(action) {
            note_previous(front, &item);
            return give(front, Ok(item));
        }
    }
}

#[inline(always)]
fn fail<F: FrontEnd, R>(
    front: &mut F,
    fault: Fault,
    give: impl FnOnce(&mut F, Result<F::Item, Halt>) -> R,
) -> R {
    let item = front.error(fault);
    note_previous(front, &item);
    give(front, Ok(item))
}

/// The item decides, and not its rule, since a callback may give another variant or none.
#[inline(always)]
fn note_previous<F: FrontEnd>(front: &mut F, item: &F::Item) {
    if F::Machine::HAS_PREVIOUS {
        let (state, _) = front.parts();
        state.previous = F::as_previous(item, state.table()).unwrap_or(state.previous);
    }
}
