//! A stretch of tokens, with all that is needed to tell whether to lex it again, and to do so.

use alloc::boxed::Box;

use super::Editable;
use super::edit::Edit;
use crate::api::lexer::lexical_error;
use crate::api::snapshot::Snapshot;
use crate::api::tokens::Tokens;
use crate::base::Span;
use crate::base::text::MAX_CHAR_LEN;
use crate::dfa::Overshoot;
use crate::error::Error;

/// So many bytes weigh as much as a token, since lexing them takes time too.
const BYTES_PER_WEIGHT: usize = 256;

/// A token or an error, and its span.
pub(super) type Item<'a, T> = (Result<&'a T, &'a Failure<<T as Editable>::Failure>>, Span);

/// What the size of a chunk is measured in.
#[inline(always)]
pub(super) fn weight(tokens: usize, bytes: usize) -> usize {
    tokens + bytes / BYTES_PER_WEIGHT
}

/// An error of a document.
#[derive(Clone)]
pub(super) struct Failure<E> {
    pub(super) error: E,
    /// What `error` was made from, so that it can be made again with other offsets. There is none
    /// for the error of a callback, nor for `()`.
    pub(super) cause: Option<Box<Error>>,
}

/// The fields that every edit reads come first, so that they share a cache line.
#[repr(C)]
pub(super) struct Chunk<T: Editable> {
    /// The offset at which its lexing began.
    pub(super) start: usize,
    /// The index of its first token in the document.
    pub(super) first: usize,
    /// No byte after this offset has had a part in its tokens, but through an overshoot.
    pub(super) last_read: usize,
    /// Whether a callback has used an offset, a position or the text before its token.
    pub(super) looks_back: bool,
    pub(super) has_causes: bool,
    pub(super) overshoots: Box<[Overshoot]>,
    /// The state at `start`.
    pub(super) snapshot: Snapshot<T::Modes, T::State>,
    /// Their spans count from `start`.
    pub(super) tokens: Tokens<T, Failure<T::Failure>>,
}

impl<T: Editable> Chunk<T> {
    /// The index after that of its last token.
    pub(super) fn end_index(&self) -> usize {
        self.first + self.tokens.len()
    }

    #[inline]
    pub(super) fn place(&self, span: Span) -> Span {
        self.start + span.start..self.start + span.end
    }

    pub(super) fn items(&self) -> impl DoubleEndedIterator<Item = Item<'_, T>> {
        let items = (0..self.tokens.len()).filter_map(|index| self.tokens.get(index));
        items.map(|(token, span)| (token, self.place(span)))
    }

    /// Whether its lexing has read where `edit` is, but through an overshoot.
    #[inline]
    pub(super) fn has_read(&self, edit: Edit) -> bool {
        edit.start <= self.last_read && (self.looks_back || self.follows_closely(edit))
    }

    /// Whether `edit` reaches the character before the chunk, which rules see as context, or further.
    #[inline]
    pub(super) fn follows_closely(&self, edit: Edit) -> bool {
        self.start <= edit.old_end + MAX_CHAR_LEN
    }

    /// Where the chunk starts after `edit`, unless that place is gone.
    pub(super) fn start_after(&self, edit: Edit) -> Option<usize> {
        if self.start <= edit.start {
            return Some(self.start);
        }
        (self.start >= edit.old_end).then(|| edit.moved(self.start))
    }

    /// Moves the offsets of a chunk whose tokens `edit` leaves as they are.
    #[inline]
    pub(super) fn shift(&mut self, edit: Edit) {
        if self.start < edit.start && self.overshoots.is_empty() {
            return;
        }
        let moved = |offset: usize| edit.moved(offset);
        (self.start, self.last_read) = (moved(self.start), moved(self.last_read));
        self.overshoots.iter_mut().for_each(|overshoot| overshoot.stop = moved(overshoot.stop));
        self.snapshot.state.move_offsets(moved);
        if self.has_causes && edit.old_end != edit.new_end {
            for Failure { error, cause } in self.tokens.errors_mut() {
                if let Some(cause) = cause {
                    cause.move_offsets(moved);
                    *error = lexical_error::<T>(|| Error::clone(cause));
                }
            }
        }
    }
}

impl<T: Editable<State: Clone, Failure: Clone> + Clone> Clone for Chunk<T> {
    fn clone(&self) -> Self {
        let (overshoots, tokens) = (self.overshoots.clone(), self.tokens.clone());
        Self { overshoots, snapshot: self.snapshot.clone(), tokens, ..*self }
    }
}
