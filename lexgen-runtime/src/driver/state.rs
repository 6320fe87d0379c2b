//! All that a lexer knows between two tokens, but for its input and its extras.

use lexgen_format::{Action, ModeChange, Previous, StartCondition, Table};

use super::modes::Modes;
use super::resolve::{Ending, Resolver, Suspended};
use super::{Body, Event, Fault, Machine, Matched, Mode, Room};
use crate::base::work::Work;
use crate::base::{Input, Span, rare};
use crate::dfa::{BlockHolder, Bounds, FailureMemo, Lookahead};
use crate::error::Error;

/// A state of up to this size is copied for the slow path.
const MOST_COPIED_BYTES: usize = 1024;

pub(crate) struct State<M: Machine> {
    pub(crate) machine: M,
    pub(crate) bounds: Bounds,
    /// How many of the bytes in memory the machine may read. It is 0 while the slow path must see
    /// every token, and never past the token limit, so the hot path needs no test for either.
    reach: usize,
    pub(super) ending: Ending,
    pub(super) previous: Previous,
    body: M::Body,
    pub(super) modes: Modes<M::Frames>,
    memo: FailureMemo<M::FailedScans>,
}

impl<M: Machine> State<M> {
    /// The state at the start of an input, of which the machine may read `reach` bytes.
    #[inline(always)]
    pub(crate) fn new(machine: M, reach: usize) -> Self {
        let (bounds, ending) = (Bounds::default(), Ending::default());
        let (previous, body) = (Previous::NONE, Room::hold(None));
        Self {
            machine,
            bounds,
            reach,
            ending,
            previous,
            body,
            modes: Modes::default(),
            memo: Default::default(),
        }
    }

    /// The state in which the lexer of `machine` goes on from here.
    #[inline(always)]
    pub(crate) fn morph<N: Machine>(self, machine: N) -> State<N> {
        let mut state = State::new(machine, self.reach);
        (state.bounds.start, state.bounds.end) = (self.bounds.start, self.bounds.end);
        self.memo.hand_on(&mut state.memo, machine.table());
        state
    }

    /// What `wrap` makes of a copy. The rare copy of the lists calls `wrap` too, so that the common one is built in place.
    #[inline(always)]
    pub(crate) fn map_clone<R>(&self, wrap: impl FnOnce(Self) -> R) -> R {
        #[cold]
        #[inline(never)]
        fn deep<M: Machine, R>(state: &State<M>, wrap: impl FnOnce(State<M>) -> R) -> R {
            let mut copy = state.shallow_copy();
            copy.copy_lists(state);
            wrap(copy)
        }

        let is_shallow = self.memo.is_empty() && self.modes.is_shallow();
        if is_shallow { wrap(self.shallow_copy()) } else { deep(self, wrap) }
    }

    /// A copy that may lack failed scans and pushed modes, until [`copy_lists`](Self::copy_lists) adds them.
    ///
    /// It is written with no loop, so that the compiler builds it in place and never moves the room of its lists.
    #[inline(always)]
    pub(crate) fn shallow_copy(&self) -> Self {
        Self { modes: self.modes.shallow_copy(), memo: self.memo.shallow_copy(), ..*self }
    }

    #[inline(always)]
    pub(crate) fn copy_lists(&mut self, other: &Self) {
        self.modes.copy_from(&other.modes);
        self.memo.copy_from(&other.memo);
    }

    #[inline(always)]
    pub(crate) fn table(&self) -> &'static Table {
        self.machine.table()
    }

    /// The bytes that the current token covers, where `base` bytes came before those in memory.
    #[inline(always)]
    pub(crate) fn span(&self, base: usize) -> Span {
        base + self.bounds.start..base + self.bounds.end
    }

    #[inline(always)]
    pub(super) fn condition(&self) -> StartCondition {
        let previous = if M::HAS_PREVIOUS { self.previous } else { Previous::NONE };
        StartCondition { mode: self.modes.current.mode(), previous }
    }

    /// The text in which the groups of the rule `action` lie, for the token that it has just given.
    #[inline(always)]
    pub(crate) fn matched(&self, action: Action) -> Matched {
        let Bounds { start, end, .. } = self.bounds;
        let closer = |body: Body| Some((body, self.table().effects(action)?.closer?));
        let Some((body, closer)) = self.body.get().and_then(closer) else {
            return Matched { action, start, end, body: None };
        };
        let group = closer.body.map(|group| (group, body.len));
        Matched { action, start, end: start + body.start, body: group }
    }

    /// Runs the machine on `bytes`, which go on to the end of the input.
    #[inline(always)]
    pub(crate) fn scan<'b>(
        &mut self,
        bytes: &'b [u8],
        block: &mut impl BlockHolder<'b>,
    ) -> Result<Action, Action> {
        // With no limit on a token, the machine may read all or nothing.
        if self.is_paused() {
            rare();
            self.bounds.start = self.bounds.end;
            return Err(Action::END);
        }
        self.run_machine(bytes, block)
    }

    /// Runs the machine on `bytes`, after which more may come.
    #[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "only streams have such input"))]
    #[inline(always)]
    pub(crate) fn scan_partial<'b>(
        &mut self,
        bytes: &'b [u8],
        block: &mut impl BlockHolder<'b>,
    ) -> Result<Action, Action> {
        let visible = if self.reach < bytes.len() { bytes.split_at(self.reach).0 } else { bytes };
        let answer = self.run_machine(visible, block);
        // The machine takes the end of its bytes for the end of input, and an assertion looks ahead.
        if self.bounds.end + self.machine.settings().look_ahead > visible.len() {
            rare();
            return Err(if answer == Err(Action::END) { Action::END } else { Action::STUCK });
        }
        answer
    }

    #[inline(always)]
    fn run_machine<'b>(
        &mut self,
        bytes: &'b [u8],
        block: &mut impl BlockHolder<'b>,
    ) -> Result<Action, Action> {
        let from = self.bounds.end;
        let action = self.machine.scan(self.condition(), bytes, &mut self.bounds, block);
        Work::Machine.add(1 + self.bounds.end - from);
        self.sort(action)
    }

    /// `Ok` for a direct action, and `Err` for any other answer.
    #[inline(always)]
    pub(super) fn sort(&self, answer: Action) -> Result<Action, Action> {
        if answer.0 < self.machine.settings().direct_actions { Ok(answer) } else { Err(answer) }
    }

    /// Moves the end of the current token.
    #[inline(always)]
    pub(crate) fn move_end(&mut self, end: usize) {
        if M::HAS_FILTER { self.bounds.move_end(end) } else { self.bounds.end = end }
    }

    #[inline(always)]
    pub(super) fn is_paused(&self) -> bool {
        self.reach == 0
    }

    /// Lets a function that is not inlined work on this state.
    ///
    /// In a plain lexer it gets a copy. With no pointer to the original about, the compiler can
    /// keep the whole scanner in registers.
    #[inline(always)]
    pub(crate) fn lend<R>(&mut self, borrower: impl FnOnce(&mut Self) -> R) -> R {
        if !M::IS_PLAIN || size_of::<Self>() > MOST_COPIED_BYTES {
            return borrower(self);
        }
        let mut copy = core::mem::replace(self, self.shallow_copy());
        let result = borrower(&mut copy);
        *self = copy;
        result
    }

    /// The slow path. A front end that can wait for input passes what it has `suspended`.
    #[inline(always)]
    pub(crate) fn resolve(
        &mut self,
        answer: Action,
        input: Input<'_>,
        suspended: Option<&mut Suspended>,
    ) -> Event {
        self.slow_path(answer, input, suspended, None)
    }

    /// The slow path for a front end that runs [`scan`](Self::scan) and gets no more input.
    #[inline(always)]
    pub(crate) fn resolve_in_place(&mut self, answer: Action, input: Input<'_>) -> Event {
        let event = self.resolve(answer, input, None);
        if !input.complete {
            // The machine would take the end of the bytes for the end of input.
            self.pause_machine();
        }
        event
    }

    /// The slow path on an input that is complete, which adds what it reads to `lookahead`.
    pub(crate) fn resolve_noting(
        &mut self,
        answer: Action,
        input: Input<'_>,
        lookahead: &mut Lookahead,
    ) -> Event {
        self.slow_path(answer, input, None, Some(lookahead))
    }

    #[inline(always)]
    fn slow_path(
        &mut self,
        answer: Action,
        input: Input<'_>,
        suspended: Option<&mut Suspended>,
        lookahead: Option<&mut Lookahead>,
    ) -> Event {
        let mut never_resumed = Suspended::default();
        let mut resolver = self.resolver(input, suspended.unwrap_or(&mut never_resumed));
        resolver.lookahead = lookahead;
        let event = resolver.resolve(answer);
        let body = resolver.body;
        self.reach = resolver.reach();
        if body.is_some() {
            self.body = Room::hold(body);
        }
        event
    }

    /// Erases the lexer's types, so that the slow path is compiled once and not for every lexer.
    #[inline]
    fn resolver<'a>(&'a mut self, input: Input<'a>, suspended: &'a mut Suspended) -> Resolver<'a> {
        let (table, previous) = (self.table(), self.previous);
        let Self { bounds, ending, modes, memo, .. } = self;
        Resolver {
            table,
            input,
            previous,
            bounds,
            ending,
            modes,
            memo,
            suspended,
            body: None,
            lookahead: None,
        }
    }

    /// Hands the next token to the slow path, which then decides again how far the machine may read.
    #[inline(always)]
    pub(crate) fn pause_machine(&mut self) {
        self.reach = 0;
        self.bounds.block.forget();
    }

    /// The error for a `fault` at the current token.
    #[inline(always)]
    pub(crate) fn explain(&self, fault: Fault, input: Input<'_>) -> Error {
        fault.explain(self.table(), input, self.span(input.base))
    }

    #[inline(always)]
    pub(crate) fn mode<T: Mode>(&self) -> T {
        T::from_id(self.modes.current.mode())
    }

    #[inline(always)]
    pub(crate) fn mode_depth(&self) -> usize {
        self.modes.depth()
    }

    /// Changes mode on behalf of the current token.
    #[inline]
    pub(crate) fn change_mode(
        &mut self,
        change: ModeChange,
        input: Input<'_>,
    ) -> Result<(), Error> {
        self.apply(change, input.base).map_err(|fault| self.explain(fault, input))
    }

    #[inline(always)]
    pub(super) fn apply(&mut self, change: ModeChange, base: usize) -> Result<(), Fault> {
        // A mode without a filter leaves the pieces in the block that it has lexed.
        if M::SHARES_BLOCK {
            self.bounds.block.keep_from(self.bounds.end)
        } else {
            self.bounds.block.forget()
        }
        self.modes.apply(change, base + self.bounds.start)
    }

    /// Takes over all that a callback has done to a clone of this state.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn adopt(&mut self, clone: &Self) {
        let is_same_mode = clone.modes.current.mode() == self.modes.current.mode();
        if clone.bounds.end != self.bounds.end || !is_same_mode {
            self.bounds.block.forget();
        }
        (self.bounds.start, self.bounds.end) = (clone.bounds.start, clone.bounds.end);
        (self.previous, self.ending) = (clone.previous, clone.ending);
        self.copy_lists(clone);
        if !self.memo.is_empty() {
            self.pause_machine();
        }
    }

    /// Accounts for `dropped` bytes that are about to leave the front of `input`.
    #[cfg(feature = "alloc")]
    pub(crate) fn rebase(&mut self, input: Input<'_>, suspended: &mut Suspended, dropped: usize) {
        self.resolver(input, suspended).rebase(dropped);
        self.reach = self.reach.saturating_sub(dropped);
    }
}
