//! From a token enum to the Rust code of its lexer or finder.
//!
//! The derives, the tests and the fuzzers call this crate. It changes with them, in any release.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod emit;
mod finder;
mod lexer;
mod plan;

use proc_macro2::TokenStream;
use syn::DeriveInput;

/// What `#[derive(Lexer)]` adds to `item`. A mistake in the item becomes a `compile_error!`.
#[doc(hidden)]
pub fn derive_lexer(item: TokenStream) -> TokenStream {
    derive(item, lexer::expand)
}

/// What `#[derive(Logos)]` adds to `item`. A mistake in the item becomes a `compile_error!`.
#[doc(hidden)]
pub fn derive_logos(item: TokenStream) -> TokenStream {
    derive(item, lexer::expand_logos)
}

/// What `#[derive(Finder)]` adds to `item`. A mistake in the item becomes a `compile_error!`.
#[doc(hidden)]
pub fn derive_finder(item: TokenStream) -> TokenStream {
    derive(item, finder::expand)
}

fn derive(item: TokenStream, expand: fn(&DeriveInput) -> TokenStream) -> TokenStream {
    syn::parse2(item).map_or_else(syn::Error::into_compile_error, |input| expand(&input))
}
