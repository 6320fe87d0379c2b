//! A lexer for lexgen's scanner whose tokens are the bare actions of a machine.
//!
//! A callback of logos takes the whole [`Lexer`](crate::Lexer), so tokens are made outside the scanner.

use core::marker::PhantomData;

use lexgen_runtime::__private::{Action, Machine, Verdict};
use lexgen_runtime::{Error, Lexer, Scanner, Span};

/// What the machine `M` has matched. It reads any source as bytes, and knows itself if they are text.
pub(crate) struct Matched<M>(pub(crate) Action, pub(crate) PhantomData<M>);

/// No rule matches. Logos tells no reason, so none is worked out.
pub(crate) struct Unmatched;

impl From<Error> for Unmatched {
    fn from(_: Error) -> Self {
        Self
    }
}

impl<'s, M: Machine + Default> Lexer<'s> for Matched<M> {
    type Source = [u8];
    type Extras = ();
    type Error = Unmatched;
    type Mode = ();
    type Machine = M;

    fn describe(&self) -> &'static str {
        M::default().table().rule_name(self.0)
    }

    #[inline(always)]
    fn machine((): &()) -> M {
        M::default()
    }

    #[inline(always)]
    fn unit_token(action: Action) -> Self {
        Self(action, PhantomData)
    }

    #[inline(always)]
    fn plain_token(action: Action, _: &'s [u8], _: Span) -> Option<Self> {
        Some(Self::unit_token(action))
    }

    #[inline(always)]
    fn run_callback(action: Action, _: &mut Scanner<'s, Self>) -> Verdict<Self, Unmatched> {
        Verdict::Emit(Self::unit_token(action))
    }

    #[inline(always)]
    fn __lexical_error(_: impl FnOnce() -> Error) -> Unmatched {
        Unmatched
    }

    #[inline(always)]
    fn locate_error(error: Unmatched, _: Span) -> Unmatched {
        error
    }
}
