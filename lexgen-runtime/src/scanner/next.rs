//! From a match to a token: the scanner's hot path.

use core::iter::FusedIterator;

use super::{Scanner, Want};
use crate::callback::Verdict;
use crate::engine::{Event, Input, Machine};
use crate::source::sealed::Sealed;
use crate::table::Action;
use crate::{Error, ErrorKind, Lexer};

impl<'s, T: Lexer<'s>> Iterator for Scanner<'s, T> {
    type Item = Result<T, T::Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let mut action = self.engine.scan(self.for_machine);
            if action.0 >= T::Machine::UNITS {
                if action.0 >= T::Machine::DIRECT {
                    if self.ends_silently(action) {
                        return None;
                    }
                    action = match self.settle(action) {
                        Event::Token(action) => action,
                        Event::Error(error) => return Some(Err(error.into())),
                        Event::Skipped => continue,
                        Event::Starved | Event::TooLong | Event::Done => return None,
                    };
                }
                if action.0 >= T::Machine::UNITS {
                    let place = &self.engine.place;
                    if let Some(token) = T::plain_token(action, self.source, place.start..place.end)
                    {
                        return Some(Ok(token));
                    }
                    match self.run_callback(action) {
                        None => continue,
                        item => return item,
                    }
                }
            }
            return Some(Ok(T::unit_token(action)));
        }
    }
}

impl<'s, T: Lexer<'s>> FusedIterator for Scanner<'s, T> {}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Spares the end of a short input the cost of the slow path.
    #[inline(always)]
    fn ends_silently(&mut self, action: Action) -> bool {
        let place = &mut self.engine.place;
        let ends = T::Machine::ENDS_SILENTLY
            && action.0 == Action::END.0
            && place.end == self.source.raw().len()
            && self.window.is_none();
        if ends {
            place.start = place.end;
        }
        ends
    }

    #[inline(never)]
    fn settle(&mut self, action: Action) -> Event {
        let bytes = self.source.raw();
        let input =
            Input { bytes, base: self.base, complete: self.is_complete(), limit: usize::MAX };
        let event = self.engine.settle(action, input);
        self.for_machine =
            if self.window.is_none() && self.engine.machine_may_run() { bytes } else { &[] };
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
