//! From a match to a token: the scanner's hot path.

use core::iter::FusedIterator;

use super::{Scanner, Want};
use crate::engine::{Event, Input, Machine};
use crate::fast::rare;
use crate::lexer::Verdict;
use crate::source::Sealed;
use crate::table::Action;
use crate::{Error, ErrorKind, Lexer};

impl<'s, T: Lexer<'s>> Iterator for Scanner<'s, T> {
    type Item = Result<T, T::Error>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let mut action = self.engine.scan(self.for_machine, &mut self.block_bytes);
            if action.0 >= T::Machine::DIRECT {
                action = match self.settle(action) {
                    Event::Token(action) => action,
                    Event::Error(error) => return Some(Err(error.into())),
                    Event::Skipped => continue,
                    Event::Starved | Event::TooLong | Event::Done => return None,
                };
            }
            if action.0 < T::Machine::UNITS {
                return Some(Ok(T::unit_token(action)));
            }
            let place = &self.engine.place;
            if let Some(token) = T::plain_token(action, self.source, place.start..place.end) {
                return Some(Ok(token));
            }
            if let Some(item) = self.run_callback(action) {
                return Some(item);
            }
        }
    }
}

impl<'s, T: Lexer<'s>> FusedIterator for Scanner<'s, T> {}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    #[inline(always)]
    fn settle(&mut self, mut action: Action) -> Event {
        let bytes = self.source.raw();
        // Two cases are too common for the slow path: the end of a short input, and a long keyword.
        let place = &mut self.engine.place;
        if T::Machine::ENDS_SILENTLY
            && action == Action::END
            && place.end == bytes.len()
            && self.window.is_none()
        {
            place.start = place.end;
            return Event::Done;
        }
        if action == Action::CONFIRM {
            action = self.engine.confirm(bytes);
            if action.0 < T::Machine::DIRECT {
                return Event::Token(action);
            }
        }

        rare();
        let input =
            Input { bytes, base: self.base, complete: self.is_complete(), limit: usize::MAX };
        let (event, machine_may_run) = self.engine.settle_apart(action, input);
        self.for_machine = if machine_may_run && self.window.is_none() { bytes } else { &[] };
        if let Event::Starved = event {
            self.want(Want::PastBuffer);
        }
        event
    }

    /// Runs the callback of `action` on the current token. `None` means that it is skipped.
    #[inline(always)]
    pub(crate) fn run_callback(&mut self, action: Action) -> Option<Result<T, T::Error>> {
        match T::run_callback(action, self) {
            Verdict::Emit(token) => Some(Ok(token)),
            Verdict::Skip => None,
            Verdict::Fail(error) => Some(Err(T::locate_error(error, self.span()))),
            Verdict::Reject => {
                let rule = self.engine.machine.table().rule_name(action);
                Some(Err(Error::new(ErrorKind::Rejected { rule }, self.span()).into()))
            }
        }
    }
}
