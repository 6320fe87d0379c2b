//! The match in which a rule's groups lie, and the room in which a scanner keeps it for a callback.

use lexgen_format::Action;

use super::Machine;
use crate::base::Span;

/// A stretch of the bytes in memory that the pattern of `action` matches whole.
#[derive(Clone, Copy)]
pub struct Matched {
    pub(crate) action: Action,
    pub(crate) start: usize,
    pub(crate) end: usize,
}

impl Matched {
    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        self.end - self.start
    }

    /// A span within the match, as one within the bytes in memory.
    #[inline(always)]
    pub(crate) fn place(self, span: Span) -> Span {
        self.start + span.start..self.start + span.end
    }

    /// Gives `found` each group that takes part: its place in the rule's list, and its span in `bytes`.
    #[inline(always)]
    pub(crate) fn find_groups(
        self,
        machine: impl Machine,
        bytes: &[u8],
        mut found: impl FnMut(usize, Span),
    ) {
        machine.find_groups(
            self.action,
            &bytes[self.start..],
            self.len(),
            #[inline(always)]
            |index, span| found(index, self.place(span)),
        );
    }
}

/// Room for a [`Matched`]. It is `()` in a lexer none of whose callbacks can ask for a group.
pub trait Room: Copy + Send + Sync + 'static {
    /// The room, with `matched` in it if it fits.
    fn hold(matched: Option<Matched>) -> Self;
    /// What it holds.
    fn get(self) -> Option<Matched>;
}

impl Room for () {
    #[inline(always)]
    fn hold(_: Option<Matched>) {}

    #[inline(always)]
    fn get(self) -> Option<Matched> {
        None
    }
}

impl Room for Option<Matched> {
    #[inline(always)]
    fn hold(matched: Self) -> Self {
        matched
    }

    #[inline(always)]
    fn get(self) -> Self {
        self
    }
}
