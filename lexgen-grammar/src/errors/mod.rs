//! Collects mistakes, so that one build reports them all.

mod show;
mod spelling;

use std::fmt::Display;

use proc_macro2::Span;
use quote::ToTokens;

pub use show::show_text;
pub(crate) use show::{show_place, show_regex};
pub(crate) use spelling::{nearest, unknown};

/// The mistakes found so far.
#[derive(Clone, Debug, Default)]
pub struct Errors(Vec<syn::Error>);

impl Errors {
    /// Records a mistake at `tokens`.
    pub fn at(&mut self, tokens: impl ToTokens, message: impl Display) {
        self.0.push(syn::Error::new_spanned(tokens, message));
    }

    /// Records a mistake at `span`.
    pub fn at_span(&mut self, span: Span, message: impl Display) {
        self.0.push(syn::Error::new(span, message));
    }

    /// The value of `result`, whose error is recorded.
    pub fn keep<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.0.push(error)).ok()
    }

    /// How many there are.
    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// All of them as one error, if there are any.
    pub fn into_result(self) -> syn::Result<()> {
        let combined = self.0.into_iter().reduce(|mut all, error| {
            all.combine(error);
            all
        });
        combined.map_or(Ok(()), Err)
    }
}
