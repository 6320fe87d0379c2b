//! Whether an edit changes a scan that has passed over it in vain, as that of an unclosed `/*` has.
//!
//! Repeating the scan would cost its whole length. Instead, each state that it can have been in is run
//! over the few bytes around the edit, as they were and as they will be. If every state that gets
//! through the old bytes without a match does so through the new ones too, and to the same state,
//! then the scan fails as it did.
//!
//! The functions are `#[inline]`, so that only a program with a document compiles their map.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use lexgen_format::{Accept, Action, StateId, Table};

use super::edit::Edit;
use crate::base::work::Work;
use crate::dfa::{Overshoot, accepted};

/// Tries overshoots on an edit that has not yet been carried out.
pub(super) struct Probe<'a> {
    table: &'static Table,
    text: &'a [u8],
    edit: Edit,
    replacement: &'a [u8],
    /// Whether the edit leaves the overshoots alone, for each state that has been tried.
    verdicts: BTreeMap<StateId, bool>,
}

impl<'a> Probe<'a> {
    #[inline]
    pub(super) fn new(
        table: &'static Table,
        text: &'a [u8],
        edit: Edit,
        replacement: &'a [u8],
    ) -> Self {
        Self { table, text, edit, replacement, verdicts: BTreeMap::new() }
    }

    /// Whether the edit may change `overshoot`, which has begun at least its margin before the edit.
    #[inline]
    pub(super) fn may_change(&mut self, Overshoot { state, stop }: Overshoot) -> bool {
        if self.edit.start > stop + self.table.settings.look_ahead {
            return false;
        }
        if stop < self.text.len().min(self.edit.old_end + Overshoot::margin(self.table)) {
            return true;
        }
        let known = self.verdicts.get(&state).copied();
        let is_unchanged = known.unwrap_or_else(|| self.passes_alike(state));
        self.verdicts.insert(state, is_unchanged);
        !is_unchanged
    }

    #[inline]
    fn passes_alike(&self, seed: StateId) -> bool {
        let Self { table, text, edit, replacement, .. } = *self;
        let margin = Overshoot::margin(table);
        // Assertions look to both sides, so the excerpts go on beyond the bytes that are run.
        let before = &text[edit.start.saturating_sub(2 * margin)..edit.start];
        let after = &text[edit.old_end..text.len().min(edit.old_end + 2 * margin)];
        let [old, new] = [&text[edit.start..edit.old_end], replacement]
            .map(|middle| [before, middle, after].concat());
        let unread = after.len().saturating_sub(margin);

        // Most states die or meet on the way to the last offset from which no assertion sees the edit.
        let fork = before.len() - table.settings.look_ahead;
        let passed = |state: StateId| pass(table, state, &old, before.len() - margin, fork);
        let mut states: Vec<StateId> = reachable(table, seed).filter_map(passed).collect();
        states.sort_unstable();
        states.dedup();
        states.into_iter().all(|state| {
            let end = |bytes: &[u8]| pass(table, state, bytes, fork, bytes.len() - unread);
            end(&old).is_none_or(|old_end| end(&new) == Some(old_end))
        })
    }
}

/// The state at `to` of a scan that is in `state` at `from`, unless it matches or stops on the way.
#[inline]
fn pass(table: &Table, state: StateId, bytes: &[u8], from: usize, to: usize) -> Option<StateId> {
    (from..to).try_fold(state, |state, at| {
        Work::Interpreter.add(1);
        let next = table.next(state, bytes[at]);
        let goes_on =
            next != StateId::DEAD && accepted(table, next, bytes, at + 1) == Action::STUCK;
        goes_on.then_some(next)
    })
}

/// The states that a scan can reach from `seed` without a match.
#[inline]
fn reachable(table: &Table, seed: StateId) -> impl Iterator<Item = StateId> {
    let mut is_known: Vec<bool> = vec![false; table.states.len()];
    (is_known[usize::from(StateId::DEAD.0)], is_known[usize::from(seed.0)]) = (true, true);
    let mut pending: Vec<StateId> = vec![seed];
    core::iter::from_fn(move || {
        let state = pending.pop()?;
        Work::Interpreter.add(256);
        for next in (0..=u8::MAX).map(|byte| table.next(state, byte)) {
            let is_new = !core::mem::replace(&mut is_known[usize::from(next.0)], true);
            if is_new && !matches!(table.state(next).accept, Accept::Always(_)) {
                pending.push(next);
            }
        }
        Some(state)
    })
}
