//! A cursor over a reader. Its tokens outlive a refill, so they may not borrow from the buffer.

use std::io;
use std::vec::Vec;

use super::{Cursor, Entry, TokenSource};
use crate::position::LineCounter;
use crate::source::Sealed;
use crate::{
    Error, ErrorKind, Indented, Layout, Lexer, Reader, Repair, Span, StreamError, StreamErrorKind,
    Streamable,
};

/// One text serves a reader and an indented one, as that derefs to its reader.
macro_rules! from_reader {
    ($source:ty $(, $bound:path)?) => {
        impl<T: Streamable $(+ $bound)?, R> $source {
            /// A cursor for a hand-written parser, which goes on from here. The token may not borrow.
            ///
            /// If the input fails, the cursor gives an error and then ends: see [`Cursor::take_io_error`].
            pub fn cursor(self) -> Cursor<Self>
            where
                Self: TokenSource,
            {
                Cursor::new(self)
            }
        }

        impl<T, E, R> Cursor<$source>
        where
            T: for<'b> Streamable<Token<'b> = T> + for<'b> Lexer<'b, Error = E> $(+ $bound)?,
            E: From<Error>,
            R: io::Read,
        {
            /// The [repairs](Error::repairs) for the error last taken or peeked, as [`Reader::repairs`] gives them.
            pub fn repairs(&mut self, error: &Error) -> io::Result<Vec<Repair>> {
                self.source.repairs(error)
            }
        }

        impl<T, E, R> TokenSource for $source
        where
            T: for<'b> Streamable<Token<'b> = T> + for<'b> Lexer<'b, Error = E> $(+ $bound)?,
            E: From<Error>,
            R: io::Read,
        {
            type Token = T;
            type Error = E;
            type Extras = T::State;
            type Source = T::Input;
            type Slice<'a> = &'a T::Input where Self: 'a;
            type Failure = io::Error;

            #[inline(always)]
            fn pull(&mut self, keep_from: usize) -> io::Result<Option<Entry<Self>>> {
                self.held.from = keep_from;
                self.next_spanned()
            }

            fn explain(&self, failure: &io::Error) -> Error {
                explain(failure, self.span().end, self.first_lines().1.end)
            }

            fn describe(token: &T) -> &'static str {
                token.describe()
            }

            fn last_span(&self) -> Span {
                self.span()
            }

            #[inline]
            fn text(&self, span: Span) -> &T::Input {
                let (base, source) = self.buffered();
                source.part(span.start - base..span.end - base)
            }

            fn first_lines(&self) -> (LineCounter, Span) {
                let (base, source) = self.buffered();
                (self.held.lines.unwrap_or_default(), base..base + source.raw().len())
            }

            fn shared(&self) -> &T::State {
                self.extras()
            }

            fn shared_mut(&mut self) -> &mut T::State {
                self.extras_mut()
            }

            fn hold(&mut self) {
                self.hold_current_token();
            }

            fn release(&mut self) {
                self.held = Default::default();
            }
        }
    };
}

from_reader!(Reader<T, R>);
from_reader!(Indented<Reader<T, R>>, Layout);

impl<S: TokenSource<Failure = io::Error>> Cursor<S> {
    /// The error that stopped the input, if one did. Taking it lets the cursor try the input again.
    ///
    /// A parser sees it as one [`ErrorKind::Io`] or [`ErrorKind::Stream`], and then the end of input.
    pub fn take_io_error(&mut self) -> Option<io::Error> {
        self.failure.take()
    }
}

/// A failure as a lexical error. Bad bytes come after all that is buffered, the rest after all that is lexed.
fn explain(failure: &io::Error, lexed: usize, buffered: usize) -> Error {
    let fault = failure.get_ref().and_then(|inner| inner.downcast_ref::<StreamError>());
    match fault.map(|fault| *fault.kind()) {
        Some(kind @ StreamErrorKind::Encoding(_)) => {
            Error::new(ErrorKind::Stream(kind), buffered..buffered)
        }
        Some(kind) => Error::new(ErrorKind::Stream(kind), lexed..lexed),
        None => Error::new(ErrorKind::Io(failure.kind()), lexed..lexed),
    }
}
