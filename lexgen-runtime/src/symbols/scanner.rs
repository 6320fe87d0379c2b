//! Interning the current token, from a callback.

use super::{Occurrence, Symbol, Symbols};
use crate::{Lexer, Scanner};

impl<'s, T: Lexer<'s, Source = str>> Scanner<'s, T> {
    /// The symbol of the current token, in the table that the extras are or hold.
    ///
    /// The first time, it notes where the token stands.
    pub fn intern<K, D: Default>(&mut self) -> Symbol
    where
        T::Extras: AsMut<Symbols<K, D>>,
    {
        let name = self.slice();
        let symbols = self.extras.as_mut();
        let symbol = symbols.intern(name);
        if symbols[symbol].first.is_none() {
            let first = Occurrence { span: self.span(), position: self.position() };
            self.extras.as_mut()[symbol].first = Some(first);
        }
        symbol
    }

    /// Interns the current token, and makes a `keyword` of it if it is reserved, else a `name`.
    ///
    /// ```
    /// use lexgen::{Lexer, Symbol, Symbols};
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// #[lexer(skip " ", extras = Symbols<u8>)]
    /// enum Token {
    ///     #[regex("[a-z]+", |scan| scan.intern_as(Token::Name, Token::Keyword))]
    ///     Name(Symbol),
    ///     Keyword(u8),
    /// }
    ///
    /// let mut scan = Token::lexer_with_extras("if x", Symbols::new().reserved([("if", 1)]));
    /// assert_eq!(scan.next(), Some(Ok(Token::Keyword(1))));
    /// assert_eq!(scan.next(), Some(Ok(Token::Name(scan.extras.intern("x")))));
    /// ```
    pub fn intern_as<K: Clone, D: Default>(
        &mut self,
        name: impl FnOnce(Symbol) -> T,
        keyword: impl FnOnce(K) -> T,
    ) -> T
    where
        T::Extras: AsMut<Symbols<K, D>>,
    {
        let symbol = self.intern();
        let entry = &self.extras.as_mut()[symbol];
        match entry.keyword() {
            Some(reserved) if entry.is_reserved() => keyword(reserved.clone()),
            _ => name(symbol),
        }
    }
}
