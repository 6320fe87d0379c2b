//! A text that can be edited, with a count of its lines every few thousand bytes.

use alloc::vec::Vec;
use core::iter;

use super::edit::Edit;
use crate::api::line_index::Lines;
use crate::base::{Input, LineCounter, Sealed, Storage};

/// The text grows by this part of its length at a time. Doubling would waste more than its tokens take.
const GROWTH: usize = 64;

pub(super) struct Text<S: Sealed + ?Sized> {
    pub(super) source: S::Owned,
    /// The first is at offset 0, and neighbours are from half a stride to two strides apart.
    counters: Vec<LineCounter>,
    stride: usize,
}

impl<S: Sealed + ?Sized> Text<S> {
    pub(super) fn new(source: S::Owned, stride: usize) -> Self {
        let (bytes, first) = (source.raw(), LineCounter::default());
        let mut counters: Vec<LineCounter> =
            iter::once(first).chain(count_on(first, bytes, stride, bytes.len())).collect();
        counters.shrink_to_fit();
        Self { source, counters, stride }
    }

    /// Carries out `edit`, whose new bytes are `replacement`.
    pub(super) fn replace(&mut self, edit: Edit, replacement: &S) {
        replace_range::<S>(&mut self.source, edit, replacement);
        let (bytes, stride) = (self.source.raw(), self.stride);

        // A count also depends on the byte at its offset, which may be the LF of a CRLF.
        let kept = self.counters.partition_point(|it| it.offset < edit.start).max(1);
        let later = self.counters.partition_point(|it| it.offset < edit.old_end + stride / 2);
        let end = self.counters.get(later).map_or(bytes.len(), |it| edit.moved(it.offset));
        let before: LineCounter = self.counters[kept - 1];
        let counted: Vec<LineCounter> = count_on(before, bytes, stride, end).collect();
        if let Some(&old) = self.counters.get(later) {
            let new = counted.last().unwrap_or(&before).at(Input::whole(bytes), end);
            self.counters[later..].iter_mut().for_each(|counter| counter.follow(&old, &new));
        }
        self.counters.splice(kept..later, counted);
    }
}

/// A count at each `stride` after `from`, up to half a stride before `end`.
fn count_on(
    mut from: LineCounter,
    bytes: &[u8],
    stride: usize,
    end: usize,
) -> impl Iterator<Item = LineCounter> {
    (from.offset + stride..end.saturating_sub(stride / 2)).step_by(stride).map(move |offset| {
        from = from.at(Input::whole(bytes), offset);
        from
    })
}

fn replace_range<S: Sealed + ?Sized>(source: &mut S::Owned, edit: Edit, replacement: &S) {
    let (len, range) = (source.raw().len(), edit.start..edit.old_end);
    let room = |capacity: usize| match edit.moved(len) {
        needed if needed > capacity => needed - len + len / GROWTH,
        _ => 0,
    };
    match S::storage(source) {
        Storage::Text(text) => {
            text.reserve_exact(room(text.capacity()));
            text.replace_range(range, replacement.as_text().expect("text is replaced by text"));
        }
        Storage::Bytes(bytes) => {
            bytes.reserve_exact(room(bytes.capacity()));
            bytes.splice(range, replacement.raw().iter().copied());
        }
    }
}

impl<S: Sealed + ?Sized> Lines for Text<S> {
    fn bytes(&self) -> &[u8] {
        self.source.raw()
    }

    fn counter_before(&self, offset: usize) -> LineCounter {
        self.counters[self.counters.partition_point(|counter| counter.offset <= offset) - 1]
    }
}

impl<S: Sealed + ?Sized> Clone for Text<S> {
    fn clone(&self) -> Self {
        Self { source: (&*self.source).into(), counters: self.counters.clone(), ..*self }
    }
}

/// A text that has been edited. Unless the edit is kept, as after a callback's panic, it is taken back.
pub(super) struct Pending<'a, S: Sealed + ?Sized> {
    pub(super) text: &'a mut Text<S>,
    undo: Option<(Edit, S::Owned)>,
}

impl<'a, S: Sealed + ?Sized> Pending<'a, S> {
    pub(super) fn new(text: &'a mut Text<S>, edit: Edit, replacement: &S) -> Self {
        let removed: S::Owned = text.source.part(edit.start..edit.old_end).into();
        text.replace(edit, replacement);
        Self { text, undo: Some((edit.inverse(), removed)) }
    }

    pub(super) fn keep(mut self) {
        self.undo = None;
    }
}

impl<S: Sealed + ?Sized> Drop for Pending<'_, S> {
    fn drop(&mut self) {
        if let Some((edit, removed)) = self.undo.take() {
            self.text.replace(edit, &removed);
        }
    }
}
