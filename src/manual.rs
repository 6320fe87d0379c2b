//! The manual. Each module is a page of the package's `docs` folder.
//!
//! Begin with the [tutorial]. Then [`attributes`] and [`patterns`] are the reference, and [`recipes`]
//! has rules to copy.

/// Shows each page in the API docs, and runs its Rust samples as doctests.
macro_rules! pages {
    ($($name:ident $(needs $feature:literal)?,)*) => {$(
        $(#[cfg(any(not(doctest), feature = $feature))])?
        #[cfg_attr(doctest, doc = include_str!(concat!("../docs/", stringify!($name), ".md")))]
        #[cfg_attr(not(doctest), doc = lexgen_macros::__manual_page!($name))]
        pub mod $name {}
    )*};
}

pages! {
    architecture,
    attributes,
    closers,
    command,
    diagnostics needs "miette",
    editors,
    errors,
    finder,
    groups,
    indentation,
    migrating,
    parsers,
    patterns,
    performance,
    recipes,
    streams,
    symbols needs "symbols",
    tokenize,
    tutorial,
    tutorial_errors,
    tutorial_parser,
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
