//! The answers of the machine that are too common for the slow path.
//!
//! Each is tested for in line, and only in a lexer that can give it.

use lexgen_format::{Action, Effects, Recovery, StartCondition};

use super::resolve::{Ending, unmatched_end};
use super::{FrontEnd, Machine};
use crate::base::rare;
use crate::dfa::scan_table;

/// What becomes of a match.
pub(super) enum Outcome {
    Token,
    Skipped,
}

/// Finds the rule of a word that may be a keyword, where the hash probe could not tell.
#[inline(always)]
pub(super) fn keyword<F: FrontEnd>(front: &mut F, answer: Action) -> Result<Action, Action> {
    #[inline(never)]
    fn confirm<M: Machine>(
        machine: M,
        condition: StartCondition,
        bytes: &[u8],
        start: usize,
    ) -> Action {
        match machine.long_keyword(condition.mode, &bytes[start..]) {
            Action::CONFIRM => scan_table(machine.table(), condition, bytes, start).action,
            keyword => keyword,
        }
    }

    if !F::Machine::HAS_KEYWORDS || answer != Action::CONFIRM {
        return Err(answer);
    }
    let (state, input) = front.parts();
    let word = &input.bytes[..state.bounds.end];
    state.sort(confirm(state.machine, state.condition(), word, state.bounds.start))
}

/// Changes mode, if that is all that the rule does and if it can be done.
#[inline(always)]
pub(super) fn change_of_mode<F: FrontEnd>(front: &mut F, answer: Action) -> Option<Outcome> {
    if !F::Machine::HAS_EFFECTS {
        return None;
    }
    let (state, input) = front.parts();
    let &Effects { skips, mode_change: Some(change), cut: None, closer: None } =
        state.table().effects(answer)?
    else {
        return None;
    };
    state.apply(change, input.base).ok()?;
    Some(if skips { Outcome::Skipped } else { Outcome::Token })
}

/// Ends the text of a short scan that matched nothing, and gives its `#[fallback]` or else how it began.
#[inline(always)]
pub(super) fn unmatched<F: FrontEnd>(
    front: &mut F,
    answer: Action,
) -> Option<Result<Action, StartCondition>> {
    if answer != Action::UNMATCHED {
        return None;
    }
    let (state, input) = front.parts();
    let (settings, start) = (state.machine.settings(), state.bounds.start);
    if settings.recovery == Recovery::Run {
        return None;
    }
    // Only the slow path knows a byte-order mark.
    if !input.bytes[start].is_ascii() {
        rare();
        if settings.skips_mark && start == 0 {
            return None;
        }
    }
    state.move_end(unmatched_end(settings, input.bytes, start, state.bounds.end));
    Some(settings.fallback.ok_or(state.condition()))
}

/// Whether the input has ended, and its end gives neither a token nor an error.
#[inline(always)]
pub(super) fn end_of_input<F: FrontEnd>(front: &mut F, answer: Action) -> bool {
    if answer != Action::END {
        return false;
    }
    let (state, input) = front.parts();
    let has_ended = input.complete && state.bounds.end == input.bytes.len() && !state.is_paused();
    let is_silent = has_ended && state.machine.settings().end.is_none() && state.mode_depth() == 0;
    if is_silent {
        (state.bounds.start, state.ending) = (state.bounds.end, Ending::Nothing);
    }
    is_silent
}
