//! The lexer of logos, around lexgen's token step.

use core::convert::identity;
use core::fmt;
use core::ops::{Deref, DerefMut};

use lexgen_runtime::__private::{Action, Machine, Matcher, TokenMaker, Verdict};

use crate::{Logos, Source, Span};

/// An iterator of the tokens in a source, made by [`Logos::lexer`].
///
/// Its methods speak of the current token: the one last returned, or in a callback the one just matched.
pub struct Lexer<'source, Token: Logos<'source>> {
    /// The state that callbacks share.
    pub extras: Token::Extras,
    source: &'source Token::Source,
    pub(crate) matcher: Matcher<'source, Token::__Machine>,
}

impl<'source, Token: Logos<'source>> Lexer<'source, Token> {
    /// The same as [`Logos::lexer`].
    #[inline]
    pub fn new(source: &'source Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::with_extras(source, Default::default())
    }

    /// The same as [`Logos::lexer_with_extras`].
    #[inline]
    pub fn with_extras(source: &'source Token::Source, extras: Token::Extras) -> Self {
        Self { extras, source, matcher: Matcher::new(false) }
    }

    /// A lexer over the start of an input. It ends before a token that more input could change,
    /// and its span is then empty at that token's start.
    #[inline]
    pub fn new_partial(source: &'source Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::partial_with_extras(source, Default::default())
    }

    /// A [partial](Self::new_partial) lexer that begins with `extras`.
    #[inline]
    pub fn partial_with_extras(source: &'source Token::Source, extras: Token::Extras) -> Self {
        Self { extras, source, matcher: Matcher::new(true) }
    }

    /// The whole input.
    #[inline(always)]
    pub fn source(&self) -> &'source Token::Source {
        self.source
    }

    /// The bytes that the current token covers.
    #[inline(always)]
    pub fn span(&self) -> Span {
        self.matcher.span()
    }

    #[doc(hidden)]
    #[deprecated = "use `span`"]
    #[inline]
    pub fn range(&self) -> Span {
        self.span()
    }

    /// The text of the current token.
    #[inline(always)]
    pub fn slice(&self) -> <Token::Source as Source>::Slice<'source> {
        self.source.slice_unchecked(self.span())
    }

    /// All the input after the current token.
    #[inline]
    pub fn remainder(&self) -> <Token::Source as Source>::Slice<'source> {
        self.source.slice_unchecked(self.span().end..self.source.len())
    }

    /// Extends the current token by `n` bytes.
    ///
    /// # Panics
    /// If that would pass the end of input or split a character. The lexer is then unchanged.
    #[inline(always)]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        let end = self.span().end.checked_add(n).filter(|&end| self.source.is_boundary(end));
        // Tests that expect this panic may match on the words of logos.
        let Some(end) = end else { panic!("Invalid Lexer bump") };
        self.matcher.move_end(end);
    }

    /// Pairs each token with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'source, Token> {
        SpannedIter(self)
    }

    /// Goes on from the same place with another lexer.
    #[inline(always)]
    pub fn morph<Token2>(self) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
        Token::Extras: Into<Token2::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// A [`morph`](Self::morph) that goes on with `extras`.
    #[inline(always)]
    pub fn morph_with_extras<Token2>(self, extras: Token2::Extras) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
    {
        self.morph_map_extras(|_| extras)
    }

    /// A [`morph`](Self::morph) that goes on with default extras.
    #[inline(always)]
    pub fn morph_default_extras<Token2>(self) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source, Extras: Default>,
    {
        self.morph_with_extras(Default::default())
    }

    /// A [`morph`](Self::morph) that goes on with what `convert` makes of the extras.
    #[inline(always)]
    pub fn morph_map_extras<Token2, F>(self, convert: F) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
        F: FnOnce(Token::Extras) -> Token2::Extras,
    {
        Lexer { extras: convert(self.extras), source: self.source, matcher: self.matcher.morph() }
    }
}

impl<'source, Token: Logos<'source>> Iterator for Lexer<'source, Token> {
    type Item = Result<Token, Token::Error>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        Maker(self).map_next(
            #[inline(always)]
            |_, item| item,
        )
    }
}

/// Keeps the methods of [`TokenMaker`] off the public type.
struct Maker<'l, 'source, Token: Logos<'source>>(&'l mut Lexer<'source, Token>);

impl<'source, Token: Logos<'source>> TokenMaker<'source> for Maker<'_, 'source, Token> {
    type Machine = Token::__Machine;
    type Item = Result<Token, Token::Error>;

    #[inline(always)]
    fn matcher(&mut self) -> (&mut Matcher<'source, Self::Machine>, &'source [u8]) {
        (&mut self.0.matcher, Token::__bytes(self.0.source))
    }

    #[inline(always)]
    fn token(&mut self, action: Action) -> Option<Self::Item> {
        if action.0 < Token::__Machine::default().settings().unit_actions {
            return Some(Ok(Token::__unit_token(action)));
        }
        if let Some(token) = Token::__plain_token(action, self.0.source, self.0.span()) {
            return Some(Ok(token));
        }
        match Token::__run_callback(action, self.0) {
            Verdict::Emit(token) => Some(Ok(token)),
            Verdict::Skip => None,
            Verdict::Fail(error) | Verdict::BadField(error) => Some(Err(error)),
            Verdict::Reject => Some(self.error()),
        }
    }

    #[inline(always)]
    fn error(&mut self) -> Self::Item {
        Err(Token::__error(self.0))
    }
}

impl<'source, Token: Logos<'source, Extras: Clone>> Clone for Lexer<'source, Token> {
    #[inline(always)]
    fn clone(&self) -> Self {
        self.map_clone(identity)
    }
}

impl<'source, Token: Logos<'source, Extras: Clone>> Lexer<'source, Token> {
    #[inline(always)]
    fn map_clone<R>(&self, wrap: impl FnOnce(Self) -> R) -> R {
        self.matcher.map_clone(
            #[inline(always)]
            |matcher| wrap(Self { extras: self.extras.clone(), source: self.source, matcher }),
        )
    }
}

impl<'source, Token> fmt::Debug for Lexer<'source, Token>
where
    Token: Logos<'source, Source: fmt::Debug, Extras: fmt::Debug>,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lexer")
            .field("source", &self.source)
            .field("extras", &self.extras)
            .finish_non_exhaustive()
    }
}

/// An iterator of tokens and their spans, made by [`Lexer::spanned`]. It derefs to the lexer.
pub struct SpannedIter<'source, Token: Logos<'source>>(Lexer<'source, Token>);

impl<'source, Token: Logos<'source>> Iterator for SpannedIter<'source, Token> {
    type Item = (Result<Token, Token::Error>, Span);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        Maker(&mut self.0).map_next(
            #[inline(always)]
            |maker, item| (item, maker.0.span()),
        )
    }
}

impl<'source, Token: Logos<'source>> Deref for SpannedIter<'source, Token> {
    type Target = Lexer<'source, Token>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'source, Token: Logos<'source>> DerefMut for SpannedIter<'source, Token> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl<'source, Token: Logos<'source, Extras: Clone>> Clone for SpannedIter<'source, Token> {
    #[inline(always)]
    fn clone(&self) -> Self {
        self.0.map_clone(Self)
    }
}
