//! Looking past the current token, and moving its end.

use super::{Scanner, Want};
use crate::Lexer;
use crate::source::Sealed;

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// All the input after the current token.
    ///
    /// In a callback that may run on a stream, use [`read_ahead`](Self::read_ahead). There, this
    /// makes the stream buffer all its input and run the callback again; and if the lexer has extras,
    /// which a second run could change twice, it is a `StreamError`.
    #[inline]
    pub fn remainder(&self) -> &'s T::Source {
        self.want(Want::Remainder);
        self.in_hand()
    }

    /// The whole input. A stream no longer has it, so there a call may be a `StreamError`.
    #[inline]
    pub fn source(&self) -> &'s T::Source {
        self.want(Want::Remainder);
        if let Some(window) = self.window.filter(|window| window.base > 0) {
            window.note(Want::Beginning);
        }
        self.source
    }

    /// Looks for something in the input after the current token, in a way that also works on streams.
    ///
    /// `search` gets the input that has arrived. If it returns `None` and more may come, whatever the
    /// callback returns is dropped, its moves and changes of mode are undone, and it runs again with
    /// more input. Changes to [`extras`](Self::extras) are not undone, so read ahead first.
    ///
    /// ```
    /// use lexgen::{Lexer, Scanner};
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// enum Token {
    ///     #[token("[[", long_string)]
    ///     LongString,
    /// }
    ///
    /// fn long_string(scan: &mut Scanner<'_, Token>) -> Option<()> {
    ///     let len = scan.read_ahead(|rest| rest.find("]]"))?;
    ///     scan.bump(len + 2);
    ///     Some(())
    /// }
    ///
    /// assert_eq!(Token::lexer("[[a]]").spanned().next(), Some((Ok(Token::LongString), 0..5)));
    /// ```
    #[inline]
    pub fn read_ahead<R>(&self, search: impl FnOnce(&'s T::Source) -> Option<R>) -> Option<R> {
        let found = search(self.in_hand());
        if found.is_none() {
            self.want(Want::More);
        }
        found
    }

    /// Whether the input has all arrived, so that a failed [`read_ahead`](Self::read_ahead) is final.
    #[inline]
    pub fn is_complete(&self) -> bool {
        self.window.is_none_or(|window| window.complete)
    }

    /// Extends the current token by `n` bytes.
    ///
    /// # Panics
    /// If that would pass the end of input or split a character. The scanner is then unchanged.
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        let left = self.in_hand().raw().len();
        if n > left && !self.is_complete() || self.has_overrun() {
            return self.want(Want::PastBuffer);
        }
        assert!(n <= left, "cannot bump by {n} bytes: only {left} are left in the input");
        self.end_token_at(self.engine.place.end + n, "bump", n);
    }

    /// Gives back the last `n` bytes of the current token, to be lexed again.
    ///
    /// Giving back all of it makes no progress, so do that only together with a change of mode.
    ///
    /// # Panics
    /// If the token is shorter, or if that would split a character. The scanner is then unchanged.
    #[track_caller]
    pub fn retract(&mut self, n: usize) {
        if self.has_overrun() {
            return;
        }
        let len = self.span().len();
        assert!(n <= len, "cannot retract by {n} bytes: the token has only {len}");
        self.end_token_at(self.engine.place.end - n, "retract", n);
    }

    /// Whether a move has passed the end of a stream's buffer. The token's end is then not where the
    /// callback takes it to be, and the run will be dropped, so its further moves are not judged.
    #[inline]
    fn has_overrun(&self) -> bool {
        self.window.is_some_and(|window| window.wanted(Want::PastBuffer))
    }

    #[inline]
    fn in_hand(&self) -> &'s T::Source {
        self.source.part(self.engine.place.end..self.source.raw().len())
    }

    /// Tells the stream, if this is a callback on one whose input has not all arrived.
    #[inline]
    pub(super) fn want(&self, want: Want) {
        if let Some(window) = self.window.filter(|window| !window.complete) {
            window.note(want);
        }
    }

    #[track_caller]
    fn end_token_at(&mut self, end: usize, verb: &str, n: usize) {
        let offset = self.base + end;
        assert!(
            self.source.can_split_at(end),
            "cannot {verb} by {n} bytes: offset {offset} is inside a character"
        );
        self.engine.place.set(self.engine.place.start, end);
    }
}
