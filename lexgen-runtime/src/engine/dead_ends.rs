//! What makes lexing linear (Reps, "Maximal-munch tokenization in linear time", 1998).
//!
//! A scan that overshot and failed proves that each (state, position) on its way leads nowhere, so a
//! later scan that reaches one may stop. The pairs of one failed scan follow from the first of them,
//! so only that one is kept, and it is moved along the input as lexing goes on. Scans that meet
//! are one from there on, which bounds their number by the DFA and not by the input.

use super::Stack;
use crate::table::{StateId, Table};

/// The last live state of a scan, and the offset of the byte that it could not take.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stop {
    pub(crate) state: StateId,
    pub(crate) at: usize,
}

/// One failed scan.
#[derive(Clone, Copy, Debug)]
pub struct Dead {
    /// Its state at the anchor.
    state: StateId,
    /// Its state beside the scan under way.
    alongside: StateId,
    stop: Stop,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct DeadEnds<S: ?Sized> {
    /// The offset at which the states are known. It never moves back.
    anchor: usize,
    scans: S,
}

impl DeadEnds<dyn Stack<Dead> + '_> {
    /// Moves the anchor on to `offset`, and forgets the scans that end or meet on the way.
    pub(crate) fn advance_to(&mut self, table: &Table, bytes: &[u8], offset: usize) {
        let Some(passed) = bytes.get(self.anchor..offset) else { return };
        self.anchor = offset;
        let scans = self.scans.items_mut();
        if scans.is_empty() {
            return;
        }
        for scan in &mut *scans {
            let (state, read) = table.follow(scan.state, passed);
            scan.state = if read == passed.len() { state } else { StateId::DEAD };
        }
        scans.sort_unstable_by_key(|scan| scan.state);
        let mut kept = 0;
        for index in 0..scans.len() {
            let scan = scans[index];
            if table.overshoots(scan.state) && (kept == 0 || scans[kept - 1].state != scan.state) {
                scans[kept] = scan;
                kept += 1;
            }
        }
        self.scans.keep(kept);
    }

    /// Records that from `state` at offset `at` a scan accepts nothing, and ends at `stop`.
    pub(crate) fn add(
        &mut self,
        table: &Table,
        bytes: &[u8],
        state: StateId,
        at: usize,
        stop: Stop,
    ) {
        self.advance_to(table, bytes, at);
        // Trailing context is scanned twice, so the anchor may be ahead already.
        let (state, read) = table.follow(state, &bytes[at..self.anchor]);
        let is_new = self.scans.items().iter().all(|scan| scan.state != state);
        if at + read == self.anchor && table.overshoots(state) && is_new {
            let had_room = self.scans.push_if_room(Dead { state, alongside: state, stop });
            debug_assert!(had_room, "the derive makes room for every state that one byte leads to");
        }
    }

    /// Lines the failed scans up with a new one that begins at `start`.
    pub(crate) fn begin_scan(&mut self, table: &Table, bytes: &[u8], start: usize) {
        self.advance_to(table, bytes, start);
        self.scans.items_mut().iter_mut().for_each(|scan| scan.alongside = scan.state);
    }

    pub(crate) fn escort(&mut self) -> Escort<'_> {
        Escort { from: self.anchor, scans: self.scans.items_mut() }
    }

    /// Accounts for `dropped` bytes that leave the front of the buffer.
    #[cfg(feature = "alloc")]
    pub(crate) fn rebase(&mut self, table: &Table, bytes: &[u8], dropped: usize) {
        self.advance_to(table, bytes, dropped);
        self.anchor -= dropped;
        self.scans.items_mut().iter_mut().for_each(|scan| scan.stop.at -= dropped);
    }
}

impl<S: Stack<Dead> + ?Sized> DeadEnds<S> {
    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.scans.items().is_empty()
    }
}

/// The failed scans, run in step with the scan under way.
pub(crate) struct Escort<'a> {
    from: usize,
    scans: &'a mut [Dead],
}

impl Escort<'_> {
    pub(crate) fn len(&self) -> usize {
        self.scans.len()
    }

    /// Where a scan that is in `state` at offset `at` is bound to fail, if that is known.
    #[inline]
    pub(crate) fn known_stop(&self, state: StateId, at: usize) -> Option<Stop> {
        let met = self.scans.iter().find(|scan| at >= self.from && scan.alongside == state)?;
        Some(met.stop)
    }

    /// Takes `byte`, which is at offset `at`.
    #[inline]
    pub(crate) fn step(&mut self, table: &Table, byte: u8, at: usize) {
        if at >= self.from {
            self.scans
                .iter_mut()
                .for_each(|scan| scan.alongside = table.next(scan.alongside, byte));
        }
    }
}
