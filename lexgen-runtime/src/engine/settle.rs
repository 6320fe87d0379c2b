//! The slow path: decides what the machine could not, and carries out what a rule does.

use super::dead_ends::{DeadEnds, Stop};
use super::modes::Modes;
use super::walk::Walk;
use super::{Dead, Event, Frame, Input, Place, Stack, unmatched};
use crate::source::text::BYTE_ORDER_MARK;
use crate::table::{Action, Table};
use crate::{Error, ErrorKind};

/// A retraction of up to this many bytes costs a constant, so it is not worth remembering.
const SHORT_RETRACTION: usize = 16;
/// Nor are longer ones, until together they have covered the input so far this many times.
const RETRACTIONS_PER_BYTE: usize = 2;

/// Work that outlasts one call.
#[derive(Clone, Debug, Default)]
pub(super) struct Progress {
    /// A scan that waits for more input.
    paused: Option<Walk>,
    /// Under `recover = run`, the unmatched text that is not yet reported.
    run: Option<Error>,
    pub(super) ending: Ending,
    /// How many bytes long retractions have given back.
    retracted: usize,
    pub(super) steps: u64,
}

impl Progress {
    #[inline]
    pub(super) fn is_mid_token(&self) -> bool {
        self.paused.is_some() || self.run.is_some()
    }

    #[cfg(feature = "alloc")]
    pub(super) fn abandon_scan(&mut self) {
        (self.paused, self.run) = (None, None);
    }
}

/// What the end of input has yet to give.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Ending {
    #[default]
    OpenMode,
    EndToken,
    Nothing,
}

pub(super) struct Settler<'a> {
    pub(super) table: &'static Table,
    pub(super) input: Input<'a>,
    pub(super) place: &'a mut Place,
    pub(super) modes: &'a mut Modes<dyn Stack<Frame> + 'a>,
    pub(super) dead_ends: &'a mut DeadEnds<dyn Stack<Dead> + 'a>,
    pub(super) progress: &'a mut Progress,
}

impl Settler<'_> {
    pub(super) fn settle(&mut self, action: Action) -> Event {
        match action {
            Action::STUCK | Action::END => self.interpret(self.place.start),
            _ => self.perform(action),
        }
    }

    /// Carries out what the rule of the current token does besides giving it.
    fn perform(&mut self, action: Action) -> Event {
        if action.0 < self.table.direct_actions() {
            return Event::Token(action);
        }
        let effects = self.table.effects(action);
        let Place { start, mut end, .. } = *self.place;
        if let Some(cut) = effects.cut {
            end = start + self.table.token_len(cut, &self.input.bytes[start..end]);
            self.place.set(start, end);
        }
        if let Some(change) = effects.mode_change {
            self.place.block.forget();
            let span = self.input.base + start..self.input.base + end;
            if let Err(kind) = self.modes.apply(change, span.start) {
                return Event::Error(Error::new(kind, span));
            }
        }
        if effects.skips { Event::Skipped } else { Event::Token(action) }
    }

    /// Lexes from `from` on the table. Until something is decided, the current token is empty there.
    fn interpret(&mut self, from: usize) -> Event {
        self.place.set(from, from);
        loop {
            let at =
                self.progress.run.as_ref().map_or(from, |run| run.span().end - self.input.base);
            if at == self.input.bytes.len() {
                return if self.input.complete {
                    self.report_run().unwrap_or_else(|| self.end())
                } else {
                    Event::Starved
                };
            }

            let (walk, stop) = self.walk(at);
            // Any match ends a run, and it is scanned again once the run has been reported.
            if let Some(event) = walk.longest.and_then(|_| self.report_run()) {
                return event;
            }
            let too_long = walk.at - from > self.input.limit;
            let Some(stop) = stop.filter(|_| !too_long) else {
                self.progress.paused = Some(walk);
                return if too_long { Event::TooLong } else { Event::Starved };
            };
            self.remember_dead_end(&walk, stop);

            if let Some((action, end)) = walk.longest {
                self.place.end = end.at;
                return self.perform(action);
            }
            if let Some(event) = self.fail(&walk, stop) {
                return event;
            }
        }
    }

    /// Goes on with the paused scan, or begins one at `start`.
    fn walk(&mut self, start: usize) -> (Walk, Option<Stop>) {
        let Self { table, input, .. } = *self;
        let mut walk = self.progress.paused.take().unwrap_or_else(|| {
            self.dead_ends.begin_scan(table, input.bytes, start);
            Walk::new(table.start(self.modes.current.mode, input.bytes, start), start)
        });
        let escort = self.dead_ends.escort();
        let (resumed_at, scans) = (walk.at, 1 + escort.len());
        let stop = walk.finish(table, input, escort);
        self.progress.steps += (1 + walk.at - resumed_at) as u64 * scans as u64;
        (walk, stop)
    }

    fn remember_dead_end(&mut self, walk: &Walk, stop: Stop) {
        let good = walk.last_good();
        let retracted = walk.at - good.at;
        if retracted <= SHORT_RETRACTION {
            return;
        }
        // A dead end keeps the machine idle while it lasts, and one stray quote is not worth that.
        self.progress.retracted = self.progress.retracted.saturating_add(retracted);
        if self.progress.retracted / RETRACTIONS_PER_BYTE > self.input.base + walk.at {
            let first_bad = self.table.next(good.state, self.input.bytes[good.at]);
            self.dead_ends.add(self.table, self.input.bytes, first_bad, good.at + 1, stop);
        }
    }

    /// Deals with a scan that matched nothing. `None` means that it has joined a run.
    fn fail(&mut self, walk: &Walk, stop: Stop) -> Option<Event> {
        let Self { table, input, .. } = *self;
        if input.base + walk.start == 0
            && table.is_text()
            && input.bytes.starts_with(BYTE_ORDER_MARK)
        {
            self.place.end = BYTE_ORDER_MARK.len();
            return Some(Event::Skipped);
        }
        let error = unmatched::explain(table, input, walk, stop);
        match &mut self.progress.run {
            Some(run) => run.extend_to(error.span().end),
            None => self.progress.run = Some(error),
        }
        if table.merges_errors() { None } else { self.report_run() }
    }

    fn report_run(&mut self) -> Option<Event> {
        let error = self.progress.run.take()?;
        self.place.end = error.span().end - self.input.base;
        Some(self.table.fallback().map_or(Event::Error(error), Event::Token))
    }

    fn end(&mut self) -> Event {
        if let Ending::OpenMode = self.progress.ending {
            self.progress.ending = Ending::EndToken;
            if self.modes.depth() > 0 {
                let Frame { mode, entered_at } = self.modes.current;
                let kind = ErrorKind::UnclosedMode { mode: self.table.mode_name(mode), entered_at };
                let end = self.input.base + self.input.bytes.len();
                return Event::Error(Error::new(kind, end..end));
            }
        }
        match core::mem::replace(&mut self.progress.ending, Ending::Nothing) {
            Ending::EndToken => self.table.end().map_or(Event::Done, Event::Token),
            _ => Event::Done,
        }
    }

    #[cfg(feature = "alloc")]
    pub(super) fn rebase(&mut self, dropped: usize) {
        self.dead_ends.rebase(self.table, self.input.bytes, dropped);
        self.place.set(self.place.start - dropped, self.place.end - dropped);
        if let Some(walk) = &mut self.progress.paused {
            walk.rebase(dropped);
        }
    }
}
