//! Lexing input that arrives in pieces.

use alloc::vec::Vec;
use core::fmt;

use lexgen_format::{Action, ModeChange, Previous, Table};

use super::indentation::{Indented, Layout};
use super::lexer::{Lexer, Streamable, as_previous, lexical_error, plain_token};
use super::scanner::Scanner;
use crate::base::{Input, Position, Sealed, Span, Unit};
use crate::dfa::{BlockBytes, NO_BLOCK};
use crate::driver::{Event, Fault, FrontEnd, Halt, Mode, Rerun, State, Suspended, step};
use crate::error::{Error, Repair, StreamError, repair};
use crate::input::Buffer;

/// A token or a lexical error that may borrow from a stream's buffer.
pub(super) type Lexed<'b, T> =
    Result<<T as Streamable>::Token<'b>, <<T as Streamable>::Token<'b> as Lexer<'b>>::Error>;
/// A token or lexical error with its span, if one is decided.
pub(super) type Next<'b, T> = Option<(Lexed<'b, T>, Span)>;
/// A token or lexical error with its span and the position of its start, if one is decided.
pub(super) type Located<'b, T> = Option<(Lexed<'b, T>, Span, Position)>;
/// What a way of taking tokens gets from a [`Loan`].
pub(super) type Taken<'b, T> = Result<(Lexed<'b, T>, Span), Halt>;

const EXTRAS_LOST: &str = "a callback panicked while it had the extras";

/// A lexer that is fed its input, made by [`Lexer::stream`]. It does no I/O, so it serves async code too.
///
/// [`feed`](Self::feed) it some bytes, take tokens until there are none, and repeat; then
/// [`finish`](Self::finish), and take the last ones. However the input is cut, the tokens, errors
/// and spans are those of [`Lexer::lexer`] on the whole of it.
///
/// A text lexer takes UTF-8, or UTF-16 that begins with a byte-order mark. UTF-16 is decoded, and
/// spans then count the bytes of the decoded UTF-8, in which the mark has three.
///
/// ```
/// # use lexgen::Lexer;
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip r"\s+")]
/// enum Token<'s> {
///     #[regex("[a-z]+")]
///     Word(&'s str),
/// }
///
/// let mut stream = Token::stream();
/// stream.feed(b"on");
/// assert_eq!(stream.next_token()?, None);
/// stream.feed(b"e");
/// stream.finish();
/// assert_eq!(stream.next_token()?, Some(Ok(Token::Word("one"))));
/// # Ok::<(), lexgen::StreamError>(())
/// ```
pub struct Stream<T: Streamable> {
    pub(super) buffer: Buffer<T::Input>,
    lexing: Lexing<T>,
}

/// All of a stream that changes as it gives a token.
struct Lexing<T: Streamable> {
    state: State<T::Automaton>,
    suspended: Suspended,
    block: BlockBytes,
    /// `None` only while a callback has them.
    extras: Option<T::State>,
}

impl<T: Streamable> Lexing<T> {
    #[cold]
    #[inline(never)]
    fn resolve(&mut self, answer: Action, buffer: &Buffer<T::Input>) -> Event {
        self.state.resolve(answer, buffer.input(), Some(&mut self.suspended))
    }
}

impl<T: Streamable> Stream<T> {
    pub(super) fn new(extras: T::State) -> Self {
        let (state, suspended) = (State::new(T::Token::machine(&extras), 0), Suspended::default());
        let lexing = Lexing { state, suspended, block: *NO_BLOCK, extras: Some(extras) };
        Self { buffer: Buffer::new(), lexing }
    }

    /// Adds input. It may end anywhere, also inside a character.
    ///
    /// # Panics
    /// After [`finish`](Self::finish).
    #[track_caller]
    pub fn feed(&mut self, bytes: &[u8]) {
        let Self { buffer, lexing: Lexing { state, suspended, .. } } = self;
        assert!(!buffer.is_finished(), "cannot feed a stream after `finish`");
        let dropped = buffer.droppable(state.bounds.start);
        if dropped > 0 {
            state.rebase(buffer.input(), suspended, dropped);
            buffer.drop_front(dropped);
        }
        buffer.append(bytes);
    }

    /// Says that no more input will come.
    pub fn finish(&mut self) {
        self.buffer.finish();
    }

    /// Sets how many bytes deciding one token may take. The default is
    /// [`DEFAULT_TOKEN_LIMIT`](crate::DEFAULT_TOKEN_LIMIT).
    pub fn set_token_limit(&mut self, bytes: usize) {
        self.buffer.limit = bytes;
        self.lexing.state.pause_machine();
    }

    /// Lets the stream take only `bytes` more before its offsets overflow, so that tests can get there.
    #[doc(hidden)]
    pub fn __limit_input(&mut self, bytes: usize) {
        self.buffer.limit_room(bytes);
    }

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
        self.take(Loan::next)
    }

    /// The next token, its span, and the line and column where it starts, in `unit`.
    ///
    /// It is for tokens that borrow, since [`position`](Self::position) is out of reach while they live.
    pub fn next_located(&mut self, unit: Unit) -> Result<Located<'_, T>, StreamError> {
        let mut locator = Locator::new(unit);
        Ok(self.take(|loan| locator.note(loan.next(), loan))?.map(|taken| locator.add_to(taken)))
    }

    /// Lends the stream to `take`, and turns its halt into an error if it is one.
    #[inline(always)]
    pub(super) fn take<'b>(
        &'b mut self,
        take: impl FnOnce(&mut Loan<'b, T>) -> Taken<'b, T>,
    ) -> Result<Next<'b, T>, StreamError> {
        let mut loan = self.lend();
        take(&mut loan).map(Some).or_else(|halt| loan.check(halt).map(|()| None))
    }

    #[inline(always)]
    pub(super) fn lend(&mut self) -> Loan<'_, T> {
        Loan { buffer: &self.buffer, lexing: &mut self.lexing }
    }

    /// The bytes that the current token covers, counted from the start of the stream.
    #[inline]
    pub fn span(&self) -> Span {
        self.lexing.state.span(self.buffer.window.base)
    }

    /// The text of the current token.
    #[inline]
    pub fn slice(&self) -> &T::Input {
        self.buffer.source().part(self.lexing.state.span(0))
    }

    /// For the command: each group of the current token, whose rule is `action`, with its span if it has one.
    #[doc(hidden)]
    pub fn __groups(&self, action: Action) -> Vec<(&'static str, Option<Span>)> {
        let (state, Input { bytes, base, .. }) = (&self.lexing.state, self.buffer.input());
        let list = self.table().groups(action).map_or(&[][..], |groups| groups.list);
        let mut groups: Vec<_> = list.iter().map(|group| (group.name, None)).collect();
        state.matched(action).find_groups(state.machine, bytes, |index, span| {
            groups[index].1 = Some(base + span.start..base + span.end);
        });
        groups
    }

    /// The input that is in memory, and its offset in the stream. It holds the current token.
    pub fn buffered(&self) -> (usize, &T::Input) {
        (self.buffer.window.base, self.buffer.source())
    }

    /// The line and column where the current token starts, in characters.
    pub fn position(&self) -> Position {
        self.position_in(Unit::Char)
    }

    /// The line and column where the current token starts, in `unit`.
    pub fn position_in(&self, unit: Unit) -> Position {
        self.position_ahead(self.span().start, unit)
    }

    /// The line and column just after the current token, in `unit`.
    pub fn end_position_in(&self, unit: Unit) -> Position {
        self.position_ahead(self.span().end, unit)
    }

    /// The position of an offset at or after the start of the current token.
    pub(super) fn position_ahead(&self, offset: usize, unit: Unit) -> Position {
        self.buffer.position(self.span().start, offset, unit)
    }

    /// The mode in which the next token will be lexed.
    pub fn mode(&self) -> T::Modes {
        self.lexing.state.mode()
    }

    /// How many modes are pushed.
    pub fn mode_depth(&self) -> usize {
        self.lexing.state.mode_depth()
    }

    /// Enters `mode` until the matching pop. It fails past [`MAX_MODE_DEPTH`](crate::MAX_MODE_DEPTH).
    pub fn push_mode(&mut self, mode: T::Modes) -> Result<(), Error> {
        self.change_mode(ModeChange::Push(mode.id()))
    }

    /// Returns to the mode before the last push. It fails if there was none.
    pub fn pop_mode(&mut self) -> Result<(), Error> {
        self.change_mode(ModeChange::Pop)
    }

    /// Replaces the current mode.
    pub fn switch_mode(&mut self, mode: T::Modes) {
        let switched = self.change_mode(ModeChange::Switch(mode.id()));
        debug_assert!(switched.is_ok(), "a switch needs no room");
    }

    /// A scan that waits for input began in the old mode, so it begins again.
    fn change_mode(&mut self, change: ModeChange) -> Result<(), Error> {
        self.lexing.suspended.abandon_scan();
        self.lexing.state.change_mode(change, self.buffer.input())
    }

    /// The [repairs](Error::repairs) for the error just returned, from the input fed so far.
    ///
    /// They are final once the rest of the line has been fed.
    pub fn repairs(&self, error: &Error) -> Vec<Repair> {
        repair::repairs(error, self.buffer.input())
    }

    /// The state that callbacks share.
    pub fn extras(&self) -> &T::State {
        self.lexing.extras.as_ref().expect(EXTRAS_LOST)
    }

    /// The state that callbacks share, to change.
    pub fn extras_mut(&mut self) -> &mut T::State {
        self.lexing.extras.as_mut().expect(EXTRAS_LOST)
    }

    /// Ends the stream, and returns the state that its callbacks shared.
    pub fn into_extras(self) -> T::State {
        self.lexing.extras.expect(EXTRAS_LOST)
    }

    /// Adds the indent, dedent and newline tokens of the token's [`Layout`].
    pub fn indented(self) -> Indented<Self>
    where
        T: for<'b> Streamable<Token<'b>: Layout>,
    {
        Indented::new(self.table(), self.span(), self)
    }

    pub(super) fn table(&self) -> &'static Table {
        self.lexing.state.table()
    }
}

impl<T: Streamable> fmt::Debug for Stream<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream")
            .field("span", &self.span())
            .field("slice", &self.slice())
            .finish_non_exhaustive()
    }
}

/// A stream while it gives a token. The buffer cannot change for `'b`, so that token may borrow from it.
pub(super) struct Loan<'b, T: Streamable> {
    buffer: &'b Buffer<T::Input>,
    lexing: &'b mut Lexing<T>,
}

impl<'b, T: Streamable> Loan<'b, T> {
    #[inline(always)]
    pub(super) fn next(&mut self) -> Taken<'b, T> {
        step(
            self,
            #[inline(always)]
            |loan, next| Ok((next?, loan.span())),
        )
    }

    #[inline(always)]
    fn span(&self) -> Span {
        self.lexing.state.span(self.buffer.window.base)
    }

    /// The error for `halt`, if it is one.
    #[inline(always)]
    pub(super) fn check(&self, halt: Halt) -> Result<(), StreamError> {
        self.buffer.check(halt, self.lexing.state.table(), self.span().start)
    }

    /// Runs a callback on a scanner of its own, and keeps what it did unless it lacked input.
    #[inline(always)]
    fn run_callback(&mut self, action: Action) -> Option<Lexed<'b, T>> {
        let Lexing { state, suspended, extras, .. } = &mut *self.lexing;
        let (buffer, lent) = (self.buffer, extras.take().expect(EXTRAS_LOST));
        let mut scanner =
            Scanner::in_window(buffer.source(), buffer.lines.get(), &buffer.window, state, lent);
        scanner.state.copy_lists(state);
        scanner.state.pause_machine();
        self.buffer.window.reset();
        let item = scanner.run_callback(action);
        *extras = Some(scanner.extras);

        let Some(need) = self.buffer.window.need(size_of::<T::State>() > 0) else {
            suspended.callback = None;
            self.buffer.lines.set(scanner.lines);
            state.adopt(&scanner.state);
            return item;
        };
        let (earlier, input) = (suspended.callback, self.buffer.input());
        suspended.callback = Some(Rerun::after(earlier, action, need, input, &mut state.bounds));
        state.pause_machine();
        None
    }
}

impl<'b, T: Streamable> FrontEnd for Loan<'b, T> {
    type Machine = T::Automaton;
    type Item = Lexed<'b, T>;

    #[inline(always)]
    fn parts(&mut self) -> (&mut State<T::Automaton>, Input<'_>) {
        (&mut self.lexing.state, self.buffer.input())
    }

    #[inline(always)]
    fn scan(&mut self) -> Result<Action, Action> {
        self.lexing.state.scan_partial(self.buffer.source().raw(), &mut self.lexing.block)
    }

    #[inline(always)]
    fn resolve(&mut self, answer: Action) -> Event {
        // The fields are passed one by one, so that the loan itself can stay in registers.
        self.lexing.resolve(answer, self.buffer)
    }

    #[inline(always)]
    fn token(&mut self, action: Action) -> Option<Self::Item> {
        match plain_token(action, &self.lexing.state, self.buffer.source()) {
            Some(token) => Some(Ok(token)),
            None => self.run_callback(action),
        }
    }

    #[inline(always)]
    fn as_previous(item: &Self::Item, table: &Table) -> Option<Previous> {
        as_previous(item, table)
    }

    #[inline(always)]
    fn error(&mut self, fault: Fault) -> Self::Item {
        Err(lexical_error::<T::Token<'b>>(|| self.lexing.state.explain(fault, self.buffer.input())))
    }
}

/// Finds the position of a token while the stream is on loan, since later the token may borrow it.
pub(super) struct Locator {
    unit: Unit,
    position: Position,
}

impl Locator {
    pub(super) fn new(unit: Unit) -> Self {
        Self { unit, position: Position { line: 1, column: 1 } }
    }

    #[inline(always)]
    pub(super) fn note<'b, T: Streamable>(
        &mut self,
        taken: Taken<'b, T>,
        loan: &Loan<'b, T>,
    ) -> Taken<'b, T> {
        if let Ok((_, span)) = &taken {
            self.position = loan.buffer.position(loan.span().start, span.start, self.unit);
        }
        taken
    }

    pub(super) fn add_to<I>(&self, (item, span): (I, Span)) -> (I, Span, Position) {
        (item, span, self.position)
    }
}
