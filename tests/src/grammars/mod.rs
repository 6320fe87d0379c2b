//! Token enums that reach every part of the generator, in sets.
//!
//! A set is a macro, so its lexers are compiled only where it is used. `context_grammars!(each)` calls
//! the macro `each` with a list of `name [passes to turn off, one at a time] { the enum }`.

/// Exports a list of grammars as the macro `$set`.
macro_rules! grammars {
    ($set:ident: $($grammars:tt)*) => {
        /// Calls the named macro with the grammars of this set.
        #[macro_export]
        macro_rules! $set {
            ($each:ident) => {
                $each! { $($grammars)* }
            };
        }
    };
}

mod closers;
mod context;
mod filter;
mod groups;
mod keywords;
mod left_context;
mod many_keywords;
mod random;
mod random_groups;
mod states;

/// Declares an enum of a set, named `Token`, and derives its lexer under any `__tuning` options.
#[macro_export]
macro_rules! derived {
    ($([$($tuning:ident),*])? { $($token_enum:tt)* }) => {
        #[derive(lexgen::Lexer, Clone, Debug, PartialEq)]
        $(#[lexer(__tuning($($tuning),*))])?
        #[allow(dead_code, reason = "only `Debug` reads the fields")]
        $($token_enum)*
    };
}

/// An enum of a set as text, for the reference.
#[macro_export]
macro_rules! source {
    ({ $($token_enum:tt)* }) => {
        stringify!($($token_enum)*)
    };
}
