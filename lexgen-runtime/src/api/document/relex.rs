//! Lexing again the chunks that an edit may have changed, and putting the new ones in their place.

use alloc::vec::Vec;
use core::ops::Range;

use super::Editable;
use super::chunk::{Chunk, weight};
use super::edit::Edit;
use super::lexing::Lexing;
use super::text::Text;
use crate::driver::SavedState;
use crate::input::Window;

/// New chunks for some old ones that are neighbours.
pub(super) struct Patch<T: Editable> {
    pub(super) old: Range<usize>,
    pub(super) new: Vec<Chunk<T>>,
}

/// The chunks of a document as they were before `edit`.
pub(super) struct Relexing<'a, T: Editable> {
    pub(super) chunks: &'a [Chunk<T>],
    pub(super) edit: Edit,
    /// The weight that a chunk is built with.
    pub(super) chunk_weight: usize,
}

impl<T: Editable<State: Clone + PartialEq>> Relexing<'_, T> {
    /// Lexes `text` from each of the `stale` chunks on, until the old chunks hold again.
    pub(super) fn patches(&self, text: &Text<T::Input>, stale: &[usize]) -> Vec<Patch<T>> {
        let window = Window::for_document();
        let mut lexing = Lexing::<T>::new(text, &window, self.chunks[0].snapshot.extras.clone());
        let (mut patches, mut done): (Vec<Patch<T>>, usize) = (Vec::new(), 0);
        for &place in stale {
            if place < done {
                continue;
            }
            // A light chunk is joined to the next, so that deletions leave no trail of them.
            let joins = place > done && self.weight_of(place - 1) < self.chunk_weight / 2;
            let from = place - usize::from(joins);
            let chunk = &self.chunks[from];
            let offset = chunk.start_after(self.edit).expect("lexing has met the old chunks");
            let index = lexing.index + (chunk.first - self.chunks[done].first);
            lexing.resume(offset, index, &self.state_at(from), chunk.snapshot.extras.clone());
            let patch = self.patch(&mut lexing, from..place + 1);
            done = patch.old.end;
            patches.push(patch);
        }
        patches
    }

    /// Replaces the `old` chunks and those after them, up to one that starts where lexing is and in its state.
    fn patch(&self, lexing: &mut Lexing<'_, T>, mut old: Range<usize>) -> Patch<T> {
        let (mut new, mut has_met): (Vec<Chunk<T>>, bool) = (Vec::new(), false);
        while !has_met && !lexing.has_ended {
            // The room to grow lets most edits keep the number of chunks.
            new.push(lexing.chunk(self.chunk_weight * 3 / 2, |lexing, weight| {
                let start_of = |place: usize| match self.chunks.get(place) {
                    Some(chunk) => chunk.start_after(self.edit),
                    None => Some(usize::MAX),
                };
                while start_of(old.end).is_none_or(|start| start < lexing.offset()) {
                    old.end += 1;
                }
                has_met = start_of(old.end) == Some(lexing.offset())
                    && weight + self.weight_of(old.end) > self.chunk_weight
                    && lexing.is_in(&self.state_at(old.end), &self.chunks[old.end].snapshot.extras);
                start_of(old.end).filter(|_| !has_met)
            }));
        }
        Patch { old: old.start..if has_met { old.end } else { self.chunks.len() }, new }
    }

    /// The state at the start of an old chunk, with the offsets of the new text.
    fn state_at(&self, place: usize) -> SavedState {
        let chunk = &self.chunks[place];
        let mut state: SavedState = chunk.snapshot.state.clone();
        if chunk.start > self.edit.start {
            state.move_offsets(|offset| self.edit.moved(offset));
        }
        state
    }

    fn weight_of(&self, place: usize) -> usize {
        let chunk = &self.chunks[place];
        let end = self.chunks.get(place + 1).map_or(chunk.last_read, |next| next.start);
        weight(chunk.tokens.len(), end - chunk.start)
    }
}

/// Puts the `patches` in place, and moves the offsets and indices of all other chunks.
pub(super) fn apply<T: Editable>(chunks: &mut Vec<Chunk<T>>, patches: Vec<Patch<T>>, edit: Edit) {
    let (mut done, mut index): (usize, usize) = (0, 0);
    for patch in &patches {
        shift(&mut chunks[done..patch.old.start], index, edit);
        (done, index) = (patch.old.end, patch.new.last().map_or(index, Chunk::end_index));
    }
    shift(&mut chunks[done..], index, edit);

    let mut patches = patches.into_iter().peekable();
    while let Some(patch) = patches.next_if(|patch| patch.old.len() == patch.new.len()) {
        chunks.splice(patch.old, patch.new);
    }
    // Any other patch moves the chunks after it, so from here on they are all moved in one pass.
    let Some(mut done) = patches.peek().map(|patch| patch.old.start) else { return };
    let mut rest = chunks.split_off(done).into_iter();
    for Patch { old, new } in patches {
        chunks.extend(rest.by_ref().take(old.start - done).chain(new));
        rest.nth(old.len() - 1);
        done = old.end;
    }
    chunks.extend(rest);
    chunks.shrink_to(chunks.len() + chunks.len() / 8);
}

/// Moves `chunks` by `edit`, and gives their first token the `index`.
fn shift<T: Editable>(chunks: &mut [Chunk<T>], index: usize, edit: Edit) {
    let old_index = chunks.first().map_or(0, |chunk| chunk.first);
    for chunk in chunks {
        chunk.first = chunk.first - old_index + index;
        chunk.shift(edit);
    }
}
