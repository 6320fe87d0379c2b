//! The token step for the drop-in for logos, whose callbacks take a lexer of its own.

use core::marker::PhantomData;

use lexgen_format::{Action, Previous, Table};

use crate::base::{Input, Span};
use crate::dfa::{BlockBytes, NO_BLOCK};
use crate::driver::{Event, Fault, FrontEnd, Machine, State, step};

/// Where the machine `M` stands in the bytes of a [`TokenMaker`].
///
/// It has none of a scanner's lines, window and errors, since parsers move and clone it often.
pub struct Matcher<'s, M: Machine> {
    block: &'s BlockBytes,
    state: State<M>,
    /// On a prefix of the input, it stops before a token that more input could change.
    is_prefix: bool,
}

impl<'s, M: Machine + Default> Matcher<'s, M> {
    /// A matcher at the start of an input, or of a prefix of one.
    #[inline(always)]
    pub fn new(is_prefix: bool) -> Self {
        let reach = if is_prefix { 0 } else { usize::MAX };
        Self { block: NO_BLOCK, state: State::new(M::default(), reach), is_prefix }
    }

    /// The bytes that the current token covers.
    #[inline(always)]
    pub fn span(&self) -> Span {
        self.state.span(0)
    }

    /// Moves the end of the current token, which must stay within the bytes.
    #[inline(always)]
    pub fn move_end(&mut self, end: usize) {
        self.state.move_end(end);
    }

    /// Makes the current token empty at its end.
    #[inline]
    pub fn start_at_end(&mut self) {
        self.state.bounds.start = self.state.bounds.end;
    }

    /// Whether the bytes are only a prefix of the input.
    #[inline]
    pub fn is_prefix(&self) -> bool {
        self.is_prefix
    }

    /// Goes on from the same place with another machine.
    #[inline(always)]
    pub fn morph<N: Machine + Default>(self) -> Matcher<'s, N> {
        Matcher {
            block: NO_BLOCK,
            state: self.state.morph(N::default()),
            is_prefix: self.is_prefix,
        }
    }

    /// What `wrap` makes of a clone.
    ///
    /// Were the clone returned, it would be built apart and then moved into its wrapper.
    #[inline(always)]
    pub fn map_clone<R>(&self, wrap: impl FnOnce(Self) -> R) -> R {
        self.state.map_clone(
            #[inline(always)]
            |state| wrap(Self { state, ..*self }),
        )
    }
}

/// A lexer that holds a [`Matcher`] and its bytes, and makes the tokens.
pub trait TokenMaker<'s>: Sized {
    /// Its automaton.
    type Machine: Machine;
    /// A token or an error.
    type Item;

    /// The matcher, and the bytes, which must be the same at each call.
    fn matcher(&mut self) -> (&mut Matcher<'s, Self::Machine>, &'s [u8]);
    /// The item for a match, unless its callback skips it.
    fn token(&mut self, action: Action) -> Option<Self::Item>;
    /// The item for text that no rule matches.
    fn error(&mut self) -> Self::Item;

    /// What `give` makes of the next item.
    #[inline(always)]
    fn map_next<R>(&mut self, give: impl FnOnce(&Self, Self::Item) -> R) -> Option<R> {
        step(
            &mut Front(self, PhantomData),
            #[inline(always)]
            |front, next| Some(give(front.0, next.ok()?)),
        )
    }
}

struct Front<'l, 's, L>(&'l mut L, PhantomData<&'s [u8]>);

impl<'s, L: TokenMaker<'s>> FrontEnd for Front<'_, 's, L> {
    type Machine = L::Machine;
    type Item = L::Item;

    #[inline(always)]
    fn parts(&mut self) -> (&mut State<L::Machine>, Input<'_>) {
        let (matcher, bytes) = self.0.matcher();
        (&mut matcher.state, Input { complete: !matcher.is_prefix, ..Input::whole(bytes) })
    }

    #[inline(always)]
    fn scan(&mut self) -> Result<Action, Action> {
        let (matcher, bytes) = self.0.matcher();
        matcher.state.scan(bytes, &mut matcher.block)
    }

    #[inline(always)]
    fn resolve(&mut self, answer: Action) -> Event {
        #[cold]
        #[inline(never)]
        fn resolve<M: Machine>(
            state: &mut State<M>,
            answer: Action,
            bytes: &[u8],
            complete: bool,
        ) -> Event {
            state.resolve_in_place(answer, Input { complete, ..Input::whole(bytes) })
        }

        let (state, Input { bytes, complete, .. }) = self.parts();
        state.lend(
            #[inline(always)]
            |state| resolve(state, answer, bytes, complete),
        )
    }

    #[inline(always)]
    fn token(&mut self, action: Action) -> Option<Self::Item> {
        self.0.token(action)
    }

    /// No rule of logos asks for the previous token.
    #[inline(always)]
    fn as_previous(_: &Self::Item, _: &Table) -> Option<Previous> {
        None
    }

    #[inline(always)]
    fn error(&mut self, _: Fault) -> Self::Item {
        self.0.error()
    }
}
