//! The lexer over input that is all in memory, which is also the view that a callback gets of any input.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::convert::identity;
use core::fmt;
use core::iter::FusedIterator;

use lexgen_format::{Action, ModeChange, Previous, Table};

use super::callback::Verdict;
#[cfg(feature = "alloc")]
use super::cursor::Cursor;
use super::groups::span_in_callback;
#[cfg(feature = "alloc")]
use super::indentation::{Indented, Layout};
use super::lexer::{Lexer, as_previous, lexical_error, plain_token};
use super::spanned::Spanned;
#[cfg(feature = "symbols")]
use super::symbols::{Occurrence, Symbol, Symbols};
use crate::base::work::Work;
use crate::base::{Input, LineCounter, Position, Sealed, Span, Unit, rare};
use crate::dfa::{BlockBytes, NO_BLOCK};
use crate::driver::{Event, Fault, FrontEnd, Halt, Machine, Mode, Room, State, step};
use crate::error::Error;
#[cfg(feature = "alloc")]
use crate::error::{Repair, repair};
use crate::input::{Want, Window};

/// An iterator of the tokens in a string or a byte slice, made by [`Lexer::lexer`].
///
/// Its methods speak of the current token: the one last returned, or in a callback the one just matched.
pub struct Scanner<'s, T: Lexer<'s>> {
    /// The state that callbacks share.
    pub extras: T::Extras,
    pub(super) source: &'s T::Source,
    pub(super) block: &'s BlockBytes,
    pub(super) state: State<T::Machine>,
    pub(super) lines: LineCounter,
    /// `None` but in a callback on a stream or a document.
    window: Option<&'s Window>,
    /// The match whose groups the running callback may ask for.
    pub(super) matched: <T::Machine as Machine>::Matched,
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// The same as [`Lexer::lexer`].
    #[inline]
    pub fn new(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        T::lexer(source)
    }

    /// The same as [`Lexer::lexer_with_extras`].
    #[inline]
    pub fn with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        let (state, lines) = (State::new(T::machine(&extras), usize::MAX), LineCounter::default());
        let matched = Room::hold(None);
        Self { extras, source, block: NO_BLOCK, state, lines, window: None, matched }
    }

    /// The scanner for a callback on the current token of a stream or a document, but for the lists of its state.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(super) fn in_window(
        source: &'s T::Source,
        lines: LineCounter,
        window: &'s Window,
        stream: &State<T::Machine>,
        extras: T::Extras,
    ) -> Self {
        let (state, matched) = (stream.shallow_copy(), Room::hold(None));
        Self { extras, source, block: NO_BLOCK, state, lines, window: Some(window), matched }
    }

    /// How many bytes of a stream came before `source`.
    #[inline(always)]
    pub(super) fn base(&self) -> usize {
        self.window.map_or(0, |window| window.base)
    }

    /// The bytes that the current token covers, counted from the start of the input.
    #[inline(always)]
    pub fn span(&self) -> Span {
        self.place(self.state.span(0))
    }

    /// A span of `source` as one of the input. A document must know of that, since edits move offsets.
    #[inline(always)]
    fn place(&self, span: Span) -> Span {
        let Some(window) = self.window else { return span };
        rare();
        window.note(Want::Offsets);
        window.base + span.start..window.base + span.end
    }

    /// The text of the current token.
    #[inline(always)]
    pub fn slice(&self) -> &'s T::Source {
        self.source.part(self.state.span(0))
    }

    /// In a callback, the text of the group `name` of the rule that has matched.
    ///
    /// It is `None` if the group has taken no part, if the rule has no such group, and outside a
    /// callback. Groups lie in the match as the callback got it: [`bump`](Self::bump) and
    /// [`retract`](Self::retract) do not move them. A call may pass over that match once more.
    #[inline]
    pub fn group(&self, name: &str) -> Option<&'s T::Source> {
        span_in_callback(self, name).map(|span| self.source.part(span))
    }

    /// The bytes that [`group`](Self::group) covers, counted from the start of the input.
    #[inline]
    pub fn group_span(&self, name: &str) -> Option<Span> {
        span_in_callback(self, name).map(|span| self.place(span))
    }

    #[inline(always)]
    pub(super) fn in_memory(&self) -> Input<'s> {
        Input {
            base: self.base(),
            complete: self.has_all_input(),
            ..Input::whole(self.source.raw())
        }
    }

    /// The line and column where the current token starts, in characters.
    ///
    /// Lines are counted only on request, from the last request on.
    #[inline]
    pub fn position(&mut self) -> Position {
        self.position_in(Unit::Char)
    }

    /// The line and column where the current token starts, in `unit`.
    #[inline]
    pub fn position_in(&mut self, unit: Unit) -> Position {
        self.position_ahead(self.span().start, unit)
    }

    /// The line and column just after the current token, in `unit`.
    #[inline]
    pub fn end_position_in(&mut self, unit: Unit) -> Position {
        self.position_ahead(self.span().end, unit)
    }

    /// The position of an offset at or after the start of the current token.
    #[inline]
    pub(super) fn position_ahead(&mut self, offset: usize, unit: Unit) -> Position {
        self.lines.locate(self.in_memory(), self.span().start, offset, unit)
    }

    /// The mode in which the next token will be lexed.
    #[inline]
    pub fn mode(&self) -> T::Mode {
        self.state.mode()
    }

    /// How many modes are pushed.
    #[inline]
    pub fn mode_depth(&self) -> usize {
        self.state.mode_depth()
    }

    /// Enters `mode` until the matching pop. It fails past [`MAX_MODE_DEPTH`](crate::MAX_MODE_DEPTH).
    #[inline]
    pub fn push_mode(&mut self, mode: T::Mode) -> Result<(), Error> {
        self.state.change_mode(ModeChange::Push(mode.id()), self.in_memory())
    }

    /// Returns to the mode before the last push. It fails if there was none.
    #[inline]
    pub fn pop_mode(&mut self) -> Result<(), Error> {
        self.state.change_mode(ModeChange::Pop, self.in_memory())
    }

    /// Replaces the current mode.
    #[inline]
    pub fn switch_mode(&mut self, mode: T::Mode) {
        let switched = self.state.change_mode(ModeChange::Switch(mode.id()), self.in_memory());
        debug_assert!(switched.is_ok(), "a switch needs no room");
    }

    /// The [repairs](Error::repairs) for an error of this scanner.
    #[cfg(feature = "alloc")]
    pub fn repairs(&self, error: &Error) -> Vec<Repair> {
        if let Some(window) = self.window {
            window.note(Want::Offsets);
            window.note_read(self.source.raw().len());
        }
        repair::repairs(error, self.in_memory())
    }

    /// The state that callbacks share. The field [`extras`](#structfield.extras) is the same, and suits callbacks.
    #[inline]
    pub fn extras(&self) -> &T::Extras {
        &self.extras
    }

    /// The state that callbacks share, to change.
    #[inline]
    pub fn extras_mut(&mut self) -> &mut T::Extras {
        &mut self.extras
    }

    /// Ends the scanner, and returns the state that its callbacks shared.
    #[inline]
    pub fn into_extras(self) -> T::Extras {
        self.extras
    }
}

/// Looking past the current token, and moving its end.
impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// All the input after the current token.
    ///
    /// In a callback that may run on a stream, use [`read_ahead`](Self::read_ahead). There, this
    /// makes the stream buffer all its input and run the callback again; and if the lexer has extras,
    /// which a second run could change twice, it is a `StreamError`.
    #[inline]
    pub fn remainder(&self) -> &'s T::Source {
        self.want(Want::Remainder);
        self.in_hand()
    }

    /// The whole input. A stream no longer has it, so there a call may be a `StreamError`.
    #[inline]
    pub fn source(&self) -> &'s T::Source {
        self.want(Want::Remainder);
        if let Some(window) = self.window {
            window.note(if window.base > 0 { Want::Beginning } else { Want::Offsets });
        }
        self.source
    }

    /// Looks for something in the input after the current token, in a way that also works on streams.
    ///
    /// `search` gets the input that has arrived. If it returns `None` and more may come, whatever the
    /// callback returns is dropped, its moves and changes of mode are undone, and it runs again with
    /// more input. Changes to [`extras`](Self::extras) are not undone, so read ahead first.
    ///
    /// To keep lexing linear, [`bump`](Self::bump) over all that was searched, also if nothing was found.
    ///
    /// ```
    /// use lexgen::{Lexer, Scanner};
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// enum Token {
    ///     #[token("[[", long_string)]
    ///     LongString,
    /// }
    ///
    /// fn long_string(scan: &mut Scanner<'_, Token>) -> Option<()> {
    ///     let Some(len) = scan.read_ahead(|rest| rest.find("]]")) else {
    ///         scan.bump(scan.read_ahead(|rest| Some(rest.len()))?);
    ///         return None;
    ///     };
    ///     scan.bump(len + 2);
    ///     Some(())
    /// }
    ///
    /// assert_eq!(Token::lexer("[[a]]").spanned().next(), Some((Ok(Token::LongString), 0..5)));
    /// assert_eq!(Token::lexer(&"[[".repeat(1000)).count(), 1); // One search, and one error.
    /// ```
    #[inline]
    pub fn read_ahead<R>(&self, search: impl FnOnce(&'s T::Source) -> Option<R>) -> Option<R> {
        let (start, len) = (self.state.bounds.end, self.source.raw().len());
        let end = self.window.and_then(Window::horizon).unwrap_or(len).max(start);
        let found = search(self.source.part(start..end));
        if found.is_none() {
            Work::Bookkeeping.add(end - start);
            if !self.is_complete() {
                self.want(Want::More);
            }
        }
        found
    }

    /// Whether the input has all arrived, so that a failed [`read_ahead`](Self::read_ahead) is final.
    #[inline]
    pub fn is_complete(&self) -> bool {
        let horizon = self.window.and_then(Window::horizon);
        self.has_all_input() && horizon.is_none_or(|end| end == self.source.raw().len())
    }

    #[inline(always)]
    fn has_all_input(&self) -> bool {
        self.window.is_none_or(|window| window.complete)
    }

    /// Extends the current token by `n` bytes.
    ///
    /// # Panics
    /// If that would pass the end of input or split a character. The scanner is then unchanged.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        let left = self.in_hand().raw().len();
        if n > left && !self.has_all_input() || self.has_overrun() {
            return self.want(Want::PastBuffer);
        }
        assert!(n <= left, "cannot bump by {n} bytes: only {left} are left in the input");
        self.end_token_at(self.state.bounds.end + n, "bump", n);
        if let Some(window) = self.window {
            window.note_read(self.state.bounds.end);
        }
    }

    /// Gives back the last `n` bytes of the current token, to be lexed again.
    ///
    /// Giving back all of it makes no progress, so do that only together with a change of mode.
    ///
    /// # Panics
    /// If the token is shorter, or if that would split a character. The scanner is then unchanged.
    #[track_caller]
    pub fn retract(&mut self, n: usize) {
        if self.has_overrun() {
            return;
        }
        let len = self.state.span(0).len();
        assert!(n <= len, "cannot retract by {n} bytes: the token has only {len}");
        self.end_token_at(self.state.bounds.end - n, "retract", n);
    }

    /// Whether a move has passed the end of a stream's buffer. The token's end is then not where the
    /// callback takes it to be, and the run will be dropped, so its further moves are not judged.
    #[inline]
    fn has_overrun(&self) -> bool {
        self.window.is_some_and(|window| window.wanted(Want::PastBuffer))
    }

    #[inline]
    fn in_hand(&self) -> &'s T::Source {
        self.source.part(self.state.bounds.end..self.source.raw().len())
    }

    /// Tells the stream, if this is a callback on one whose input has not all arrived, or the document.
    #[inline]
    pub(super) fn want(&self, want: Want) {
        if let Some(window) = self.window.filter(|window| !window.complete || window.is_document())
        {
            window.note(want);
        }
    }

    #[inline]
    #[track_caller]
    fn end_token_at(&mut self, end: usize, verb: &str, n: usize) {
        let offset = self.base() + end;
        assert!(
            self.source.can_split_at(end),
            "cannot {verb} by {n} bytes: offset {offset} is inside a character"
        );
        self.state.move_end(end);
    }
}

/// Going on as something else.
impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Pairs each token with its span.
    #[inline]
    pub fn spanned(self) -> Spanned<'s, T> {
        Spanned(self)
    }

    /// A cursor for a hand-written parser, which goes on from here.
    #[cfg(feature = "alloc")]
    pub fn cursor(self) -> Cursor<Self> {
        Cursor::new(self)
    }

    /// Adds the indent, dedent and newline tokens of the token's [`Layout`].
    #[cfg(feature = "alloc")]
    pub fn indented(self) -> Indented<Self>
    where
        T: Layout,
    {
        Indented::new(self.state.table(), self.span(), self)
    }

    /// Goes on from the same place with another lexer, in that lexer's mode `Main`.
    #[inline(always)]
    pub fn morph<U>(self) -> Scanner<'s, U>
    where
        U: Lexer<'s, Source = T::Source>,
        T::Extras: Into<U::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// A [`morph`](Self::morph) that goes on with `extras`.
    #[inline(always)]
    pub fn morph_with_extras<U>(self, extras: U::Extras) -> Scanner<'s, U>
    where
        U: Lexer<'s, Source = T::Source>,
    {
        self.morph_map_extras(|_| extras)
    }

    /// A [`morph`](Self::morph) that goes on with default extras.
    #[inline(always)]
    pub fn morph_default_extras<U>(self) -> Scanner<'s, U>
    where
        U: Lexer<'s, Source = T::Source, Extras: Default>,
    {
        self.morph_with_extras(U::Extras::default())
    }

    /// A [`morph`](Self::morph) that goes on with what `convert` makes of the extras.
    #[inline(always)]
    pub fn morph_map_extras<U, F>(self, convert: F) -> Scanner<'s, U>
    where
        U: Lexer<'s, Source = T::Source>,
        F: FnOnce(T::Extras) -> U::Extras,
    {
        let Self { source, lines, window, .. } = self;
        let extras = convert(self.extras);
        let state = self.state.morph(U::machine(&extras));
        let matched = Room::hold(None);
        Scanner { extras, source, block: NO_BLOCK, state, lines, window, matched }
    }
}

/// Interning the current token, from a callback.
#[cfg(feature = "symbols")]
impl<'s, T: Lexer<'s, Source = str>> Scanner<'s, T> {
    /// The symbol of the current token, in the table that the extras are or hold.
    ///
    /// The first time, it notes where the token stands.
    pub fn intern<K, D: Default>(&mut self) -> Symbol
    where
        T::Extras: AsMut<Symbols<K, D>>,
    {
        let name = self.slice();
        let symbols = self.extras.as_mut();
        let symbol = symbols.intern(name);
        if symbols[symbol].first.is_none() {
            let first = Occurrence { span: self.span(), position: self.position() };
            self.extras.as_mut()[symbol].first = Some(first);
        }
        symbol
    }

    /// Interns the current token, and makes a `keyword` of it if it is reserved, else a `name`.
    ///
    /// ```
    /// use lexgen::{Lexer, Symbol, Symbols};
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// #[lexer(skip " ", extras = Symbols<u8>)]
    /// enum Token {
    ///     #[regex("[a-z]+", |scan| scan.intern_as(Token::Name, Token::Keyword))]
    ///     Name(Symbol),
    ///     Keyword(u8),
    /// }
    ///
    /// let mut scan = Token::lexer_with_extras("if x", Symbols::new().reserved([("if", 1)]));
    /// assert_eq!(scan.next(), Some(Ok(Token::Keyword(1))));
    /// assert_eq!(scan.next(), Some(Ok(Token::Name(scan.extras.intern("x")))));
    /// ```
    pub fn intern_as<K: Clone, D: Default>(
        &mut self,
        name: impl FnOnce(Symbol) -> T,
        keyword: impl FnOnce(K) -> T,
    ) -> T
    where
        T::Extras: AsMut<Symbols<K, D>>,
    {
        let symbol = self.intern();
        let entry = &self.extras.as_mut()[symbol];
        match entry.keyword() {
            Some(reserved) if entry.is_reserved() => keyword(reserved.clone()),
            _ => name(symbol),
        }
    }
}

impl<'s, T: Lexer<'s>> Iterator for Scanner<'s, T> {
    type Item = Result<T, T::Error>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        step(
            self,
            // Unoptimised, `ok` would be a call and a copy.
            #[inline(always)]
            |_, next| {
                let Ok(item) = next else { return None };
                Some(item)
            },
        )
    }
}

impl<'s, T: Lexer<'s>> FusedIterator for Scanner<'s, T> {}

impl<'s, T: Lexer<'s>> FrontEnd for Scanner<'s, T> {
    type Machine = T::Machine;
    type Item = Result<T, T::Error>;

    #[inline(always)]
    fn parts(&mut self) -> (&mut State<T::Machine>, Input<'_>) {
        let input = self.in_memory();
        (&mut self.state, input)
    }

    #[inline(always)]
    fn scan(&mut self) -> Result<Action, Action> {
        self.state.scan(self.source.raw(), &mut self.block)
    }

    #[inline(always)]
    fn resolve(&mut self, answer: Action) -> Event {
        #[cold]
        #[inline(never)]
        fn resolve<M: Machine>(
            state: &mut State<M>,
            answer: Action,
            bytes: &[u8],
            window: Option<&Window>,
        ) -> Event {
            if let Some(window) = window.filter(|window| window.is_document()) {
                return window.resolve_noting(state, answer, bytes);
            }
            let (base, complete) = window.map_or((0, true), |it| (it.base, it.complete));
            let event =
                state.resolve_in_place(answer, Input { base, complete, ..Input::whole(bytes) });
            if let (Some(window), Event::Halt(Halt::Starved)) = (window, &event) {
                window.note(Want::PastBuffer);
            }
            event
        }

        let (bytes, window) = (self.source.raw(), self.window);
        self.state.lend(
            #[inline(always)]
            |state| resolve(state, answer, bytes, window),
        )
    }

    #[inline(always)]
    fn token(&mut self, action: Action) -> Option<Self::Item> {
        match plain_token(action, &self.state, self.source) {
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
        Err(lexical_error::<T>(
            #[inline(always)]
            || self.state.explain(fault, self.in_memory()),
        ))
    }
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Runs the callback of `action` on the current token. `None` means that it is skipped.
    #[inline(always)]
    pub(super) fn run_callback(&mut self, action: Action) -> Option<Result<T, T::Error>> {
        match T::run_callback(action, self) {
            Verdict::Emit(token) => Some(Ok(token)),
            Verdict::Skip => None,
            Verdict::Fail(error) => Some(Err(T::locate_error(error, self.state.span(self.base())))),
            Verdict::BadField(error) => Some(Err(error)),
            Verdict::Reject => Some(self.error(Fault::Rejected(action))),
        }
    }
}

impl<'s, T: Lexer<'s, Extras: Clone>> Scanner<'s, T> {
    /// What `wrap` makes of a clone, which is then built in its place.
    #[inline(always)]
    pub(super) fn map_clone<R>(&self, wrap: impl FnOnce(Self) -> R) -> R {
        self.state.map_clone(
            #[inline(always)]
            |state| wrap(Self { extras: self.extras.clone(), state, ..*self }),
        )
    }
}

impl<'s, T: Lexer<'s, Extras: Clone>> Clone for Scanner<'s, T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        self.map_clone(identity)
    }
}

impl<'s, T: Lexer<'s, Extras: fmt::Debug>> fmt::Debug for Scanner<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scanner")
            .field("span", &self.span())
            .field("slice", &self.slice())
            .field("extras", &self.extras)
            .finish_non_exhaustive()
    }
}
