//! A text with its tokens and its lines, which an edit changes only as far as it must.
//!
//! The tokens lie in chunks. Each has the lexer's state at its start, and knows what its lexing has
//! read. An edit lexes again from each chunk that has read the edited place, until lexing reaches the
//! start of an old chunk in that chunk's state. From there on, it could only find the same again.

mod change;
mod chunk;
mod edit;
mod iter;
mod lexing;
mod overshoot;
mod relex;
mod text;

use alloc::vec::Vec;
use core::fmt;
use core::ops::{Range, RangeBounds};

pub use edit::{Change, EditError};
pub use iter::DocumentIter;

use self::chunk::Chunk;
use self::edit::Edit;
use self::lexing::Lexing;
use self::overshoot::Probe;
use self::relex::Relexing;
use self::text::{Pending, Text};
use super::lexer::Editable;
use super::line_index::Lines;
use crate::base::{Position, Sealed, Span, Unit};
use crate::driver::Machine;
use crate::input::Window;

/// About how many tokens a chunk has. A keystroke lexes one or two, and each costs some 200 bytes.
const CHUNK_WEIGHT: usize = 128;
/// Lines are counted at every so many bytes for each token of a chunk.
const LINE_STRIDE: usize = 16;

/// A text that is being edited, with its tokens and its lines.
///
/// After any edits, the tokens, errors and spans are those of [`Lexer::lexer`](crate::Lexer::lexer) on
/// the text as it then is. The text is a `String`, or a `Vec<u8>` under `#[lexer(utf8 = false)]`.
///
/// ```
/// use lexgen::{Document, Lexer};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip r"\s+")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
///     #[regex("[0-9]+")]
///     Number,
/// }
///
/// let mut document = Document::<Token>::new("one two three");
/// let change = document.edit(4..7, "2 2");
/// assert_eq!((change.removed, change.inserted), (1..2, 1..3));
/// assert_eq!(document.get(2), Some((Ok(&Token::Number), 6..7)));
/// ```
///
/// A callback may run any number of times on the same match, so it must depend on its scanner alone.
/// It may use all of that scanner. But [`remainder`](crate::Scanner::remainder) makes every later edit
/// run it again, and [`span`](crate::Scanner::span) every earlier one.
/// [`read_ahead`](crate::Scanner::read_ahead) and [`slice`](crate::Scanner::slice) have no such cost.
pub struct Document<T: Editable> {
    text: Text<T::Input>,
    /// There is always one, and the first starts at offset 0.
    chunks: Vec<Chunk<T>>,
    chunk_weight: usize,
}

impl<T: Editable<State: Clone + PartialEq>> Document<T> {
    /// Lexes all of `text`.
    pub fn new(text: impl Into<<T::Input as Sealed>::Owned>) -> Self
    where
        T::State: Default,
    {
        Self::with_extras(text, T::State::default())
    }

    /// Lexes all of `text`, with `extras` at its start.
    pub fn with_extras(text: impl Into<<T::Input as Sealed>::Owned>, extras: T::State) -> Self {
        Self::__in_chunks(text.into(), extras, CHUNK_WEIGHT)
    }

    /// A document with chunks of about `chunk_weight` tokens, so that tests reach their ends in short texts.
    #[doc(hidden)]
    pub fn __in_chunks(
        text: <T::Input as Sealed>::Owned,
        extras: T::State,
        chunk_weight: usize,
    ) -> Self {
        let (text, window) = (Text::new(text, LINE_STRIDE * chunk_weight), Window::for_document());
        let mut lexing = Lexing::<T>::new(&text, &window, extras);
        let mut chunks: Vec<Chunk<T>> = Vec::new();
        while !lexing.has_ended {
            chunks.push(lexing.chunk(chunk_weight, |_, _| Some(usize::MAX)));
        }
        drop(lexing);
        chunks.shrink_to_fit();
        Self { text, chunks, chunk_weight }
    }

    /// Replaces the bytes in `range`, lexes again what that can have changed, and says what it has.
    ///
    /// # Panics
    /// If `range` is reversed, goes past the end or splits a character, or if a callback panics.
    /// The document is then unchanged.
    #[track_caller]
    pub fn edit(&mut self, range: impl RangeBounds<usize>, replacement: &T::Input) -> Change
    where
        T: PartialEq,
        T::Failure: PartialEq,
    {
        match self.try_edit(range, replacement) {
            Ok(change) => change,
            Err(error) => panic!("cannot edit the document: {error}"),
        }
    }

    /// An [`edit`](Self::edit) that answers a bad range with an error. The document is then unchanged.
    pub fn try_edit(
        &mut self,
        range: impl RangeBounds<usize>,
        replacement: &T::Input,
    ) -> Result<Change, EditError>
    where
        T: PartialEq,
        T::Failure: PartialEq,
    {
        let edit = Edit::checked(self.text(), range, replacement.raw().len())?;
        let stale: Vec<usize> = self.stale_chunks(edit, replacement.raw());
        let pending = Pending::new(&mut self.text, edit, replacement);
        let relexing = Relexing { chunks: &self.chunks, edit, chunk_weight: self.chunk_weight };
        let patches = relexing.patches(pending.text, &stale);
        let change = change::change(&self.chunks, &patches, edit);
        pending.keep();
        relex::apply(&mut self.chunks, patches, edit);
        Ok(change)
    }

    /// The places of the chunks whose tokens `edit` may change, whatever state they are reached in.
    fn stale_chunks(&self, edit: Edit, replacement: &[u8]) -> Vec<usize> {
        let table = T::machine(&self.chunks[0].snapshot.extras).table();
        let mut probe = Probe::new(table, self.text.bytes(), edit, replacement);
        let mut is_stale = |chunk: &Chunk<T>| {
            chunk.has_read(edit)
                || chunk.last_read < edit.start
                    && chunk.overshoots.iter().any(|&overshoot| probe.may_change(overshoot))
        };
        (0..self.chunks.len()).filter(|&place| is_stale(&self.chunks[place])).collect()
    }
}

/// The text and its tokens.
impl<T: Editable> Document<T> {
    /// The text.
    pub fn text(&self) -> &T::Input {
        &self.text.source
    }

    /// Ends the document, and returns its text.
    pub fn into_text(self) -> <T::Input as Sealed>::Owned {
        self.text.source
    }

    /// The number of tokens and errors together.
    pub fn len(&self) -> usize {
        self.chunks.last().map_or(0, Chunk::end_index)
    }

    /// Whether there is neither a token nor an error.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The token or error at `index` with its span, or `None` past the end.
    pub fn get(&self, index: usize) -> Option<(Result<&T, &T::Failure>, Span)> {
        let chunk = &self.chunks[self.place_of(index)];
        let (token, span) = chunk.tokens.get(index - chunk.first)?;
        Some((token.map_err(|failure| &failure.error), chunk.place(span)))
    }

    /// The tokens and errors in order, with their spans.
    pub fn iter(&self) -> DocumentIter<'_, T> {
        self.range(0..self.len())
    }

    /// The tokens and errors at `indices`, such as [`Change::inserted`]. Those past the end are left out.
    pub fn range(&self, indices: Range<usize>) -> DocumentIter<'_, T> {
        let indices = indices.start..indices.end.min(self.len());
        DocumentIter::new(&self.chunks[self.place_of(indices.start)..], indices)
    }

    /// The errors alone, each with its index. It does not visit the tokens between them.
    pub fn errors(&self) -> impl Iterator<Item = (usize, &T::Failure)> + Clone {
        self.chunks.iter().flat_map(|chunk| {
            chunk.tokens.errors().map(|(index, failure)| (chunk.first + index, &failure.error))
        })
    }

    /// The index of the token or error that holds the byte at `offset`.
    ///
    /// In skipped text it is that of the next one, and after the last it is [`len`](Self::len).
    pub fn index_at(&self, offset: usize) -> usize {
        count_while(&self.chunks, |span| span.end <= offset)
    }

    fn place_of(&self, index: usize) -> usize {
        self.chunks.partition_point(|chunk| chunk.first <= index) - 1
    }
}

/// The lines. As in a [`LineIndex`](crate::LineIndex), input that is out of range is clamped, never refused.
impl<T: Editable> Document<T> {
    /// The position of `offset`, as [`LineIndex::position`](crate::LineIndex::position) gives it.
    pub fn position(&self, offset: usize, unit: Unit) -> Position {
        self.text.position(offset, unit)
    }

    /// The offset of `position`, as [`LineIndex::offset`](crate::LineIndex::offset) gives it.
    pub fn offset(&self, position: Position, unit: Unit) -> usize {
        self.text.offset(position, unit)
    }

    /// How many lines there are. A line break at the very end begins one more, empty line.
    pub fn line_count(&self) -> usize {
        self.text.line_count()
    }

    /// The bytes of `line`, which counts from 1, without its line break.
    pub fn line_span(&self, line: usize) -> Option<Span> {
        self.text.line_span(line)
    }
}

/// How many tokens have a span that passes `test`, given that those come first.
fn count_while<T: Editable>(chunks: &[Chunk<T>], test: impl Fn(Span) -> bool) -> usize {
    // Only the last chunk can be empty.
    let last_passes = |chunk: &Chunk<T>| chunk.items().next_back().is_some_and(|it| test(it.1));
    let chunk = &chunks[chunks.partition_point(last_passes).min(chunks.len() - 1)];
    chunk.first + chunk.items().take_while(|(_, span)| test(span.clone())).count()
}

impl<T: Editable<State: Clone, Failure: Clone> + Clone> Clone for Document<T> {
    fn clone(&self) -> Self {
        Self { text: self.text.clone(), chunks: self.chunks.clone(), ..*self }
    }
}

impl<T: Editable<Failure: fmt::Debug> + fmt::Debug> fmt::Debug for Document<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}
