//! The token step without tokens, on which the drop-in for logos builds its lexer.

use lexgen_format::{Action, Previous, Table};

use crate::base::{Input, Span};
use crate::dfa::{BlockBytes, NO_BLOCK};
use crate::driver::{Event, Fault, FrontEnd, Machine, State, step};

/// Finds the actions of the machine `M` in bytes that its caller holds. Each call must get the same bytes.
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

    /// The action of the next token, or `Some(None)` for text that no rule matches.
    #[inline(always)]
    pub fn next(&mut self, bytes: &'s [u8]) -> Option<Option<Action>> {
        step(&mut OnBytes { matcher: self, bytes }, |_, next| next.ok())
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

struct OnBytes<'m, 's, M: Machine> {
    matcher: &'m mut Matcher<'s, M>,
    bytes: &'s [u8],
}

impl<M: Machine> FrontEnd for OnBytes<'_, '_, M> {
    type Machine = M;
    type Item = Option<Action>;

    #[inline(always)]
    fn parts(&mut self) -> (&mut State<M>, Input<'_>) {
        let input = Input { complete: !self.matcher.is_prefix, ..Input::whole(self.bytes) };
        (&mut self.matcher.state, input)
    }

    #[inline(always)]
    fn scan(&mut self) -> Result<Action, Action> {
        self.matcher.state.scan(self.bytes, &mut self.matcher.block)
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

        let (bytes, complete) = (self.bytes, !self.matcher.is_prefix);
        self.matcher.state.lend(
            #[inline(always)]
            |state| resolve(state, answer, bytes, complete),
        )
    }

    #[inline(always)]
    fn token(&mut self, action: Action) -> Option<Self::Item> {
        Some(Some(action))
    }

    #[inline(always)]
    fn as_previous(_: &Self::Item, _: &Table) -> Option<Previous> {
        None
    }

    #[inline(always)]
    fn error(&mut self, _: Fault) -> Self::Item {
        None
    }
}
