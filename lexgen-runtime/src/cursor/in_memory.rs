//! A cursor over input that is all in memory.

use core::convert::Infallible;

use super::{Cursor, Entry, TokenSource};
use crate::position::LineCounter;
use crate::source::Sealed;
use crate::{Error, Indented, Layout, Lexer, Scanner, Span};

/// One text serves a scanner and an indented one, as that derefs to its scanner.
macro_rules! in_memory {
    ($source:ty $(, $bound:path)?) => {
        impl<'s, T: Lexer<'s> $(+ $bound)?> $source {
            /// A cursor for a hand-written parser, which goes on from here.
            pub fn cursor(self) -> Cursor<Self> {
                Cursor::new(self)
            }
        }

        impl<'s, T: Lexer<'s> $(+ $bound)?> TokenSource for $source {
            type Token = T;
            type Error = T::Error;
            type Extras = T::Extras;
            type Source = T::Source;
            type Slice<'a> = &'s T::Source where Self: 'a;
            type Failure = Infallible;

            #[inline(always)]
            fn pull(&mut self, _: usize) -> Result<Option<Entry<Self>>, Infallible> {
                Ok(self.next().map(|token| (token, self.span())))
            }

            fn explain(&self, failure: &Infallible) -> Error {
                match *failure {}
            }

            fn describe(token: &T) -> &'static str {
                token.describe()
            }

            fn last_span(&self) -> Span {
                self.span()
            }

            #[inline]
            fn text(&self, span: Span) -> &'s T::Source {
                let (base, source) = self.buffered();
                source.part(span.start - base..span.end - base)
            }

            fn first_lines(&self) -> (LineCounter, Span) {
                let (base, source) = self.buffered();
                let lines = if base == 0 { LineCounter::default() } else { self.lines };
                (lines, base..base + source.raw().len())
            }

            fn shared(&self) -> &T::Extras {
                &self.extras
            }

            fn shared_mut(&mut self) -> &mut T::Extras {
                &mut self.extras
            }
        }
    };
}

in_memory!(Scanner<'s, T>);
in_memory!(Indented<Scanner<'s, T>>, Layout);
