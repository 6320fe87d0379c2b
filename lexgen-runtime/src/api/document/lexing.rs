//! The front end of a document. It lexes a chunk at a time, and notes how far that has looked.

use alloc::boxed::Box;

use lexgen_format::{Action, Previous, Table};

use super::Editable;
use super::chunk::{Chunk, Failure, weight};
use super::text::Text;
use crate::api::lexer::{as_previous, lexical_error, plain_token};
use crate::api::line_index::Lines;
use crate::api::scanner::Scanner;
use crate::api::snapshot::Snapshot;
use crate::api::tokens::Tokens;
use crate::base::{Input, LineCounter, Sealed};
use crate::dfa::{BlockBytes, Lookahead, NO_BLOCK};
use crate::driver::{Event, Fault, FrontEnd, Machine, SavedState, State, step};
use crate::input::{Want, Window};

/// How many bytes `read_ahead` gets at first, and by what factor that grows while they are too few.
const FIRST_SIGHT: usize = 256;
const SIGHT_GROWTH: usize = 16;

const EXTRAS_LENT: &str = "only a running callback has the extras";

pub(super) struct Lexing<'s, T: Editable> {
    text: &'s Text<T::Input>,
    source: &'s T::Input,
    block: &'s BlockBytes,
    state: State<T::Automaton>,
    /// `None` only while a callback has them.
    extras: Option<T::State>,
    lines: LineCounter,
    /// What the scans of this chunk have read.
    lookahead: Lookahead,
    /// What its callbacks have read.
    window: &'s Window,
    /// How many bytes `read_ahead` gets after the token.
    sight: usize,
    /// The index of the next token.
    pub(super) index: usize,
    pub(super) has_ended: bool,
}

impl<'s, T: Editable<State: Clone + PartialEq>> Lexing<'s, T> {
    /// Lexing at the start of `text`.
    pub(super) fn new(text: &'s Text<T::Input>, window: &'s Window, extras: T::State) -> Self {
        Self {
            text,
            source: &text.source,
            block: NO_BLOCK,
            state: State::new(T::machine(&extras), usize::MAX),
            extras: Some(extras),
            lines: LineCounter::default(),
            lookahead: Lookahead::default(),
            window,
            sight: FIRST_SIGHT,
            index: 0,
            has_ended: false,
        }
    }

    /// Goes on from `offset`, which must not come before the one reached, with the token at `index`.
    pub(super) fn resume(
        &mut self,
        offset: usize,
        index: usize,
        state: &SavedState,
        extras: T::State,
    ) {
        state.restore(&mut self.state, offset);
        (self.extras, self.index) = (Some(extras), index);
    }

    pub(super) fn offset(&self) -> usize {
        self.state.bounds.end
    }

    /// Whether lexing would go on from here just as from `state` with `extras`.
    pub(super) fn is_in(&self, state: &SavedState, extras: &T::State) -> bool {
        SavedState::of(&self.state).is_identical(state) && self.extras.as_ref() == Some(extras)
    }

    /// Lexes a chunk that weighs `capacity`, or less if the text ends first or `boundary` ends it.
    ///
    /// `boundary` gets the lexing after a token and the weight so far. It answers `None` to end the
    /// chunk, or else the offset from which it wants to be asked again.
    pub(super) fn chunk(
        &mut self,
        capacity: usize,
        mut boundary: impl FnMut(&Self, usize) -> Option<usize>,
    ) -> Chunk<T> {
        let start = self.offset();
        let extras: T::State = self.extras.clone().expect(EXTRAS_LENT);
        let snapshot = Snapshot::new(SavedState::of(&self.state), extras);
        let mut at_start = self.state.shallow_copy();
        at_start.copy_lists(&self.state);

        self.sight = FIRST_SIGHT;
        let mut tokens = loop {
            if let Some(tokens) = self.tokens(capacity, &mut boundary) {
                break tokens;
            }
            // All that the callback did is undone by lexing the chunk anew.
            self.state = at_start.shallow_copy();
            self.state.copy_lists(&at_start);
            self.extras = Some(snapshot.extras.clone());
            self.sight = self.sight.saturating_mul(SIGHT_GROWTH);
        };
        tokens.trim();

        let is_open_ended = self.has_ended || self.window.wanted(Want::Remainder);
        let end = if is_open_ended { self.source.raw().len() } else { self.offset() };
        let stop = end.max(self.lookahead.end).max(self.window.take_furthest_read());
        let first = self.index;
        self.index += tokens.len();
        let has_causes = tokens.errors().any(|(_, failure)| failure.cause.is_some());
        Chunk {
            start,
            first,
            last_read: stop
                + T::Automaton::LONGEST_RETRACTION
                + self.state.table().settings.look_ahead,
            looks_back: self.window.wanted(Want::Offsets),
            has_causes,
            overshoots: self.lookahead.overshoots.as_slice().into(),
            snapshot,
            tokens,
        }
    }

    /// The tokens of a chunk, unless a callback needs to see further.
    fn tokens(
        &mut self,
        capacity: usize,
        boundary: &mut dyn FnMut(&Self, usize) -> Option<usize>,
    ) -> Option<Tokens<T, Failure<T::Failure>>> {
        let (start, mut ask_at) = (self.offset(), 0);
        (self.lookahead, self.lines) = (Lookahead::default(), self.text.counter_before(start));
        self.window.reset();
        self.has_ended = false;
        let mut tokens = Tokens::with_capacity(capacity);
        loop {
            let Ok(item) = step(self, |_, next| next) else {
                self.has_ended = true;
                return Some(tokens);
            };
            let span = self.state.span(0);
            tokens.push(item?, span.start - start..span.end - start);
            let weight = weight(tokens.len(), span.end - start);
            if span.end >= ask_at {
                let Some(next) = boundary(self, weight) else { return Some(tokens) };
                ask_at = next;
            }
            if weight >= capacity {
                return Some(tokens);
            }
        }
    }
}

impl<'s, T: Editable> Lexing<'s, T> {
    #[inline(always)]
    fn input(&self) -> Input<'s> {
        Input::whole(self.source.raw())
    }

    /// Runs a callback on a scanner whose machine is paused, so that each scan that it makes is noted.
    #[inline(always)]
    fn run_callback(&mut self, action: Action) -> Option<<Self as FrontEnd>::Item> {
        let Self { source, window, lines, .. } = *self;
        let horizon = source.floor_boundary(self.state.bounds.end.saturating_add(self.sight));
        window.set_horizon(horizon);
        let extras = self.extras.take().expect(EXTRAS_LENT);
        let mut scanner = Scanner::<T>::in_window(source, lines, window, &self.state, extras);
        scanner.state.copy_lists(&self.state);
        scanner.state.pause_machine();
        let item = scanner.run_callback(action);
        (self.extras, self.lines) = (Some(scanner.extras), scanner.lines);
        if window.wanted(Want::More) {
            return Some(None);
        }
        self.state.adopt(&scanner.state);
        Some(Some(item?.map_err(|error| {
            // Only running the callback again can move an offset in this error.
            if size_of::<T::Failure>() > 0 {
                window.note(Want::Offsets);
            }
            Failure { error, cause: None }
        })))
    }
}

impl<T: Editable> FrontEnd for Lexing<'_, T> {
    type Machine = T::Automaton;
    /// `None` if a callback needs to see further.
    type Item = Option<Result<T, Failure<T::Failure>>>;

    #[inline(always)]
    fn parts(&mut self) -> (&mut State<T::Automaton>, Input<'_>) {
        let input = self.input();
        (&mut self.state, input)
    }

    #[inline(always)]
    fn scan(&mut self) -> Result<Action, Action> {
        let answer = self.state.scan(self.source.raw(), &mut self.block);
        // After these two answers the slow path scans again, and tells an overshoot from a match.
        if !matches!(answer, Err(Action::STUCK | Action::END)) {
            self.lookahead.extend_to(self.state.bounds.end);
        }
        answer
    }

    #[cold]
    #[inline(never)]
    fn resolve(&mut self, answer: Action) -> Event {
        self.state.resolve_noting(answer, self.input(), &mut self.lookahead)
    }

    #[inline(always)]
    fn token(&mut self, action: Action) -> Option<Self::Item> {
        match plain_token(action, &self.state, self.source) {
            Some(token) => Some(Some(Ok(token))),
            None => self.run_callback(action),
        }
    }

    #[inline(always)]
    fn as_previous(item: &Self::Item, table: &Table) -> Option<Previous> {
        as_previous(item.as_ref()?, table)
    }

    #[inline(always)]
    fn error(&mut self, fault: Fault) -> Self::Item {
        let mut cause = None;
        let error = lexical_error::<T>(|| {
            let explained = self.state.explain(fault, self.input());
            cause = Some(Box::new(explained.clone()));
            explained
        });
        Some(Err(Failure { error, cause }))
    }
}
