//! The matching rules: retraction, unmatched text, modes, trailing context, closers and the end of input.
//!
//! This is the slow path. The machine and the shortcuts before it only give the same answers sooner.

use lexgen_format::{
    Action, Closer, Effects, Previous, Recovery, Settings, StartCondition, StateId, Table,
};

use super::modes::Modes;
use super::rerun::Rerun;
use super::{Body, Event, Fault, Frame, Halt};
use crate::base::text::{BYTE_ORDER_MARK, char_len, is_continuation};
use crate::base::{Input, Stack};
use crate::dfa::{
    Bounds, CloserSearch, Configuration, FailedScan, FailureMemo, Lookahead, NotFound, Scan,
    can_start, group_span, token_len,
};

/// The work that waits for more input.
#[derive(Default)]
pub(crate) struct Suspended {
    /// A scan that has reached the end of the buffer.
    scan: Option<Scan>,
    /// Under `recover = run`, the unmatched text that is not yet reported.
    unmatched: Option<Unmatched>,
    /// The action of an opener, and the search for its closer.
    closer: Option<(Action, CloserSearch)>,
    /// A callback that needs more input.
    pub(crate) callback: Option<Rerun>,
}

impl Suspended {
    /// Forgets a token that is not yet decided, so that it is scanned again from its start.
    #[cfg(feature = "alloc")]
    pub(crate) fn abandon_scan(&mut self) {
        (self.scan, self.unmatched, self.closer) = (None, None, None);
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
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) enum Ending {
    #[default]
    OpenMode,
    EndToken,
    Nothing,
}

/// An event, or `None` for text that is skipped.
type Decided = Option<Event>;

/// A lexer's state, without its types.
pub(super) struct Resolver<'a> {
    pub(super) table: &'static Table,
    pub(super) input: Input<'a>,
    pub(super) previous: Previous,
    pub(super) bounds: &'a mut Bounds,
    pub(super) ending: &'a mut Ending,
    pub(super) modes: &'a mut Modes<dyn Stack<Frame> + 'a>,
    pub(super) memo: &'a mut FailureMemo<dyn Stack<FailedScan> + 'a>,
    pub(super) suspended: &'a mut Suspended,
    /// Set when a closer has been found.
    pub(super) body: Option<Body>,
    /// Where a document notes what each scan has read.
    pub(super) lookahead: Option<&'a mut Lookahead>,
}

impl Resolver<'_> {
    /// The event for an answer of the machine.
    ///
    /// Skipped text is passed over here, and the token after it is lexed too. A run of blanks may
    /// be many matches, and after each of them the machine would pass over the rest of the run again.
    pub(super) fn resolve(&mut self, answer: Action) -> Event {
        if let Some(rerun) = &self.suspended.callback {
            return rerun.resume(self.input, self.bounds);
        }
        let mut decided = match (self.suspended.closer.take(), answer) {
            (Some((action, search)), _) => self.close(action, search),
            (None, Action::STUCK | Action::UNMATCHED | Action::END) => {
                self.interpret(self.bounds.start)
            }
            (None, action) => self.perform(action),
        };
        loop {
            match decided {
                Some(event) => return event,
                None => decided = self.interpret(self.bounds.end),
            }
        }
    }

    /// How many of the bytes in memory the machine may read next.
    pub(super) fn reach(&self) -> usize {
        let is_idle = matches!(
            self.suspended,
            Suspended { scan: None, unmatched: None, closer: None, callback: None }
        );
        if !is_idle || !self.memo.is_empty() {
            return 0;
        }
        self.bounds.end.saturating_add(self.input.limit)
    }

    /// Carries out what the rule of the current token does besides giving it.
    fn perform(&mut self, action: Action) -> Decided {
        let Some(effects) = self.table.effects(action) else { return Some(Event::Token(action)) };
        let Bounds { start, end, .. } = *self.bounds;
        if let Some(cut) = effects.cut {
            self.bounds
                .set(start, start + token_len(self.table, cut, &self.input.bytes[start..end]));
        }
        match &effects.closer {
            Some(closer) => self.open(action, closer),
            None => self.give(action, effects),
        }
    }

    /// Searches for the closer of the current token, which so far is only an opener.
    fn open(&mut self, action: Action, closer: &Closer) -> Decided {
        let (Bounds { start, end, .. }, bytes) = (*self.bounds, self.input.bytes);
        let tag =
            closer.tag.and_then(|name| group_span(self.table, action, &bytes[start..end], name));
        let tag = tag.map(|tag| start + tag.start..start + tag.end);
        self.close(action, CloserSearch::new(self.table, closer, bytes, tag, end))
    }

    /// Goes on with `search`. Until it is decided, the current token is empty at the start of the opener.
    fn close(&mut self, action: Action, mut search: CloserSearch) -> Decided {
        let (found, start) = (search.finish(self.input, self.memo), self.bounds.start);
        if let Some(lookahead) = &mut self.lookahead {
            lookahead.extend_to(search.reached.max(search.furthest_stop));
        }
        let too_long = search.reached - start > self.input.limit;
        match (found, self.table.effects(action)) {
            (Ok(closer), Some(effects)) if !too_long => {
                self.bounds.move_end(closer.end);
                let len = closer.start - search.body_start;
                self.body = Some(Body { start: search.body_start - start, len });
                self.give(action, effects)
            }
            (Err(NotFound::Ever), _) if !too_long => {
                self.bounds.set(start, self.input.bytes.len());
                Some(Event::Error(Fault::NoCloser(action)))
            }
            _ => {
                self.bounds.set(start, start);
                self.suspended.closer = Some((action, search));
                Some(halt(too_long))
            }
        }
    }

    /// Changes mode for the current token, whose bounds are final, and gives or drops it.
    fn give(&mut self, action: Action, effects: &Effects) -> Decided {
        if let Some(change) = effects.mode_change {
            self.bounds.block.forget();
            if let Err(fault) = self.modes.apply(change, self.input.base + self.bounds.start) {
                return Some(Event::Error(fault));
            }
        }
        (!effects.skips).then_some(Event::Token(action))
    }

    /// Lexes from `from` on the table. Until something is decided, the current token is empty there.
    fn interpret(&mut self, from: usize) -> Decided {
        self.bounds.set(from, from);
        loop {
            let at = self.suspended.unmatched.map_or(from, |unmatched| unmatched.end);
            if at >= self.input.bytes.len()
                || !can_start(self.table, self.modes.current.mode(), self.input, at)
            {
                return Some(match self.input.complete {
                    true => self.report_unmatched().unwrap_or_else(|| self.end()),
                    false => Event::Halt(Halt::Starved),
                });
            }

            let (scan, stop) = self.scan(at);
            // Any match ends unmatched text, and is scanned again once that has been reported.
            if let Some(event) = scan.longest.and_then(|_| self.report_unmatched()) {
                return Some(event);
            }
            let too_long = scan.current.at - from > self.input.limit;
            let Some(stop) = stop.filter(|_| !too_long) else {
                self.suspended.scan = Some(scan);
                return Some(halt(too_long));
            };
            self.memo.record(self.table, self.input, &scan, stop);

            if let Some((action, end)) = scan.longest {
                self.bounds.end = end.at;
                return self.perform(action);
            }
            if self.is_skipped_mark(at) {
                self.bounds.end = BYTE_ORDER_MARK.len();
                return None;
            }
            self.extend_unmatched(scan.start, stop);
            if self.table.settings.recovery != Recovery::Run {
                return self.report_unmatched();
            }
        }
    }

    /// Goes on with the suspended scan, or begins one at `start`.
    fn scan(&mut self, start: usize) -> (Scan, Option<Configuration>) {
        let Self { table, input, .. } = *self;
        let mut scan = self.suspended.scan.take().unwrap_or_else(|| {
            self.memo.begin_scan(input.bytes, start);
            let condition =
                StartCondition { mode: self.modes.current.mode(), previous: self.previous_token() };
            Scan::new(table, condition, input.bytes, start)
        });
        let stop = scan.finish(table, input, self.memo.lockstep());
        if let (Some(lookahead), Some(stop)) = (&mut self.lookahead, stop) {
            lookahead.add(table, input.bytes, &scan, stop.at);
        }
        (scan, stop)
    }

    /// The previous token for the next scan. What ends a run of unmatched text comes after that text.
    fn previous_token(&self) -> Previous {
        match (self.suspended.unmatched, self.table.settings.fallback) {
            (None, _) => self.previous,
            (Some(_), None) => Previous::NONE,
            (Some(_), Some(fallback)) => {
                let counted = self.table.previous.get(fallback.0 as usize).copied().flatten();
                counted.unwrap_or(self.previous)
            }
        }
    }

    /// Whether a byte-order mark begins the input at `at`, and the lexer skips it.
    fn is_skipped_mark(&self, at: usize) -> bool {
        self.table.settings.skips_mark
            && self.input.base + at == 0
            && self.input.bytes.starts_with(BYTE_ORDER_MARK)
    }

    /// Adds to the unmatched text what a scan from `start` to `stop` gives up.
    fn extend_unmatched(&mut self, start: Configuration, stop: Configuration) {
        let end = unmatched_end(&self.table.settings, self.input.bytes, start.at, stop.at);
        let first = Unmatched { start_state: start.state, stop, end };
        self.suspended.unmatched.get_or_insert(first).end = end;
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
        if let Some((_, search)) = &mut self.suspended.closer {
            search.rebase(dropped);
        }
        if let Some(Unmatched { stop, end, .. }) = &mut self.suspended.unmatched {
            (stop.at, *end) = (stop.at - dropped, *end - dropped);
        }
    }
}

/// The halt for a token that the bytes in memory do not decide.
fn halt(is_too_long: bool) -> Event {
    Event::Halt(if is_too_long { Halt::TooLong } else { Halt::Starved })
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
