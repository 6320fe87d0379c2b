//! A scanner as the source of a cursor.

use core::convert::Infallible;

use super::{Entry, Indentable, TokenSource};
use crate::api::indentation::{Layout, Offside};
use crate::api::lexer::Lexer;
use crate::api::scanner::Scanner;
use crate::base::{LineCounter, Sealed, Span};
use crate::driver::{Halt, step};
use crate::error::Error;
use crate::input::{Excerpt, Want};

impl<'s, T: Lexer<'s>> TokenSource for Scanner<'s, T> {
    type Token = T;
    type Error = T::Error;
    type Extras = T::Extras;
    type Source = T::Source;
    type Slice<'a>
        = &'s T::Source
    where
        Self: 'a;
    type Failure = Infallible;

    #[inline(always)]
    fn pull(&mut self, _: usize) -> Result<Option<Entry<Self>>, Infallible> {
        step(
            self,
            #[inline(always)]
            |scanner, next| Ok(next.ok().map(|item| (item, scanner.span()))),
        )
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
        self.source.part(span.start - self.base()..span.end - self.base())
    }

    #[inline]
    fn excerpt(&self, offset: usize) -> Excerpt<'_, T::Source> {
        let is_behind = self.base() == 0 && offset < self.lines.offset;
        let lines = if is_behind { LineCounter::default() } else { self.lines };
        Excerpt { source: self.source, base: self.base(), lines }
    }

    fn count_lines(&mut self) {
        self.position();
    }

    fn shared(&self) -> &T::Extras {
        &self.extras
    }

    fn shared_mut(&mut self) -> &mut T::Extras {
        &mut self.extras
    }
}

impl<'s, T: Lexer<'s> + Layout> Indentable for Scanner<'s, T> {
    #[inline]
    fn pull_indented(
        &mut self,
        offside: &mut Offside,
        _: Span,
    ) -> Result<Option<Entry<Self>>, Infallible> {
        let next = offside.next(self);
        if let Err(Halt::Starved) = next {
            self.want(Want::More);
        }
        Ok(next.ok())
    }
}
