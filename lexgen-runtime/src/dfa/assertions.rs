//! Look-ahead assertions: `$`, `\b` and `not_followed_by`, tested on the characters around the end of a match.

use lexgen_format::{
    Action, Candidate, CandidatesId, CharSet, CharSetId, Forbidden, StartCondition, Table,
};

use super::Scan;
use super::memo::Lockstep;
use crate::base::Input;
use crate::base::text::{at_line_end, char_len, first_char, last_char};

/// The first rule of `list` whose assertions hold at `at`, or [`Action::STUCK`].
pub fn first_allowed(table: &Table, list: CandidatesId, bytes: &[u8], at: usize) -> Action {
    let allowed = candidates(table, list).iter().find(|it| is_allowed(table, it, bytes, at));
    allowed.map_or(Action::STUCK, |candidate| candidate.action)
}

#[inline(always)]
fn is_allowed(table: &Table, candidate: &Candidate, bytes: &[u8], at: usize) -> bool {
    let (before, after) = bytes.split_at(at);
    let ends = |id: CharSetId| ends_with(set(table, id), before);
    let begins = |id: CharSetId| begins_with(set(table, id), after);
    (!candidate.line_end || at_line_end(bytes, at))
        && candidate.word_boundary.is_none_or(|word| ends(word) != begins(word))
        && candidate.not_before.is_none_or(|forbidden| !begins(forbidden))
        && candidate
            .forbidden
            .is_none_or(|it| is_present(table, it, Input::whole(bytes), at) == Some(false))
        && !(candidate.not_at_end && after.is_empty())
}

/// Whether enough of the input has arrived to test the assertions of `list` at `at`.
pub(super) fn can_decide(table: &Table, list: CandidatesId, input: Input<'_>, at: usize) -> bool {
    let reads_characters = || {
        let sets = candidates(table, list).iter().flat_map(|it| [it.word_boundary, it.not_before]);
        sets.flatten().any(|id| !set(table, id).of_bytes)
    };
    let is_enough = |&lead: &u8| at + char_len(lead) <= input.bytes.len() || !reads_characters();
    let is_open = |candidate: &Candidate| {
        candidate.forbidden.is_some_and(|it| is_present(table, it, input, at).is_none())
    };
    // A rule that is still open does not matter if one before it is allowed.
    let has_winner = || {
        let all = candidates(table, list);
        let decided = all.iter().position(is_open).map(|open| &all[..open]);
        decided.is_none_or(|list| list.iter().any(|it| is_allowed(table, it, input.bytes, at)))
    };
    input.complete || input.bytes.get(at).is_some_and(is_enough) && has_winner()
}

/// Whether `forbidden` follows the token of a match that ends at `at`. `None` means that more input will tell.
fn is_present(table: &Table, forbidden: Forbidden, input: Input<'_>, at: usize) -> Option<bool> {
    let side = &table.sides[forbidden.table.0 as usize];
    let mut scan = Scan::new(side, StartCondition::default(), input.bytes, at - forbidden.back);
    let stop = scan.finish(side, input, Lockstep::none());
    if scan.longest.is_some() { Some(true) } else { stop.map(|_| false) }
}

#[inline]
fn candidates(table: &Table, list: CandidatesId) -> &'static [Candidate] {
    table.candidates[usize::from(list.0)]
}

#[inline]
pub(super) fn set(table: &Table, id: CharSetId) -> &'static CharSet {
    &table.sets[id.0 as usize]
}

/// Whether `bytes` begins with a member of `set`.
#[inline]
pub(super) fn begins_with(set: &CharSet, bytes: &[u8]) -> bool {
    holds(set, bytes.first(), || first_char(bytes))
}

/// Whether `bytes` ends with a member of `set`.
#[inline]
pub(super) fn ends_with(set: &CharSet, bytes: &[u8]) -> bool {
    holds(set, bytes.last(), || last_char(bytes))
}

/// Whether `set` holds `byte`, or the `character` that it is part of.
#[inline]
fn holds(set: &CharSet, byte: Option<&u8>, character: impl FnOnce() -> Option<char>) -> bool {
    match byte {
        Some(&byte) if byte.is_ascii() || set.of_bytes => set.contains(byte.into()),
        _ => character().is_some_and(|character| set.contains(character.into())),
    }
}
