//! Where a stream keeps its input.

use core::cell::Cell;

use lexgen_format::Table;

use super::decode::{Decoder, FAULT_CONTEXT};
use super::hold::Hold;
use super::{Excerpt, Window};
use crate::base::work::Work;
use crate::base::{Input, LineCounter, Position, Sealed, Span, Storage, Unit};
use crate::driver::Halt;
use crate::error::{StreamError, StreamErrorKind};

/// How many bytes a stream may hold for one token, unless it is told otherwise: 64 MiB.
pub const DEFAULT_TOKEN_LIMIT: usize = 64 << 20;

/// What is kept before the current token, for `^` and for explaining an encoding fault.
const LOOK_BEHIND: usize = FAULT_CONTEXT;
/// Memory that a long token needed is given back, down to this much.
const KEPT_CAPACITY: usize = 1 << 20;
/// How many bytes a stream can take. The rest of a `usize` is room for sums such as a look-ahead.
const LONGEST_INPUT: usize = usize::MAX - (1 << 20);

/// The input of a stream that is not yet lexed, and a little before it.
///
/// As text it holds whole characters only, so that a token can borrow from it as a `str`.
pub(crate) struct Buffer<S: Sealed + ?Sized> {
    held: S::Owned,
    decoder: Decoder,
    pub(crate) window: Window,
    pub(crate) limit: usize,
    /// How many more bytes it can take before an offset would overflow, or `None` once it was given more.
    room: Option<usize>,
    finished: bool,
    pub(crate) lines: Cell<LineCounter>,
    /// The count at the last offset that lay far ahead of its token.
    far: Cell<LineCounter>,
    /// `None` unless there is a cursor.
    hold: Option<Hold<S>>,
}

impl<S: Sealed + ?Sized> Buffer<S> {
    pub(crate) fn new() -> Self {
        Self {
            held: S::EMPTY.into(),
            decoder: Decoder::default(),
            window: Window::new(0, false),
            limit: DEFAULT_TOKEN_LIMIT,
            room: Some(LONGEST_INPUT),
            finished: false,
            lines: Cell::default(),
            far: Cell::default(),
            hold: None,
        }
    }

    #[inline(always)]
    pub(crate) fn source(&self) -> &S {
        &self.held
    }

    #[inline(always)]
    pub(crate) fn input(&self) -> Input<'_> {
        let Window { base, complete, .. } = self.window;
        Input { bytes: self.source().raw(), base, complete, limit: self.limit }
    }

    pub(crate) fn is_finished(&self) -> bool {
        self.finished
    }

    /// Whether any more input can arrive and be taken.
    pub(crate) fn is_open(&self) -> bool {
        !self.finished && self.room.is_some() && self.decoder.fault().is_none()
    }

    /// Appends raw input, as far as there is room.
    pub(crate) fn append(&mut self, mut bytes: &[u8]) {
        while let Some(room) = self.room.filter(|_| !bytes.is_empty()) {
            // Decoding makes text at most twice as long.
            let (piece, rest) = bytes.split_at(bytes.len().min(room.div_ceil(2)));
            let len_before = self.source().raw().len();
            match S::storage(&mut self.held) {
                Storage::Text(text) => self.decoder.decode(piece, false, text),
                Storage::Bytes(held) => held.extend_from_slice(piece),
            }
            let used = piece.len().max(self.source().raw().len() - len_before);
            (self.room, bytes) = ((room > 0).then(|| room.saturating_sub(used)), rest);
        }
    }

    pub(crate) fn finish(&mut self) {
        if let (Storage::Text(text), Some(_)) = (S::storage(&mut self.held), self.room) {
            self.decoder.decode(&[], true, text);
        }
        self.window.complete |= self.is_open();
        self.finished = true;
    }

    /// How many bytes to drop before the token at `start`: none, until that frees as much as it moves.
    pub(crate) fn droppable(&self, start: usize) -> usize {
        let base = self.window.base;
        let held = self.hold.as_ref().map(|hold| hold.first_needed(base + start, self.limit));
        let needed = start.min(held.unwrap_or(usize::MAX).saturating_sub(base));
        let len = self.source().floor_boundary(needed.saturating_sub(LOOK_BEHIND));
        if len < LOOK_BEHIND || len < self.source().raw().len() - len { 0 } else { len }
    }

    pub(crate) fn drop_front(&mut self, len: usize) {
        let (base, kept) = (self.window.base, self.source().raw().len() - len);
        if self.lines.get().offset < base + len {
            self.count_lines_to(base + len);
        }
        if let Some(hold) = &mut self.hold {
            hold.release(&self.held, base, base + len);
        }
        Work::Bookkeeping.add(kept);
        let capacity = KEPT_CAPACITY.max(kept.saturating_mul(4));
        match S::storage(&mut self.held) {
            Storage::Text(text) => {
                text.drain(..len);
                text.shrink_to(capacity);
            }
            Storage::Bytes(bytes) => {
                bytes.drain(..len);
                bytes.shrink_to(capacity);
            }
        }
        self.window.base += len;
    }

    /// Moves the count on to `offset`, or to just before a CR there that may be half of a CRLF.
    fn count_lines_to(&self, offset: usize) {
        self.with_lines(|lines| lines.seek(self.input(), offset));
    }

    /// The position of `offset`, which is not before the current token's `start`.
    #[inline]
    pub(crate) fn position(&self, start: usize, offset: usize, unit: Unit) -> Position {
        let input = self.input();
        if !LineCounter::is_far(input, start, offset) {
            return self.with_lines(|lines| lines.locate(input, start, offset, unit));
        }
        let mut far = self.far.get();
        let position =
            self.with_lines(|lines| lines.locate_far(&mut far, input, start, offset, unit));
        self.far.set(far);
        position
    }

    #[inline]
    fn with_lines<R>(&self, count: impl FnOnce(&mut LineCounter) -> R) -> R {
        let mut lines = self.lines.get();
        let counted = count(&mut lines);
        self.lines.set(lines);
        counted
    }

    /// The error, if it is one, that lexing has halted at the token that begins at `start`.
    #[inline(never)]
    pub(crate) fn check(&self, halt: Halt, table: &Table, start: usize) -> Result<(), StreamError> {
        let end = self.input().end();
        let (kind, offset, at) = match (halt, self.decoder.fault()) {
            (Halt::TooLong, _) => {
                (StreamErrorKind::TokenTooLong { limit: self.limit }, start, start)
            }
            (Halt::CutOff(action), _) => {
                (StreamErrorKind::CallbackCutOff { rule: table.rule_name(action) }, start, start)
            }
            (Halt::Starved, Some((cause, offset))) => {
                (StreamErrorKind::Encoding(cause), offset, end)
            }
            (Halt::Starved, None) if self.room.is_none() => {
                (StreamErrorKind::InputTooLong, end, end)
            }
            (Halt::Starved | Halt::Done, _) => return Ok(()),
        };
        Err(StreamError { kind, offset, position: self.position(start, at, Unit::Char) })
    }

    /// Lets only `bytes` more in, as if nearly all that a `usize` can count had gone before.
    pub(crate) fn limit_room(&mut self, bytes: usize) {
        self.room = self.room.map(|room| room.min(bytes));
    }
}

#[cfg_attr(not(feature = "std"), expect(dead_code, reason = "only a reader has a cursor"))]
impl<S: Sealed + ?Sized> Buffer<S> {
    /// Keeps the input from `token` on for a cursor, besides any that is kept, or with `None` stops that.
    pub(crate) fn set_hold(&mut self, token: Option<Span>) {
        match (token, &mut self.hold) {
            (None, _) => self.hold = None,
            (Some(token), Some(hold)) => hold.extend_to(token.end),
            (Some(token), None) => {
                self.count_lines_to(token.start);
                self.hold = Some(Hold::new(token, self.lines.get()));
            }
        }
    }

    /// Tells which tokens the cursor still needs.
    #[inline]
    pub(crate) fn hold_tokens(&mut self, tokens: Span) {
        self.hold.iter_mut().for_each(|hold| hold.set_tokens(tokens.clone()));
    }

    /// The part of the input that holds `offset`, if any does.
    #[inline]
    pub(crate) fn excerpt(&self, offset: usize) -> Excerpt<'_, S> {
        let (source, base) = (self.source(), self.window.base);
        match &self.hold {
            Some(hold) => hold.excerpt(source, base, offset),
            None => Excerpt { source, base, lines: self.lines.get() },
        }
    }
}
