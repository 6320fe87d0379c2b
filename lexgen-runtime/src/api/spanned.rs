//! Tokens paired with their spans.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::{Deref, DerefMut};

use super::lexer::Lexer;
use super::scanner::Scanner;
use crate::base::Span;
use crate::driver::step;

/// An iterator of tokens and their spans, made by [`Scanner::spanned`]. It derefs to the scanner.
pub struct Spanned<'s, T: Lexer<'s>>(pub(super) Scanner<'s, T>);

impl<'s, T: Lexer<'s>> Iterator for Spanned<'s, T> {
    type Item = (Result<T, T::Error>, Span);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        step(
            &mut self.0,
            #[inline(always)]
            |scanner, next| Some((next.ok()?, scanner.span())),
        )
    }

    // This is the `next` of `filter_map`. With the step behind a call, it is small enough to be
    // inlined, and its item need not go through memory.
    #[inline]
    fn find_map<R, F: FnMut(Self::Item) -> Option<R>>(&mut self, mut pick: F) -> Option<R> {
        #[inline(never)]
        fn next<I: Iterator>(scanner: &mut I) -> Option<I::Item> {
            scanner.next()
        }

        loop {
            if let Some(picked) = pick((next(&mut self.0)?, self.0.span())) {
                return Some(picked);
            }
        }
    }

    // This is the `next` of `filter`.
    #[inline]
    fn find<F: FnMut(&Self::Item) -> bool>(&mut self, mut test: F) -> Option<Self::Item> {
        self.find_map(|item| test(&item).then_some(item))
    }
}

impl<'s, T: Lexer<'s>> FusedIterator for Spanned<'s, T> {}

impl<'s, T: Lexer<'s>> Deref for Spanned<'s, T> {
    type Target = Scanner<'s, T>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'s, T: Lexer<'s>> DerefMut for Spanned<'s, T> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl<'s, T: Lexer<'s, Extras: Clone>> Clone for Spanned<'s, T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        self.0.map_clone(Self)
    }
}

impl<'s, T: Lexer<'s, Extras: fmt::Debug>> fmt::Debug for Spanned<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Spanned").field(&self.0).finish()
    }
}
