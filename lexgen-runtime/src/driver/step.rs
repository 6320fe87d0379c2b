//! The token step: scan, resolve what the machine could not, and make the token.

use lexgen_format::Action;

use super::Fault;

/// A way to hold input and to hand out tokens: a scanner, a stream, or a speculation in parallel.
///
/// The first two methods pass the front end's input to those of its [`State`](super::State).
pub(crate) trait FrontEnd {
    /// A token or a lexical error.
    type Item;

    /// Runs the machine. `Err` holds an answer that is not a direct action.
    fn scan(&mut self) -> Result<Action, Action>;
    /// Decides what such an answer means.
    fn resolve(&mut self, answer: Action) -> Event;
    /// The item for a match. There is none if its callback skips it, or has to wait for input.
    fn token(&mut self, action: Action) -> Option<Self::Item>;
    /// The item for a lexical error.
    fn error(&mut self, fault: Fault) -> Self::Item;

    /// The input that is in memory, and the bytes of it that the current token covers.
    #[cfg(feature = "alloc")]
    fn current(&self) -> (crate::base::Input<'_>, crate::base::Span);
    /// The mode in which the next token will be lexed.
    #[cfg(feature = "alloc")]
    fn mode_id(&self) -> lexgen_format::ModeId;
}

/// What comes next in the input.
pub(crate) enum Event {
    Token(Action),
    Error(Fault),
    Skipped,
    Halt(Halt),
}

/// Why there is no next item.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Halt {
    /// The input has ended.
    Done,
    /// The bytes in memory end too soon to tell.
    Starved,
    /// Deciding the token takes more bytes than the limit.
    TooLong,
    /// The callback of this action needs input that a stream cannot give it.
    CutOff(Action),
}

/// The next token or lexical error of `front`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn step<F: FrontEnd>(front: &mut F) -> Result<F::Item, Halt> {
    loop {
        let action = match front.scan() {
            Ok(action) => action,
            Err(answer) => match front.resolve(answer) {
                Event::Token(action) => action,
                Event::Error(fault) => return Ok(front.error(fault)),
                Event::Skipped => continue,
                Event::Halt(halt) => return Err(halt),
            },
        };
        if let Some(item) = front.token(action) {
            return Ok(item);
        }
    }
}
