//! The trait that lets a lexer run on a stream.

use crate::engine::{Machine, Mode};
use crate::{Lexer, Source};

/// A lexer whose tokens can borrow from a buffer that changes between them.
///
/// The derive implements it, unless the lifetime of the input is tied to something else.
/// Name it only in code that is generic over lexers. Its types repeat those of [`Lexer`] for every
/// lifetime, under other names so that neither needs qualifying.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be lexed from a stream",
    note = "a token from a stream borrows only until the next one, so the input's lifetime may not \
            appear in `extras`, in a bound, or in one field together with another generic parameter"
)]
pub trait Streamable {
    /// The token, borrowing from a buffer that lives for `'b`.
    type Token<'b>: Lexer<
            'b,
            Source = Self::Input,
            Extras = Self::State,
            Mode = Self::Modes,
            Machine = Self::Automaton,
        >;
    /// The same as [`Lexer::Source`].
    type Input: Source + ?Sized;
    /// The same as [`Lexer::Extras`].
    type State;
    /// The same as [`Lexer::Mode`].
    type Modes: Mode;
    #[doc(hidden)]
    type Automaton: Machine;
}
