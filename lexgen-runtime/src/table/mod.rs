//! The minimal DFA as data, for everything that the generated machine leaves to the interpreter.
//!
//! `lexgen_grammar::table` writes the bytes and describes their layout.

mod guard;
mod rule;

use core::fmt;

pub use guard::GuardListId;
pub(crate) use rule::ModeChange;

use crate::source::text::at_line_start;

/// What to do with a match. There is one for each rule, numbered so that the cheap ones come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Action(pub u32);

impl Action {
    /// The machine found no match that it can vouch for: the interpreter must decide.
    pub const STUCK: Self = Self(0xFFFF);
    /// The machine ran out of bytes between tokens, or inside skipped text.
    pub const END: Self = Self(0xFFFE);
    /// The token's bounds are right, but it may be a keyword too long for the hash probe.
    pub const CONFIRM: Self = Self(0xFFFD);
}

/// A mode. `Main` is 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ModeId(pub u32);

/// A state of the table. The dead state is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct StateId(pub(crate) u16);

impl StateId {
    pub(crate) const DEAD: Self = Self(0);
}

/// What a state accepts.
#[derive(Clone, Copy)]
pub(crate) enum Accept {
    Never,
    Always(Action),
    Guarded(GuardListId),
}

/// The words of the header, in order.
enum Setting {
    IsText,
    MergesErrors,
    Fallback,
    End,
    DirectActions,
}

/// The flags of a state.
const HAS_EDGES: u16 = 1;
const OVERSHOOTS: u16 = 2;

type Word = [u8; 4];
const NONE: u16 = u16::MAX;

/// A packed DFA, with what its rules do.
pub struct Table {
    header: &'static [Word],
    columns: &'static [[u8; 8]; 256],
    cells: &'static [[u8; 2]],
    states: &'static [[u8; 8]],
    modes: &'static [Word],
    rules: &'static [Word],
    /// For each list of guards, its first record. A state has no room for so large a number.
    guard_lists: &'static [Word],
    guards: &'static [Word],
    sets: &'static [Word],
    rule_names: &'static [&'static str],
    mode_names: &'static [&'static str],
}

impl Table {
    /// Splits `bytes` into its sections. `rule_names` has a name for each action.
    pub const fn new(
        mut bytes: &'static [u8],
        rule_names: &'static [&'static str],
        mode_names: &'static [&'static str],
    ) -> Self {
        Self {
            header: section(&mut bytes),
            columns: section(&mut bytes).first_chunk().expect("a column for each byte"),
            cells: section(&mut bytes),
            states: section(&mut bytes),
            modes: section(&mut bytes),
            rules: section(&mut bytes),
            guard_lists: section(&mut bytes),
            guards: section(&mut bytes),
            sets: section(&mut bytes),
            rule_names,
            mode_names,
        }
    }

    /// The state where a token of `mode` begins at `at`.
    #[inline]
    pub(crate) fn start(&self, mode: ModeId, bytes: &[u8], at: usize) -> StateId {
        let [line_start, mid_line] = record(self.modes, mode.0 as usize);
        let anchored = line_start != mid_line && at_line_start(bytes, at);
        StateId(if anchored { line_start } else { mid_line } as u16)
    }

    /// The matrix is stored by column, so that a step waits only for an addition and a load.
    #[inline(always)]
    pub(crate) fn next(&self, state: StateId, byte: u8) -> StateId {
        let column = u64::from_le_bytes(self.columns[byte as usize]);
        let (first_state, len, offset) =
            (column as u16, (column >> 16) as u16, (column >> 32) as usize);
        let row = (state.0 as usize).wrapping_sub(first_state as usize);
        if row < len as usize {
            StateId(u16::from_le_bytes(self.cells[offset + row]))
        } else {
            StateId::DEAD
        }
    }

    /// Follows `bytes` from `state` as far as they lead: the last live state, and how many were read.
    #[inline]
    pub(crate) fn follow(&self, mut state: StateId, bytes: &[u8]) -> (StateId, usize) {
        let (mut read, len) = (0, bytes.len());
        while read < len {
            let next = self.next(state, bytes[read]);
            if next.0 == StateId::DEAD.0 {
                break;
            }
            (state, read) = (next, read + 1);
        }
        (state, read)
    }

    /// Lexes one token the way the machine does, with no retraction: its action, and its end.
    #[inline(never)]
    pub fn run(&self, mode: ModeId, bytes: &[u8], start: usize) -> (Action, usize) {
        let (state, len) = self.follow(self.start(mode, bytes, start), &bytes[start..]);
        let action = match self.accept(state) {
            Accept::Never => Action::STUCK,
            Accept::Always(action) => action,
            Accept::Guarded(list) => self.first_allowed(list, bytes, start + len),
        };
        (action, start + len)
    }

    #[inline]
    pub(crate) fn accept(&self, state: StateId) -> Accept {
        match self.state(state) {
            [NONE, NONE, ..] => Accept::Never,
            [NONE, list, ..] => Accept::Guarded(GuardListId(u32::from_le_bytes(
                self.guard_lists[usize::from(list)],
            ))),
            [action, ..] => Accept::Always(Action(action.into())),
        }
    }

    /// The rule that the fewest bytes would complete from `state`.
    pub(crate) fn rule_under_way(&self, state: StateId) -> Action {
        Action(self.state(state)[2].into())
    }

    /// Whether any byte leads on from `state`.
    pub(crate) fn has_edges(&self, state: StateId) -> bool {
        self.state(state)[3] & HAS_EDGES != 0
    }

    /// Whether a scan can run on from `state` without bound and still fail.
    pub(crate) fn overshoots(&self, state: StateId) -> bool {
        self.state(state)[3] & OVERSHOOTS != 0
    }

    #[inline]
    fn state(&self, state: StateId) -> [u16; 4] {
        let fields = u64::from_le_bytes(self.states[state.0 as usize]);
        [fields as u16, (fields >> 16) as u16, (fields >> 32) as u16, (fields >> 48) as u16]
    }

    /// The variant of a rule, or a description of a `skip` rule.
    pub fn rule_name(&self, action: Action) -> &'static str {
        self.rule_names[action.0 as usize]
    }

    /// The name of a mode.
    pub fn mode_name(&self, mode: ModeId) -> &'static str {
        self.mode_names[mode.0 as usize]
    }

    pub(crate) fn is_text(&self) -> bool {
        self.setting(Setting::IsText) != 0
    }

    pub(crate) fn merges_errors(&self) -> bool {
        self.setting(Setting::MergesErrors) != 0
    }

    pub(crate) fn fallback(&self) -> Option<Action> {
        Some(Action(self.setting(Setting::Fallback))).filter(|action| action.0 != NONE.into())
    }

    pub(crate) fn end(&self) -> Option<Action> {
        Some(Action(self.setting(Setting::End))).filter(|action| action.0 != NONE.into())
    }

    /// Actions below this need nothing of the engine.
    #[inline]
    pub(crate) fn direct_actions(&self) -> u32 {
        self.setting(Setting::DirectActions)
    }

    #[inline]
    fn setting(&self, setting: Setting) -> u32 {
        u32::from_le_bytes(self.header[setting as usize])
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Table").field("states", &self.states.len()).finish_non_exhaustive()
    }
}

/// Takes one section, which begins with its length, off the front of `bytes`.
pub(crate) const fn section<'t, const N: usize>(bytes: &mut &'t [u8]) -> &'t [[u8; N]] {
    let (len, rest) = bytes.split_first_chunk().expect("a section's length");
    let (section, rest) = rest.split_at(u32::from_le_bytes(*len) as usize);
    *bytes = rest;
    section.as_chunks().0
}

/// Record number `index` of a section whose records have `N` words.
#[inline]
fn record<const N: usize>(words: &[Word], index: usize) -> [u32; N] {
    words.as_chunks::<N>().0[index].map(u32::from_le_bytes)
}
