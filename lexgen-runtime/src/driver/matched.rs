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
    /// For an opener, the place of `body` among its groups, and how far that goes on after it.
    pub(crate) body: Option<(u32, usize)>,
}

/// The text between an opener and its closer, counted from the start of their token.
#[derive(Clone, Copy)]
pub struct Body {
    pub(super) start: usize,
    pub(super) len: usize,
}

impl Matched {
    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        self.end - self.start
    }

    /// The span of the group at `index` within the match, as one within the bytes in memory.
    #[inline(always)]
    pub(crate) fn place(self, index: usize, span: Span) -> Span {
        let body = self.body.filter(|&(group, _)| group as usize == index);
        self.start + span.start..self.start + span.end + body.map_or(0, |(_, len)| len)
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
            |index, span| found(index, self.place(index, span)),
        );
    }
}

/// Room for a `T`. It is `()` in a lexer that never needs one.
pub trait Room<T>: Copy + Send + Sync + 'static {
    /// The room, with `item` in it if that fits.
    fn hold(item: Option<T>) -> Self;
    /// What it holds.
    fn get(self) -> Option<T>;
}

impl<T> Room<T> for () {
    #[inline(always)]
    fn hold(_: Option<T>) {}

    #[inline(always)]
    fn get(self) -> Option<T> {
        None
    }
}

impl<T: Copy + Send + Sync + 'static> Room<T> for Option<T> {
    #[inline(always)]
    fn hold(item: Self) -> Self {
        item
    }

    #[inline(always)]
    fn get(self) -> Self {
        self
    }
}
