//! The matching rules: retraction, unmatched text, modes, trailing context and the end of input.
//!
//! This is the slow path. The machine and the shortcuts before it only give the same answers sooner.

use lexgen_format::{Action, Recovery, Settings, StateId, Table};

use super::modes::Modes;
use super::rerun::Rerun;
use super::{Event, Fault, Frame, Halt};
use crate::base::text::{BYTE_ORDER_MARK, char_len, is_continuation};
use crate::base::{Input, Stack};
use crate::dfa::{Bounds, Configuration, FailedScan, FailureMemo, Scan, token_len};

/// The work that waits for more input.
#[derive(Default)]
pub(crate) struct Suspended {
    /// A scan that has reached the end of the buffer.
    scan: Option<Scan>,
    /// Under `recover = run`, the unmatched text that is not yet reported.
    unmatched: Option<Unmatched>,
    /// A callback that needs more input.
    pub(crate) callback: Option<Rerun>,
}

impl Suspended {
    /// Forgets a token that is not yet decided, so that it is scanned again from its start.
    #[cfg(feature = "alloc")]
    pub(crate) fn abandon_scan(&mut self) {
        (self.scan, self.unmatched) = (None, None);
    }
}

/// Text that no rule matches, from the start of the current token to `end`.
#[derive(Clone, Copy)]
struct Unmatched {
    /// Where the first of its failed scans began and stopped.
    start_state: StateId,
    stop: Configuration,
    end: usize,
}

/// What the end of input has yet to give.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Ending {
    #[default]
    OpenMode,
    EndToken,
    Nothing,
}

/// A lexer's state, without its types.
pub(super) struct Resolver<'a> {
    pub(super) table: &'static Table,
    pub(super) input: Input<'a>,
    pub(super) bounds: &'a mut Bounds,
    pub(super) ending: &'a mut Ending,
    pub(super) modes: &'a mut Modes<dyn Stack<Frame> + 'a>,
    pub(super) memo: &'a mut FailureMemo<dyn Stack<FailedScan> + 'a>,
    pub(super) suspended: &'a mut Suspended,
}

impl Resolver<'_> {
    /// The event for an answer of the machine.
    pub(super) fn resolve(&mut self, answer: Action) -> Event {
        if let Some(rerun) = &self.suspended.callback {
            return rerun.resume(self.input, self.bounds);
        }
        match answer {
            Action::STUCK | Action::UNMATCHED => self.interpret(self.bounds.start),
            Action::END => self.interpret_skipped(),
            action => self.perform(action),
        }
    }

    /// How many of the bytes in memory the machine may read next.
    pub(super) fn reach(&self) -> usize {
        let Suspended { scan, unmatched, callback } = &*self.suspended;
        if !self.memo.is_empty() || scan.is_some() || unmatched.is_some() || callback.is_some() {
            return 0;
        }
        self.bounds.end.saturating_add(self.input.limit)
    }

    /// Carries out what the rule of the current token does besides giving it.
    fn perform(&mut self, action: Action) -> Event {
        let Some(effects) = self.table.effects(action) else { return Event::Token(action) };
        let Bounds { start, end, .. } = *self.bounds;
        if let Some(cut) = effects.cut {
            self.bounds
                .set(start, start + token_len(self.table, cut, &self.input.bytes[start..end]));
        }
        if let Some(change) = effects.mode_change {
            self.bounds.block.forget();
            if let Err(fault) = self.modes.apply(change, self.input.base + start) {
                return Event::Error(fault);
            }
        }
        if effects.skips { Event::Skipped } else { Event::Token(action) }
    }

    /// Lexes the skipped text in which the machine ran out of bytes.
    ///
    /// A run of blanks may be many matches. They are all taken here, since after each of them the
    /// machine would pass over the rest of the run again.
    fn interpret_skipped(&mut self) -> Event {
        let (mut from, machine_end) = (self.bounds.start, self.bounds.end);
        loop {
            match self.interpret(from) {
                Event::Skipped if self.bounds.end < machine_end => from = self.bounds.end,
                event => return event,
            }
        }
    }

    /// Lexes from `from` on the table. Until something is decided, the current token is empty there.
    fn interpret(&mut self, from: usize) -> Event {
        self.bounds.set(from, from);
        loop {
            let at = self.suspended.unmatched.map_or(from, |unmatched| unmatched.end);
            if at >= self.input.bytes.len() {
                return match self.input.complete {
                    true => self.report_unmatched().unwrap_or_else(|| self.end()),
                    false => Event::Halt(Halt::Starved),
                };
            }

            let (scan, stop) = self.scan(at);
            // Any match ends unmatched text, and is scanned again once that has been reported.
            if let Some(event) = scan.longest.and_then(|_| self.report_unmatched()) {
                return event;
            }
            let too_long = scan.current.at - from > self.input.limit;
            let Some(stop) = stop.filter(|_| !too_long) else {
                self.suspended.scan = Some(scan);
                return Event::Halt(if too_long { Halt::TooLong } else { Halt::Starved });
            };
            self.memo.record(self.table, self.input, &scan, stop);

            if let Some((action, end)) = scan.longest {
                self.bounds.end = end.at;
                return self.perform(action);
            }
            if let Some(event) = self.recover(scan.start, stop) {
                return event;
            }
        }
    }

    /// Goes on with the suspended scan, or begins one at `start`.
    fn scan(&mut self, start: usize) -> (Scan, Option<Configuration>) {
        let Self { table, input, .. } = *self;
        let mut scan = self.suspended.scan.take().unwrap_or_else(|| {
            self.memo.begin_scan(input.bytes, start);
            Scan::new(table, self.modes.current.mode, input.bytes, start)
        });
        let stop = scan.finish(table, input, self.memo.lockstep());
        (scan, stop)
    }

    /// Deals with a scan that matched nothing. `None` means that more unmatched text may follow.
    fn recover(&mut self, start: Configuration, stop: Configuration) -> Option<Event> {
        let (settings, rest) = (&self.table.settings, &self.input.bytes[start.at..]);
        if settings.skips_mark
            && self.input.base + start.at == 0
            && rest.starts_with(BYTE_ORDER_MARK)
        {
            self.bounds.end = BYTE_ORDER_MARK.len();
            return Some(Event::Skipped);
        }
        let end = unmatched_end(settings, self.input.bytes, start.at, stop.at);
        let first = Unmatched { start_state: start.state, stop, end };
        self.suspended.unmatched.get_or_insert(first).end = end;
        if settings.recovery == Recovery::Run { None } else { self.report_unmatched() }
    }

    fn report_unmatched(&mut self) -> Option<Event> {
        let Unmatched { start_state, stop, end } = self.suspended.unmatched.take()?;
        self.bounds.end = end;
        let error = Event::Error(Fault::Unmatched { start_state, stop });
        Some(self.table.settings.fallback.map_or(error, Event::Token))
    }

    /// The end of input gives an error for an open mode, then the `#[end]` token, then nothing.
    fn end(&mut self) -> Event {
        if *self.ending == Ending::OpenMode && self.modes.depth() > 0 {
            *self.ending = Ending::EndToken;
            return Event::Error(Fault::UnclosedMode(self.modes.current));
        }
        let is_due = core::mem::replace(self.ending, Ending::Nothing) != Ending::Nothing;
        self.table.settings.end.filter(|_| is_due).map_or(Event::Halt(Halt::Done), Event::Token)
    }

    /// Accounts for `dropped` bytes that are about to leave the front of the buffer.
    #[cfg(feature = "alloc")]
    pub(super) fn rebase(&mut self, dropped: usize) {
        self.memo.rebase(self.input.bytes, dropped);
        self.bounds.set(self.bounds.start - dropped, self.bounds.end - dropped);
        if let Some(scan) = &mut self.suspended.scan {
            scan.rebase(dropped);
        }
        if let Some(Unmatched { stop, end, .. }) = &mut self.suspended.unmatched {
            (stop.at, *end) = (stop.at - dropped, *end - dropped);
        }
    }
}

/// Where the unmatched text ends, for a scan from `start` that failed at `stop`.
#[inline(always)]
pub(super) fn unmatched_end(settings: &Settings, bytes: &[u8], start: usize, stop: usize) -> usize {
    let lead = bytes[start];
    let first_end = start + if settings.is_text && !lead.is_ascii() { char_len(lead) } else { 1 };
    if matches!(settings.recovery, Recovery::Char | Recovery::Run) || stop <= first_end {
        return first_end;
    }
    let mut end = stop;
    while settings.is_text && bytes.get(end).is_some_and(|&byte| is_continuation(byte)) {
        end = if settings.recovery == Recovery::Token { end - 1 } else { end + 1 };
    }
    end
}
