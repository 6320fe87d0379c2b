//! Explains a scan that matched nothing.

use super::Input;
use super::dead_ends::Stop;
use super::walk::Walk;
use crate::error::Origin;
use crate::source::text::{char_len, first_char, is_continuation};
use crate::table::{Accept, Table};
use crate::{Error, ErrorKind};

/// The error for the first character of `walk`, which ended at `stop` with no match.
pub(super) fn explain(table: &'static Table, input: Input<'_>, walk: &Walk, stop: Stop) -> Error {
    let Input { bytes, base, .. } = input;
    let is_text = table.is_text();
    let character_at = |at: usize| {
        if is_text { first_char(&bytes[at..]) } else { bytes.get(at).map(|&byte| char::from(byte)) }
    };
    let mut stopped_at = stop.at;
    while is_text && bytes.get(stopped_at).is_some_and(|&byte| is_continuation(byte)) {
        stopped_at -= 1;
    }

    let first = bytes[walk.start];
    let kind = if stopped_at == walk.start {
        match character_at(walk.start) {
            Some(character) if is_text => ErrorKind::UnexpectedChar(character),
            _ => ErrorKind::UnexpectedByte(first),
        }
    } else {
        let rule = table.rule_name(table.rule_under_way(stop.state));
        let (found, stopped_at) = (character_at(stopped_at), base + stopped_at);
        match table.accept(stop.state) {
            Accept::Guarded(_) => ErrorKind::WrongContext { rule, stopped_at, found },
            _ => ErrorKind::Unterminated { rule, stopped_at, found },
        }
    };
    let start = base + walk.start;
    let len = if is_text { char_len(first) } else { 1 };
    Error::unmatched(kind, start..start + len, Origin { table, start: walk.start_state })
}
