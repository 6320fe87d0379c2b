//! Which of the tokens that were lexed again have really changed.

use super::chunk::{Chunk, Failure, Item};
use super::edit::{Change, Edit};
use super::relex::Patch;
use super::{Editable, count_while};
use crate::error::Error;

/// The least change that holds the place of `edit` and every token that `patches` make different.
pub(super) fn change<T>(chunks: &[Chunk<T>], patches: &[Patch<T>], edit: Edit) -> Change
where
    T: Editable<Failure: PartialEq> + PartialEq,
{
    let old_len = chunks.last().map_or(0, Chunk::end_index);
    let count = |chunks: &[Chunk<T>]| chunks.iter().map(|it| it.tokens.len()).sum::<usize>();
    // How many tokens at the start and at the end are as they were.
    let mut head = count_while(chunks, |span| span.end <= edit.start && span.start < edit.old_end);
    let mut tail = old_len - count_while(chunks, |span| span.start < edit.old_end);
    let mut new_len = old_len;

    for Patch { old, new } in patches {
        let old = &chunks[old.clone()];
        let (first, old_count, new_count) = (old[0].first, count(old), count(new));
        let (after, longer) = (old_len - first - old_count, old_count.max(new_count));
        new_len = new_len - old_count + new_count;

        let has_only_moved = !old[0].follows_closely(edit);
        let is_kept =
            |(old, new): &(Item<'_, T>, Item<'_, T>)| is_kept(old, new, edit, has_only_moved);
        let [olds, news] = [old, new].map(|chunks| move || chunks.iter().flat_map(Chunk::items));
        let leading = olds().zip(news()).take(head.saturating_sub(first));
        let trailing = olds().rev().zip(news().rev()).take(tail.saturating_sub(after));
        let (leading, trailing) =
            (leading.take_while(is_kept).count(), trailing.take_while(is_kept).count());
        if leading < longer {
            head = head.min(first + leading);
        }
        if trailing < longer {
            tail = tail.min(after + trailing);
        }
    }
    let tail = tail.min(old_len.min(new_len) - head);
    Change { removed: head..old_len - tail, inserted: head..new_len - tail }
}

/// Whether `new` is `old`, as `edit` has moved it.
///
/// Offsets in a callback's error cannot be moved to compare it, so it is taken as kept if it `has_only_moved`.
#[inline]
fn is_kept<T>(old: &Item<'_, T>, new: &Item<'_, T>, edit: Edit, has_only_moved: bool) -> bool
where
    T: Editable<Failure: PartialEq> + PartialEq,
{
    edit.moved_span(old.1.clone()).is_some_and(|span| span == new.1)
        && match (old.0, new.0) {
            (Ok(old), Ok(new)) => old == new,
            (Err(Failure { cause: Some(old), .. }), Err(Failure { cause: Some(new), .. })) => {
                let mut moved = Error::clone(old);
                moved.move_offsets(|offset| edit.moved(offset));
                moved == **new
            }
            (Err(old), Err(new)) => has_only_moved || old.error == new.error,
            _ => false,
        }
}
