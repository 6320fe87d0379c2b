//! Derived lexers against the reference: with every pass, with single passes off, and on the table alone.
//!
//! `LEXGEN_EFFORT=20` tries twenty times as many inputs and grammars.

mod check;
mod interpreter;
mod written;

/// A test for each enum, which compares a lexer with all passes and one without each of those listed.
macro_rules! grammars {
    ($($name:ident [$($off:ident)*] $token_enum:tt)*) => {$(
        #[test]
        fn $name() {
            let subjects = vec![subject!(debug_vectors $token_enum), $(subject!($off $token_enum)),*];
            crate::check::derived(source!($token_enum), &subjects);
        }
    )*};
}

macro_rules! subject {
    ($tuning:ident $token_enum:tt) => {{
        derived!($tuning $token_enum);
        lexgen_oracle::Subject::derived::<Token>(stringify!($tuning))
    }};
}

include!("grammars/macros.rs");

mod keywords {
    include!("grammars/keywords.rs");
    include!("grammars/many_keywords.rs");
}

mod filter {
    include!("grammars/filter.rs");
}

mod states {
    include!("grammars/states.rs");
}

mod context {
    include!("grammars/context.rs");
}

mod random {
    include!("grammars/random.rs");
}
