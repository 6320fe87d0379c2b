//! Dense indexes, one type each so that they cannot be mixed up.

macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        // The derive runs unoptimised in a debug build, where only `inline(always)` saves a call.
        impl $name {
            /// The id at `index`, counted from zero.
            #[inline(always)]
            pub const fn new(index: usize) -> Self {
                Self(index as u32)
            }

            /// The position of this id, counted from zero.
            #[inline(always)]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}
pub(crate) use id;

id! {
    /// A rule. Of two rules that match the same text, the one with the lower id wins.
    RuleId
}
id! {
    /// A state of an [`Nfa`](crate::Nfa).
    NfaStateId
}
id! {
    /// A state of a [`Dfa`](crate::Dfa).
    DfaStateId
}
id! {
    /// A class of bytes that an automaton cannot tell apart.
    ClassId
}
id! {
    /// One of an automaton's start states. It means the same in an NFA and in the DFAs made from it.
    StartId
}

impl DfaStateId {
    /// The state from which nothing is accepted. Every DFA has it.
    pub const DEAD: Self = Self(0);

    /// Whether this is [`DEAD`](Self::DEAD).
    #[inline(always)]
    pub const fn is_dead(self) -> bool {
        self.0 == 0
    }
}
