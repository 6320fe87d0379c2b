//! The minimal DFA as data, for everything that the generated machine leaves to the interpreter.
//!
//! The parts that grow with the DFA are byte strings, which the compiler takes in at no cost.
//! Each of their records has its encoder here, beside the code that decodes it.

use crate::{Action, Candidate, CharSet, Effects, Groups, ModeId, Previous, Start};

/// A DFA, with what its rules do.
#[derive(Debug)]
pub struct Table {
    /// What holds for the whole lexer.
    pub settings: Settings,
    /// A [`Column`] for each byte.
    pub columns: &'static [[u8; 8]; 256],
    /// The cells of all columns, each a [`StateId`].
    pub cells: &'static [[u8; 2]],
    /// A [`State`] for each state.
    pub states: &'static [[u8; 5]],
    /// The states that loop on a large class of characters.
    pub char_loops: &'static [CharLoop],
    /// The start states of each mode.
    pub starts: &'static [Start],
    /// What the token of each action is to `after` and `not_after`, if any rule asks. Trivia is nothing.
    pub previous: &'static [Option<Previous>],
    /// The effects of each action from [`Settings::direct_actions`] on.
    pub effects: &'static [Effects],
    /// The lists of rules that look-ahead assertions decide between, each with the best rule first.
    pub candidates: &'static [&'static [Candidate]],
    /// The sets that those assertions test.
    pub sets: &'static [CharSet],
    /// The tables of closers, and of each `not_followed_by` that is more than a set.
    pub sides: &'static [Table],
    /// The groups of the rules that must find some, in the order of their actions.
    pub groups: &'static [Groups],
    /// The name of each action.
    pub rule_names: &'static [&'static str],
    /// The name of each mode.
    pub mode_names: &'static [&'static str],
}

/// A table equals only itself. A lexer made at run time has one as its extras, which a document compares.
impl PartialEq for Table {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self, other)
    }
}

/// What holds for a whole lexer.
#[derive(Clone, Copy, Debug)]
pub struct Settings {
    /// Whether the input is UTF-8, and not any bytes.
    pub is_text: bool,
    /// Whether a byte-order mark at the start is passed over if no rule matches it.
    pub skips_mark: bool,
    /// How much an error covers.
    pub recovery: Recovery,
    /// The `#[fallback]` variant.
    pub fallback: Option<Action>,
    /// The `#[end]` variant.
    pub end: Option<Action>,
    /// How many bytes after a match its assertions may read.
    pub look_ahead: usize,
    /// The actions below this give a variant with no field, and do nothing else.
    pub unit_actions: u32,
    /// The actions below this have no [`Effects`].
    pub direct_actions: u32,
}

/// How much text an error covers where no rule matches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Recovery {
    /// One character.
    #[default]
    Char,
    /// All the characters up to the next match.
    Run,
    /// The whole characters that the failed scan read, and at least one.
    Token,
    /// The same, and a character of which it read only some bytes. This is the rule of logos.
    TokenRoundedUp,
}

/// A state of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct StateId(pub u16);

impl StateId {
    /// The state from which nothing matches.
    pub const DEAD: Self = Self(0);

    /// The record of a cell that leads to this state.
    pub fn encode(self) -> [u8; 2] {
        self.0.to_le_bytes()
    }
}

/// Where one byte leads from each state. It has cells only for a range of states, and the others are dead.
#[derive(Clone, Copy, Debug)]
pub struct Column {
    /// The first state that has a cell.
    pub first_state: StateId,
    /// How many states have one.
    pub len: u16,
    /// The place of the first cell in [`Table::cells`].
    pub first_cell: u32,
}

impl Column {
    /// The record that [`Table::next`] decodes.
    pub fn encode(self) -> [u8; 8] {
        let Self { first_state, len, first_cell } = self;
        (u64::from(first_state.0) | u64::from(len) << 16 | u64::from(first_cell) << 32)
            .to_le_bytes()
    }
}

/// The characters of two bytes on which a state loops. They are the letters of most alphabets.
#[derive(Clone, Copy, Debug)]
pub struct CharLoop {
    /// The state.
    pub state: StateId,
    /// For each first byte from 0xC0 on, a bit for each second byte from 0x80 on.
    pub members: [u64; 32],
}

impl CharLoop {
    /// Whether the state loops on the character with these two bytes.
    #[inline(always)]
    pub fn contains(&self, first: u8, second: u8) -> bool {
        self.members[first as usize % 32] >> (second % 64) & 1 != 0
    }

    /// Adds the character with these two bytes.
    pub fn insert(&mut self, first: u8, second: u8) {
        self.members[first as usize % 32] |= 1 << (second % 64);
    }
}

/// A list, by its place in [`Table::candidates`]. There is at most one for each state.
#[derive(Clone, Copy, Debug)]
pub struct CandidatesId(pub u16);

/// What a state accepts.
#[derive(Clone, Copy, Debug)]
pub enum Accept {
    /// Nothing.
    Never,
    /// A rule, whatever follows.
    Always(Action),
    /// The first of some rules whose look-ahead assertions hold.
    Conditional(CandidatesId),
}

/// What is known of a state, apart from its edges.
#[derive(Clone, Copy, Debug)]
pub struct State {
    /// What it accepts.
    pub accept: Accept,
    /// The rule that the fewest bytes would complete.
    pub nearest_rule: Action,
    /// Whether any byte leads on from it.
    pub has_edges: bool,
    /// Whether a scan can run on from it without bound and still fail.
    pub overshoots: bool,
}

impl State {
    const HAS_EDGES: u8 = 1;
    const OVERSHOOTS: u8 = 2;
    const ALWAYS: u8 = 4;
    const CONDITIONAL: u8 = 8;

    /// The record that [`Table::state`] decodes.
    pub fn encode(self) -> [u8; 5] {
        let (mut flags, accepted) = match self.accept {
            Accept::Never => (0, 0),
            Accept::Always(action) => (Self::ALWAYS, action.0 as u16),
            Accept::Conditional(list) => (Self::CONDITIONAL, list.0),
        };
        flags |= if self.has_edges { Self::HAS_EDGES } else { 0 };
        flags |= if self.overshoots { Self::OVERSHOOTS } else { 0 };
        let ([a, b], [c, d]) = (accepted.to_le_bytes(), (self.nearest_rule.0 as u16).to_le_bytes());
        [a, b, c, d, flags]
    }

    #[inline(always)]
    fn decode([a, b, c, d, flags]: [u8; 5]) -> Self {
        let accepted = u16::from_le_bytes([a, b]);
        Self {
            accept: match flags & (Self::ALWAYS | Self::CONDITIONAL) {
                Self::ALWAYS => Accept::Always(Action(accepted as u32)),
                Self::CONDITIONAL => Accept::Conditional(CandidatesId(accepted)),
                _ => Accept::Never,
            },
            nearest_rule: Action(u16::from_le_bytes([c, d]) as u32),
            has_edges: flags & Self::HAS_EDGES != 0,
            overshoots: flags & Self::OVERSHOOTS != 0,
        }
    }
}

impl Table {
    /// One transition. The matrix is stored by column, so a step waits only for an addition and a load.
    #[inline(always)]
    pub fn next(&self, state: StateId, byte: u8) -> StateId {
        let column = u64::from_le_bytes(self.columns[byte as usize]);
        let (first_state, len, first_cell) = (column as u16, (column >> 16) as u16, column >> 32);
        let row = (state.0 as usize).wrapping_sub(first_state as usize);
        if row < len as usize {
            StateId(u16::from_le_bytes(self.cells[first_cell as usize + row]))
        } else {
            StateId::DEAD
        }
    }

    /// Follows `bytes` from `state` as far as they lead: the last live state, and how many were read.
    #[inline]
    pub fn follow(&self, mut state: StateId, bytes: &[u8]) -> (StateId, usize) {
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

    /// What is known of `state`.
    #[inline(always)]
    pub fn state(&self, state: StateId) -> State {
        State::decode(self.states[state.0 as usize])
    }

    /// The effects of `action`, unless it is direct.
    #[inline]
    pub fn effects(&self, action: Action) -> Option<&'static Effects> {
        self.effects.get(action.0.wrapping_sub(self.settings.direct_actions) as usize)
    }

    /// The groups of `action`, if it must find any.
    #[inline]
    pub fn groups(&self, action: Action) -> Option<&'static Groups> {
        self.groups.get(self.groups.binary_search_by_key(&action, |groups| groups.action).ok()?)
    }

    /// The variant of a rule, or a description of a `skip` rule.
    pub fn rule_name(&self, action: Action) -> &'static str {
        self.rule_names[action.0 as usize]
    }

    /// Whether `action` is a `skip` rule, with or without a callback. No variant's name has a space.
    pub fn is_skip_rule(&self, action: Action) -> bool {
        self.rule_names.get(action.0 as usize).is_some_and(|name| name.starts_with("skip "))
    }

    /// The name of a mode.
    pub fn mode_name(&self, mode: ModeId) -> &'static str {
        self.mode_names[mode.0 as usize]
    }
}
