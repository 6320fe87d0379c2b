//! The derive macros of lexgen. Depend on `lexgen-rs`, which re-exports them with their runtime.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod manual;

use std::path::PathBuf;

use proc_macro::{Literal, TokenStream, TokenTree};

/// Generates a lexer from the patterns on an enum's variants.
///
/// | where | attribute |
/// |---|---|
/// | enum | `#[lexer(..)]` with `skip "re"`, `skip("re", options)`, `subpattern name = "re"`, `extras = T`, `error = E`, `utf8 = false`, `recover = run`, `recover = token`, `bom = keep`, `modes(A, B: A)`, `crate = path`, `lifetime = 'a`, `type T = U` |
/// | variant | `#[token("text", options)]`, `#[regex("re", options)]`, `#[fallback]`, `#[end]`, `#[lexer(describe = "..")]`, `#[lexer(trivia)]` |
/// | options | a callback, `priority = N`, `ignore(case)`, `ignore(ascii_case)`, `followed_by = "re"`, `not_followed_by = "re"`, `preceded_by = "class"`, `not_preceded_by = "class"`, `after(A, B)`, `not_after(A, B)`, `until = "re"`, `nested`, `mode = A`, `mode(A, B)`, `mode(*)`, `push = A`, `pop`, `pop(lenient)`, `switch = A` |
#[proc_macro_derive(Lexer, attributes(lexer, token, regex, fallback, end))]
pub fn derive_lexer(input: TokenStream) -> TokenStream {
    lexgen_codegen::derive_lexer(input.into()).into()
}

/// Generates a search for every occurrence of the words on an enum's variants, overlaps included.
///
/// | where | attribute |
/// |---|---|
/// | enum | `#[lexer(crate = path)]` |
/// | variant | `#[token("word")]`, `#[token("word", ignore(case))]`, any number of them |
#[proc_macro_derive(Finder, attributes(lexer, token, regex))]
pub fn derive_finder(input: TokenStream) -> TokenStream {
    lexgen_codegen::derive_finder(input.into()).into()
}

/// Generates a lexer from the attributes of logos. Depend on `lexgen-logos`, which re-exports it.
///
/// | where | attribute |
/// |---|---|
/// | enum | `#[logos(..)]` with `skip "re"`, `skip("re", options)`, `subpattern name = "re"`, `extras = T`, `error = E`, `error(E, callback)`, `utf8 = false`, `crate = path`, `lifetime = 'a`, `type T = U` |
/// | variant | `#[token("text", options)]`, `#[regex("re", options)]` |
/// | options | a callback, `priority = N`, `ignore(case)`, `ignore(ascii_case)`, `allow_greedy = true` |
#[proc_macro_derive(Logos, attributes(logos, token, regex, extras, error, end))]
pub fn derive_logos(input: TokenStream) -> TokenStream {
    lexgen_codegen::derive_logos(input.into()).into()
}

/// Gives `docs/NAME.md` of the calling package as a string, for the API docs of `lexgen-rs`.
#[doc(hidden)]
#[proc_macro]
pub fn __manual_page(name: TokenStream) -> TokenStream {
    let package: PathBuf = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default().into();
    match manual::page(&package.join("docs"), &name.to_string()) {
        Ok(page) => TokenTree::from(Literal::string(&page)).into(),
        Err(error) => {
            let message = Literal::string(&error.to_string());
            format!("::core::compile_error!({message})").parse().unwrap_or_default()
        }
    }
}
