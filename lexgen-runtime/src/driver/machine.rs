//! What the driver asks of the code that the derive writes.

use lexgen_format::{Action, ModeId, Settings, StartCondition, Table};

use super::{Body, Frame, Matched, Room};
use crate::base::{Span, Stack};
use crate::dfa::{BlockHolder, Bounds, FailedScan, find_groups};

/// A lexer's automaton, apart from its tokens. The derive writes one.
pub trait Machine: Copy + Send + Sync + 'static {
    /// Room for the pushed modes.
    type Frames: Stack<Frame> + Default + Send + Sync;
    /// Room for the failed scans that can be under way at once.
    type FailedScans: Stack<FailedScan> + Default + Send + Sync;
    /// Room for the match whose groups a callback may ask for.
    type Matched: Room<Matched>;
    /// Room for the body of a token that has a closer.
    type Body: Room<Body>;

    /// Fails to compile, where a program asks for a group, if some were too large to build.
    const GROUPS_FIT: () = ();
    /// Whether some rule may ask for the previous token.
    const HAS_PREVIOUS: bool = true;
    /// Whether there may be modes, trailing context or closers.
    const HAS_EFFECTS: bool = true;
    /// Whether the answer can be [`Action::CONFIRM`].
    const HAS_KEYWORDS: bool = false;
    /// Whether some mode has a block filter.
    const HAS_FILTER: bool = false;
    /// Whether no rule has effects or a callback, so that only the slow path needs a whole state.
    const IS_PLAIN: bool = false;
    /// Whether the compiler should choose where the token step is inlined, since it has much code.
    const IS_LARGE: bool = false;
    /// The most bytes that the machine reads past a match before it steps back to its end.
    const LONGEST_RETRACTION: usize = 0;
    /// Whether a block of the filter is good in every mode.
    const SHARES_BLOCK: bool = false;

    /// The same automaton as data.
    fn table(self) -> &'static Table;

    /// The settings of the table, as constants if the derive wrote it.
    fn settings(self) -> &'static Settings;

    /// Passes over skipped text from `bounds.end`, and matches one token without ever looking back far.
    ///
    /// `bounds.start` is left at the start of that token, or of the last skipped text if the answer
    /// is [`Action::END`]. `bounds.end` is left at the end of the match, or else where the machine
    /// stopped reading.
    /// `block` holds the bytes of the block filter from one call to the next.
    fn scan<'b>(
        self,
        condition: StartCondition,
        bytes: &'b [u8],
        bounds: &mut Bounds,
        block: &mut impl BlockHolder<'b>,
    ) -> Action;

    /// The action of `word` if it is a keyword too long for the hash probe, or else [`Action::CONFIRM`].
    fn long_keyword(self, _mode: ModeId, _word: &[u8]) -> Action {
        Action::CONFIRM
    }

    /// What [`find_groups`] does for the match of `action` that is the first `len` of `bytes`.
    #[inline]
    fn find_groups(
        self,
        action: Action,
        bytes: &[u8],
        len: usize,
        mut found: impl FnMut(usize, Span),
    ) {
        find_groups(self.table(), action, &bytes[..len], &mut found);
    }
}
