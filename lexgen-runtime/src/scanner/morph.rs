//! Going on from the same place with another lexer.

use crate::engine::Engine;
use crate::fast::NO_BLOCK;
use crate::source::Sealed;
use crate::{Lexer, Scanner};

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Goes on from the same place with another lexer, in that lexer's mode `Main`.
    pub fn morph<U>(self) -> Scanner<'s, U>
    where
        U: Lexer<'s, Source = T::Source>,
        T::Extras: Into<U::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// A [`morph`](Self::morph) that goes on with `extras`.
    pub fn morph_with_extras<U>(self, extras: U::Extras) -> Scanner<'s, U>
    where
        U: Lexer<'s, Source = T::Source>,
    {
        self.morph_map_extras(|_| extras)
    }

    /// A [`morph`](Self::morph) that goes on with default extras.
    pub fn morph_default_extras<U>(self) -> Scanner<'s, U>
    where
        U: Lexer<'s, Source = T::Source, Extras: Default>,
    {
        self.morph_with_extras(U::Extras::default())
    }

    /// A [`morph`](Self::morph) that goes on with what `convert` makes of the extras.
    pub fn morph_map_extras<U, F>(self, convert: F) -> Scanner<'s, U>
    where
        U: Lexer<'s, Source = T::Source>,
        F: FnOnce(T::Extras) -> U::Extras,
    {
        let Self { extras, source, engine, lines, base, window, .. } = self;
        let extras = convert(extras);
        let engine = Engine::new(U::machine(&extras), engine.place.start..engine.place.end);
        let for_machine = if window.is_none() { source.raw() } else { &[] };
        Scanner { extras, source, for_machine, block_bytes: NO_BLOCK, engine, lines, base, window }
    }
}
