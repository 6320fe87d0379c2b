//! The search for the first match of a closer, which can pause at the end of a buffer.
//!
//! A plain closer is scanned for wherever its first bytes stand, and the failure memo keeps that linear.
//! One with a tag is tried at each place of the tag: backwards for its prefix, and then forwards.

use lexgen_format::{Accept, Action, Closer, Heads, ModeId, StartCondition, StateId, Table};

use super::context::{can_start, start_state};
use super::two_way::TwoWay;
use super::vector::find_any;
use super::{FailedScan, FailureMemo, Scan};
use crate::base::text::is_continuation;
use crate::base::work::Work;
use crate::base::{Input, Span, Stack};

type Memo<'a> = FailureMemo<dyn Stack<FailedScan> + 'a>;

/// Why a search has no closer to give.
#[derive(Clone, Copy)]
pub(crate) enum NotFound {
    /// More input may hold one.
    Yet,
    /// The input ends without one.
    Ever,
}

/// A search under way. Once it has found the closer, it finds the same again.
#[derive(Clone)]
pub(crate) struct CloserSearch {
    table: &'static Table,
    heads: Heads,
    /// Where the opener ends.
    pub(crate) body_start: usize,
    /// The place of the closer that is being tried.
    at: usize,
    /// The scan for it, if that has run out of bytes.
    scan: Option<Scan>,
    /// How many further openers are open.
    depth: usize,
    /// Where the tag lies in the opener, and the search for it.
    tag: Option<(Span, TwoWay)>,
    /// How far the search has read.
    pub(crate) reached: usize,
    /// Where its scans stop. That lies further if the failure memo has cut one short.
    pub(crate) furthest_stop: usize,
}

impl CloserSearch {
    /// A search from `body_start` on. The `tag` is a span of `bytes`.
    pub(crate) fn new(
        table: &'static Table,
        closer: &Closer,
        bytes: &[u8],
        tag: Option<Span>,
        body_start: usize,
    ) -> Self {
        let tag = tag.filter(|tag| !tag.is_empty());
        Self {
            table: &table.sides[closer.table.0 as usize],
            heads: closer.heads,
            body_start,
            at: body_start,
            scan: None,
            depth: 0,
            tag: tag.map(|tag| (tag.clone(), TwoWay::new(&bytes[tag], body_start))),
            reached: body_start,
            furthest_stop: body_start,
        }
    }

    /// The span of the closer.
    pub(crate) fn finish(
        &mut self,
        input: Input<'_>,
        memo: &mut Memo<'_>,
    ) -> Result<Span, NotFound> {
        let Some((tag, mut places)) = self.tag.clone() else { return self.find_plain(input, memo) };
        let found = self.find_tagged(&input.bytes[tag.clone()], &mut places, input, memo);
        self.tag = Some((tag, places));
        found
    }

    fn find_plain(&mut self, input: Input<'_>, memo: &mut Memo<'_>) -> Result<Span, NotFound> {
        loop {
            self.at = match self.heads {
                _ if self.scan.is_some() => self.at,
                Heads::Pairs(pairs) => find_any(pairs, input.bytes, self.at),
                Heads::Bytes(bytes) => find_any(bytes, input.bytes, self.at),
                Heads::Any => self.at,
            };
            let byte = input.bytes.get(self.at);
            if self.table.settings.is_text && byte.is_some_and(|&byte| is_continuation(byte)) {
                self.at += 1;
                continue;
            }
            self.reached = self.reached.max(self.at);
            self.at = match self.match_at(Closer::PLAIN, self.at, input, memo)? {
                Some((Closer::OPENS, end)) => {
                    self.depth += 1;
                    end
                }
                Some((_, end)) if self.depth == 0 => return Ok(self.at..end),
                Some((_, end)) => {
                    self.depth -= 1;
                    end
                }
                None if byte.is_none() => return Err(NotFound::Ever),
                None => self.at + 1,
            };
        }
    }

    fn find_tagged(
        &mut self,
        tag: &[u8],
        places: &mut TwoWay,
        input: Input<'_>,
        memo: &mut Memo<'_>,
    ) -> Result<Span, NotFound> {
        while places.find(tag, input.bytes) {
            let tag_end = places.at + tag.len();
            self.reached = self.reached.max(tag_end);
            if self.scan.is_some() || self.find_prefix(places.at, input)? {
                // The scan begins at once, so that a pause does not have the prefix read again.
                self.scan
                    .get_or_insert_with(|| begin(self.table, Closer::SUFFIX, tag_end, input, memo));
                if let Some((_, end)) = self.match_at(Closer::SUFFIX, tag_end, input, memo)? {
                    return Ok(self.at..end);
                }
            }
            places.pass();
        }
        self.reached = input.bytes.len();
        Err(if input.complete { NotFound::Ever } else { NotFound::Yet })
    }

    /// Whether a prefix ends at `end`. The place of the closer is then the start of the longest.
    fn find_prefix(&mut self, end: usize, input: Input<'_>) -> Result<bool, NotFound> {
        let (table, bytes) = (self.table, input.bytes);
        let state_at = |mode: ModeId, at: usize| start_state(table, condition(mode), bytes, at);
        if !can_start(table, Closer::PLAIN, input, end) {
            return Err(NotFound::Yet);
        }
        let (mut state, mut start, mut is_found) =
            (state_at(Closer::REVERSED_PREFIX, end), end, false);
        loop {
            // Where the closer's `^` or `\b` does not hold, it has no start state.
            let is_match = !matches!(table.state(state).accept, Accept::Never);
            if is_match && state_at(Closer::PLAIN, start) != StateId::DEAD {
                (self.at, is_found) = (start, true);
            }
            if start == self.body_start || state == StateId::DEAD {
                Work::Interpreter.add(end - start);
                return Ok(is_found);
            }
            start -= 1;
            state = table.next(state, bytes[start]);
        }
    }

    /// The longest match of `mode` at `at`, and its end.
    fn match_at(
        &mut self,
        mode: ModeId,
        at: usize,
        input: Input<'_>,
        memo: &mut Memo<'_>,
    ) -> Result<Option<(Action, usize)>, NotFound> {
        let mut scan = match self.scan.take() {
            Some(scan) => scan,
            None if can_start(self.table, mode, input, at) => {
                begin(self.table, mode, at, input, memo)
            }
            None => return Err(NotFound::Yet),
        };
        let stop = scan.finish(self.table, input, memo.lockstep());
        self.reached = self.reached.max(scan.current.at);
        let Some(stop) = stop else {
            self.scan = Some(scan);
            return Err(NotFound::Yet);
        };
        self.furthest_stop = self.furthest_stop.max(stop.at);
        memo.record(self.table, input, &scan, stop);
        Ok(scan.longest.map(|(action, end)| (action, end.at)))
    }

    /// Accounts for `dropped` bytes that leave the front of the buffer.
    #[cfg(feature = "alloc")]
    pub(crate) fn rebase(&mut self, dropped: usize) {
        for offset in
            [&mut self.body_start, &mut self.at, &mut self.reached, &mut self.furthest_stop]
        {
            *offset -= dropped;
        }
        if let Some((tag, places)) = &mut self.tag {
            (*tag, places.at) = (tag.start - dropped..tag.end - dropped, places.at - dropped);
        }
        if let Some(scan) = &mut self.scan {
            scan.rebase(dropped);
        }
    }
}

fn condition(mode: ModeId) -> StartCondition {
    StartCondition { mode, ..StartCondition::default() }
}

fn begin(table: &Table, mode: ModeId, at: usize, input: Input<'_>, memo: &mut Memo<'_>) -> Scan {
    memo.begin_scan(input.bytes, at);
    Scan::new(table, condition(mode), input.bytes, at)
}
