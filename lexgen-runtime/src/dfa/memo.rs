//! The failure memo, which makes lexing linear (Reps, "Maximal-munch tokenization in linear time", 1998).
//!
//! A scan that read past its last match and failed proves that each configuration on its way leads
//! to no match, so a later scan that reaches one of them may stop. The configurations of a failed
//! scan follow from the first, so only that one is kept, and it is moved along the input as lexing
//! goes on. Two scans that meet stay together, which bounds their number by the DFA and not by the input.

use core::ptr;

use lexgen_format::{StateId, Table};

use super::Scan;
use crate::base::work::Work;
use crate::base::{Input, Stack};

/// How many failed scans of other lexers a memo has room for. `morph` hands them on.
pub const CARRIED_SCANS: usize = 4;
/// A retraction of up to this many bytes costs a constant, so it is not worth remembering.
const SHORT_RETRACTION: usize = 16;
/// Long retractions are remembered once together they have covered the input this many times.
const RETRACTIONS_PER_BYTE: usize = 2;

/// A state of the DFA at an offset of the input.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Configuration {
    pub(crate) state: StateId,
    pub(crate) at: usize,
}

/// A scan that is known to find no match from here on.
#[derive(Clone, Copy)]
pub struct FailedScan {
    /// The DFA of its states.
    table: &'static Table,
    /// Its state at the memo's anchor.
    state: StateId,
    /// Its state at the offset that the scan under way has reached.
    in_lockstep: StateId,
    /// Its last configuration, as two fields so that they leave no padding.
    stop_state: StateId,
    stop_at: usize,
}

impl FailedScan {
    fn identity(&self) -> (*const Table, StateId) {
        (self.table, self.state)
    }

    /// Moves the scan over `bytes`, and says whether it is still worth knowing.
    fn advance(&mut self, bytes: &[u8]) -> bool {
        let read;
        (self.state, read) = self.table.follow(self.state, bytes);
        Work::Interpreter.add(read);
        read == bytes.len() && self.table.state(self.state).overshoots
    }
}

#[derive(Default)]
pub(crate) struct FailureMemo<S: ?Sized> {
    /// The offset at which the states of the scans are known. It never moves back.
    anchor: usize,
    /// How many bytes long retractions have given back.
    retracted: usize,
    scans: S,
}

impl<S: Stack<FailedScan> + ?Sized> FailureMemo<S> {
    #[inline(always)]
    pub(crate) fn is_empty(&self) -> bool {
        self.scans.items().is_empty()
    }

    /// Unlike an assignment, this copies only the scans in use.
    #[inline(always)]
    pub(crate) fn copy_from(&mut self, other: &Self) {
        (self.anchor, self.retracted) = (other.anchor, other.retracted);
        self.scans.copy_from(other.scans.items());
    }
}

impl<S: Stack<FailedScan> + Default> FailureMemo<S> {
    /// A copy without the scans.
    #[inline(always)]
    pub(crate) fn shallow_copy(&self) -> Self {
        Self { scans: S::default(), ..*self }
    }

    /// Tells what this memo knows to `new`, which belongs to the lexer of `table`.
    #[inline(always)]
    pub(crate) fn hand_on<N: Stack<FailedScan> + Default>(
        self,
        new: &mut FailureMemo<N>,
        table: &Table,
    ) {
        (new.anchor, new.retracted) = (self.anchor, self.retracted);
        if !self.is_empty() {
            new.scans = carried(self.scans, table);
        }
    }
}

/// The scans of `table`, and as many others as can be carried.
#[cold]
fn carried<N: Stack<FailedScan> + Default>(scans: impl Stack<FailedScan>, table: &Table) -> N {
    let (mut kept, is_own) = (N::default(), |scan: &&FailedScan| ptr::eq(scan.table, table));
    let others = scans.items().iter().filter(|scan| !is_own(scan)).take(CARRIED_SCANS);
    for scan in scans.items().iter().filter(is_own).chain(others) {
        kept.push_if_room(*scan);
    }
    kept
}

impl FailureMemo<dyn Stack<FailedScan> + '_> {
    /// Moves the anchor on to `offset`, and forgets the scans that end or meet on the way.
    fn advance_to(&mut self, bytes: &[u8], offset: usize) {
        let Some(passed) = bytes.get(self.anchor..offset) else { return };
        self.anchor = offset;
        let scans = self.scans.items_mut();
        let mut kept = 0;
        for index in 0..scans.len() {
            let mut scan = scans[index];
            if scan.advance(passed)
                && scans[..kept].iter().all(|it| it.identity() != scan.identity())
            {
                scans[kept] = scan;
                kept += 1;
            }
        }
        self.scans.keep(kept);
    }

    /// Notes that `scan` found nothing between its last match and `stop`, if that is worth knowing.
    pub(crate) fn record(
        &mut self,
        table: &'static Table,
        input: Input<'_>,
        scan: &Scan,
        stop: Configuration,
    ) {
        let good = scan.last_good();
        let retracted = scan.current.at - good.at;
        if retracted <= SHORT_RETRACTION {
            return;
        }
        // A failed scan keeps the machine idle while it lasts, and one stray quote is not worth that.
        self.retracted = self.retracted.saturating_add(retracted);
        let is_saturated = self.retracted == usize::MAX;
        if self.retracted / RETRACTIONS_PER_BYTE <= input.base + scan.current.at && !is_saturated {
            return;
        }

        self.advance_to(input.bytes, good.at + 1);
        let (state, stop_state, stop_at) = (good.state, stop.state, stop.at);
        let mut failed = FailedScan { table, state, in_lockstep: state, stop_state, stop_at };
        // Trailing context is scanned twice, so the anchor may be further ahead.
        if failed.advance(&input.bytes[good.at..self.anchor])
            && self.scans.items().iter().all(|known| known.identity() != failed.identity())
        {
            let had_room = self.scans.push_if_room(failed);
            debug_assert!(had_room, "the derive makes room for every state that one byte leads to");
        }
    }

    /// Lines the failed scans up with a new scan that begins at `start`.
    pub(crate) fn begin_scan(&mut self, bytes: &[u8], start: usize) {
        self.advance_to(bytes, start);
        self.scans.items_mut().iter_mut().for_each(|scan| scan.in_lockstep = scan.state);
    }

    pub(crate) fn lockstep(&mut self) -> Lockstep<'_> {
        Lockstep { from: self.anchor, scans: self.scans.items_mut() }
    }

    /// Accounts for `dropped` bytes that leave the front of the buffer.
    #[cfg(feature = "alloc")]
    pub(crate) fn rebase(&mut self, bytes: &[u8], dropped: usize) {
        self.advance_to(bytes, dropped);
        self.anchor -= dropped;
        self.scans.items_mut().iter_mut().for_each(|scan| scan.stop_at -= dropped);
    }
}

/// The failed scans, run in step with the scan under way.
pub(crate) struct Lockstep<'a> {
    /// The offset at which they join in.
    from: usize,
    scans: &'a mut [FailedScan],
}

impl Lockstep<'_> {
    /// For a scan of bounded length, which needs no memo.
    pub(super) fn none() -> Self {
        Self { from: 0, scans: &mut [] }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.scans.is_empty()
    }

    /// Where a scan of `table` that has reached `here` is bound to fail, if that is known.
    #[inline]
    pub(super) fn known_stop(&self, table: &Table, here: Configuration) -> Option<Configuration> {
        let met = self.scans.iter().find(|scan| {
            scan.in_lockstep == here.state && here.at >= self.from && ptr::eq(scan.table, table)
        })?;
        Some(Configuration { state: met.stop_state, at: met.stop_at })
    }

    /// Takes `byte`, which is at offset `at`.
    #[inline]
    pub(super) fn step(&mut self, byte: u8, at: usize) {
        if at >= self.from {
            Work::Interpreter.add(self.scans.len());
            for scan in &mut *self.scans {
                scan.in_lockstep = scan.table.next(scan.in_lockstep, byte);
            }
        }
    }
}
