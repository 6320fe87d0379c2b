//! From a match to a token, where the buffer may end too soon.

use core::marker::PhantomData;

use polonius_the_crab::{WithLifetime, polonius};

use super::rerun::Rerun;
use super::{Buffer, EXTRAS_LOST, Lexed, Stream, StreamError, StreamErrorKind, input};
use crate::engine::{Event, Machine};
use crate::fast::rare;
use crate::scanner::Want;
use crate::source::Sealed;
use crate::source::text::MAX_CHAR_LEN;
use crate::table::Action;
use crate::{Error, Lexer, Scanner, Span, Streamable, Unit};

/// A token or lexical error with its span, if one is decided.
pub(super) type Next<'b, T> = Option<(Lexed<'b, T>, Span)>;

/// The type of a token and its span, for any lifetime of the buffer.
pub(super) struct Made<T>(PhantomData<T>);

impl<'b, T: Streamable> WithLifetime<'b> for Made<T> {
    type T = (Lexed<'b, T>, Span);
}

/// Where a stream turns when its input runs out.
pub(super) trait Supply {
    type Error: From<StreamError>;

    /// Feeds or finishes `stream`, and says whether it is worth trying again.
    fn refill<T: Streamable>(&mut self, stream: &mut Stream<T>) -> Result<bool, Self::Error>;
}

/// No supply: the stream's user feeds it.
impl Supply for () {
    type Error = StreamError;

    fn refill<T: Streamable>(&mut self, _: &mut Stream<T>) -> Result<bool, StreamError> {
        Ok(false)
    }
}

/// What the stream has decided, before any token is made.
pub(super) enum Decided {
    Token(Action),
    Error(Error),
    /// Text was skipped or input was added, so scanning goes on.
    NotYet,
    Nothing,
}

impl<T: Streamable> Stream<T> {
    /// The next token, as soon as it is decided. It may borrow from the buffer.
    ///
    /// `Ok(None)` asks for more input or, after [`finish`](Self::finish), marks the end.
    #[inline]
    pub fn next_token(&mut self) -> Result<Option<Lexed<'_, T>>, StreamError> {
        Ok(self.next_spanned()?.map(|(token, _)| token))
    }

    /// The next token and its span, since [`span`](Self::span) is out of reach while a token borrows.
    #[inline]
    pub fn next_spanned(&mut self) -> Result<Next<'_, T>, StreamError> {
        self.next_with(&mut ())
    }

    /// The next token, with more input from `supply` if need be.
    #[inline(always)]
    pub(super) fn next_with<S: Supply>(&mut self, supply: &mut S) -> Result<Next<'_, T>, S::Error> {
        let mut stream = self;
        loop {
            let mut action = stream.scan();
            if action.0 >= stream.engine.machine.direct() {
                action = match stream.decide(action, supply)? {
                    Decided::NotYet => continue,
                    Decided::Token(action) => action,
                    Decided::Error(error) => return Ok(Some((Err(error.into()), stream.span()))),
                    Decided::Nothing => return Ok(None),
                };
            }
            if action.0 < T::Automaton::UNITS {
                return Ok(Some((Ok(T::Token::unit_token(action)), stream.span())));
            }
            // A token borrows the stream for good, but a skip does not. The borrow checker cannot yet
            // tell these apart, and `polonius` can.
            let made =
                polonius::<Made<T>, _, _, _>(stream, |stream| stream.make_token(action).ok_or(()));
            match made {
                Ok(token) => return Ok(Some(token)),
                Err((unborrowed, ())) => stream = unborrowed,
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn scan(&mut self) -> Action {
        let buffered = self.buffer.source().raw();
        let action = self
            .engine
            .scan(&buffered[..self.for_machine.min(buffered.len())], &mut self.block_bytes);
        // The machine takes the end of its bytes for the end of input, and a guard looks ahead.
        if self.engine.place.end + MAX_CHAR_LEN > self.for_machine {
            rare();
            return Action::STUCK;
        }
        action
    }

    /// The slow path: settles what the machine answered, and refills if that takes more input.
    #[inline(never)]
    pub(super) fn decide<S: Supply>(
        &mut self,
        action: Action,
        supply: &mut S,
    ) -> Result<Decided, S::Error> {
        let event = match self.rerun {
            Some(rerun) => self.resume(rerun)?,
            None => self.engine.settle(action, input(&self.buffer, &self.window, self.limit)),
        };
        self.admit_machine();
        Ok(match event {
            Event::Token(action) => Decided::Token(action),
            Event::Error(error) => Decided::Error(error),
            Event::Skipped => Decided::NotYet,
            Event::Done => Decided::Nothing,
            Event::TooLong => Err(self.error(StreamErrorKind::TokenTooLong { limit: self.limit }))?,
            Event::Starved => {
                self.check_encoding()?;
                if supply.refill(self)? { Decided::NotYet } else { Decided::Nothing }
            }
        })
    }

    fn admit_machine(&mut self) {
        let may_run = self.rerun.is_none() && self.engine.machine_may_run();
        let reach = self.engine.place.end.saturating_add(self.limit);
        self.for_machine = if may_run { reach.min(self.buffer.source().raw().len()) } else { 0 };
    }

    /// The token for `action`. There is none if its callback skips it or needs more input.
    #[inline(always)]
    fn make_token(&mut self, action: Action) -> Next<'_, T> {
        self.make_token_and(action, |_| ())
    }

    /// The same, with a look at the scanner that a callback leaves.
    #[inline(always)]
    pub(super) fn make_token_and<'b>(
        &'b mut self,
        action: Action,
        after_callback: impl FnOnce(&mut Scanner<'b, T::Token<'b>>),
    ) -> Next<'b, T> {
        let (source, place) = (self.buffer.source(), self.engine.place);
        if let Some(token) = T::Token::plain_token(action, source, place.start..place.end) {
            return Some((Ok(token), self.span()));
        }

        self.window.reset();
        let extras = self.extras.take().expect(EXTRAS_LOST);
        let mut scanner =
            Scanner::in_window(&self.window, source, &self.engine, self.lines.get(), extras);
        let token = scanner.run_callback(action);
        after_callback(&mut scanner);
        let span = scanner.span();
        self.extras = Some(scanner.extras);

        if !self.window.sufficed() {
            let wanted = |want: Want| self.window.wanted(want);
            let needs_all = wanted(Want::Remainder);
            let unasked = needs_all || !wanted(Want::More);
            if wanted(Want::Beginning) || unasked && size_of::<T::State>() > 0 {
                self.cut_off = Some(self.engine.machine.table().rule_name(action));
            }
            let len = source.raw().len() - place.start;
            self.rerun =
                Some(Rerun::after(self.rerun, action, needs_all, len, place.end - place.start));
            self.for_machine = 0;
            self.engine.place.set(place.start, place.start);
            return None;
        }
        self.rerun = None;
        self.lines.set(scanner.lines);
        self.engine.adopt(&scanner.engine);
        Some((token?, span))
    }

    /// Whether a callback that waits for input can run again.
    fn resume(&mut self, rerun: Rerun) -> Result<Event, StreamError> {
        let start = self.engine.place.start;
        let len = self.buffer.source().raw().len() - start;
        if let Some(rule) = self.cut_off {
            return Err(self.error(StreamErrorKind::CallbackCutOff { rule }));
        }
        if self.window.complete || rerun.is_due(len, self.limit) {
            self.engine.place.set(start, start + rerun.token_len);
            return Ok(Event::Token(rerun.action));
        }
        if len <= self.limit {
            return Ok(Event::Starved);
        }
        if rerun.needs_all {
            let rule = self.engine.machine.table().rule_name(rerun.action);
            return Err(self.error(StreamErrorKind::CallbackCutOff { rule }));
        }
        Ok(Event::TooLong)
    }

    pub(super) fn check_encoding(&self) -> Result<(), StreamError> {
        let Some(fault) = self.buffer.fault() else { return Ok(()) };
        let position = self.position_ahead(self.buffer.source().raw().len(), Unit::Char);
        Err(StreamError {
            kind: StreamErrorKind::Encoding(fault.cause),
            offset: fault.offset,
            position,
        })
    }

    pub(super) fn error(&self, kind: StreamErrorKind) -> StreamError {
        StreamError { kind, offset: self.span().start, position: self.position() }
    }
}
