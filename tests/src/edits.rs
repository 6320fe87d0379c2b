//! Random edits of a document, each checked against lexing its text afresh.

use std::fmt::Debug;

use fastrand::Rng;
use lexgen::{Change, Document, Editable, LineIndex, Position, Span, Unit};

use crate::{Disagreement, Input, same_items};

/// A token or an error as `Debug` shows it, and its span.
type Shown = (Result<String, String>, Span);

/// A document, with its types erased so that the checks are compiled once.
pub trait Edited {
    /// The text.
    fn bytes(&self) -> &[u8];
    /// Edits the document.
    fn replace(&mut self, range: Span, bytes: &[u8]) -> Change;
    /// What the document holds.
    fn items(&self) -> Vec<Shown>;
    /// What a scanner gives for its text.
    fn afresh(&self) -> Vec<Shown>;
    /// The index that the document gives for `offset`, and the item at that index.
    fn item_at(&self, offset: usize) -> (usize, Option<Shown>);
    /// The position of `offset`, and the offset of that position.
    fn locate(&self, offset: usize, unit: Unit) -> (Position, usize);
}

/// A document of `text` in chunks of about `chunk_weight` tokens.
pub fn document<T>(text: &[u8], extras: T::State, chunk_weight: usize) -> Box<dyn Edited>
where
    T: Editable<Input: Input, State: Clone + PartialEq, Failure: Debug + PartialEq>,
    T: Debug + PartialEq + 'static,
{
    let document =
        Document::<T>::__in_chunks(T::Input::of(text).into(), extras.clone(), chunk_weight);
    Box::new((document, extras))
}

impl<T> Edited for (Document<T>, T::State)
where
    T: Editable<Input: Input, State: Clone + PartialEq, Failure: Debug + PartialEq>,
    T: Debug + PartialEq,
{
    fn bytes(&self) -> &[u8] {
        self.0.text().as_ref()
    }

    fn replace(&mut self, range: Span, bytes: &[u8]) -> Change {
        self.0.edit(range, Input::of(bytes))
    }

    fn items(&self) -> Vec<Shown> {
        self.0.iter().map(show).collect()
    }

    fn afresh(&self) -> Vec<Shown> {
        let items = T::lexer_with_extras(self.0.text(), self.1.clone()).spanned();
        items.map(|(token, span)| show((token.as_ref(), span))).collect()
    }

    fn item_at(&self, offset: usize) -> (usize, Option<Shown>) {
        let index = self.0.index_at(offset);
        (index, self.0.get(index).map(show))
    }

    fn locate(&self, offset: usize, unit: Unit) -> (Position, usize) {
        let position = self.0.position(offset, unit);
        (position, self.0.offset(position, unit))
    }
}

fn show((token, span): (Result<&impl Debug, &impl Debug>, Span)) -> Shown {
    (token.map(|it| format!("{it:?}")).map_err(|it| format!("{it:?}")), span)
}

/// A range of `text` that splits no character, and what replaces it: a `piece`, a part of the text, or nothing.
pub fn random_edit(text: &[u8], rng: &mut Rng, piece: impl FnOnce() -> Vec<u8>) -> (Span, Vec<u8>) {
    let as_text = str::from_utf8(text).ok();
    let floor = |at: usize| {
        let is_boundary = |&at: &usize| as_text.is_none_or(|text| text.is_char_boundary(at));
        (0..=at.min(text.len())).rfind(is_boundary).unwrap_or(0)
    };
    let range = |rng: &mut Rng| {
        let start = match rng.u8(..12) {
            0 => rng.usize(..5),
            1 => text.len().saturating_sub(rng.usize(..5)),
            _ => rng.usize(..=text.len()),
        };
        let longest = [0, 0, 1, 1, 3, 3, 10, 60][rng.usize(..8)];
        floor(start)..floor(start + rng.usize(longest / 2..=longest))
    };
    let replacement = match rng.u8(..8) {
        0 | 1 => Vec::new(),
        2..5 => text[range(rng)].to_vec(),
        _ => piece(),
    };
    (range(rng), replacement)
}

/// Whether `document` is as if lexed afresh at first and after each of `count` random edits, half of which are undone.
pub fn follows_edits(
    document: &mut dyn Edited,
    count: usize,
    seed: u64,
    piece: &mut dyn FnMut() -> Vec<u8>,
) -> Result<(), Disagreement> {
    let (mut rng, mut items) = (Rng::with_seed(seed), document.items());
    same_items(&items, &document.afresh())?;
    let mut undo: Option<(Span, Vec<u8>)> = None;
    for _ in 0..count {
        let old = document.bytes().to_vec();
        let (range, bytes) = undo.take().unwrap_or_else(|| {
            let (range, bytes) = random_edit(&old, &mut rng, &mut *piece);
            let inserted = range.start..range.start + bytes.len();
            undo = rng.bool().then(|| (inserted, old[range.clone()].to_vec()));
            (range, bytes)
        });
        items = follows_edit(document, &items, range.clone(), &bytes, &mut rng).map_err(|why| {
            let (old, bytes) = (old.escape_ascii(), bytes.escape_ascii());
            format!("after {range:?} of \"{old}\" became \"{bytes}\": {why}")
        })?;
    }
    Ok(())
}

/// The items after one edit, if all that the document says is right.
fn follows_edit(
    document: &mut dyn Edited,
    old: &[Shown],
    range: Span,
    bytes: &[u8],
    rng: &mut Rng,
) -> Result<Vec<Shown>, Disagreement> {
    let text = [&document.bytes()[..range.start], bytes, &document.bytes()[range.end..]].concat();
    let change = document.replace(range.clone(), bytes);
    same_items(document.bytes(), &text)?;
    let new = document.afresh();
    same_items(&document.items(), &new)?;
    is_true_change(&change, old, &new, &range, bytes.len())
        .map_err(|why| format!("{change:?}: {why}"))?;

    let lines = LineIndex::new(&text[..]);
    for offset in [range.start + bytes.len(), text.len(), rng.usize(..text.len() + 2)] {
        let index = new.iter().take_while(|(_, span)| span.end <= offset).count();
        same_items(&[document.item_at(offset)], &[(index, new.get(index).cloned())])?;
        let unit = [Unit::Char, Unit::Byte, Unit::Utf16][rng.usize(..3)];
        let position = lines.position(offset, unit);
        same_items(&[document.locate(offset, unit)], &[(position, lines.offset(position, unit))])?;
    }
    Ok(new)
}

/// Whether the items outside `change` are kept, and lie outside the edit that put `len` bytes at `range`.
fn is_true_change(
    Change { removed, inserted, .. }: &Change,
    old: &[Shown],
    new: &[Shown],
    range: &Span,
    len: usize,
) -> Result<(), Disagreement> {
    let kept = |items: &[Shown], shift: usize| -> Vec<Shown> {
        let without_offsets = |error: String| error.replace(char::is_numeric, "");
        let moved = |span: Span| span.start + shift..span.end + shift;
        items.iter().cloned().map(|(it, span)| (it.map_err(without_offsets), moved(span))).collect()
    };
    let (before, after) = (&old[..removed.start], &old[removed.end..]);
    same_items(&kept(&new[..inserted.start], 0), &kept(before, 0))?;
    same_items(&kept(&new[inserted.end..], range.len()), &kept(after, len))?;
    let is_outside = before.last().is_none_or(|(_, span)| span.end <= range.start)
        && after.first().is_none_or(|(_, span)| span.start >= range.end);
    is_outside.then_some(()).ok_or("an edited token is left out".into())
}
