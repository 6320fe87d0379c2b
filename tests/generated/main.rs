//! Derived lexers against the reference: with every pass, with single passes off, and on the table alone.
//!
//! `LEXGEN_EFFORT=20` tries twenty times as many inputs and grammars.

mod check;
mod inheritance;
mod interpreter;
// A seed gives other random numbers where `usize` is narrower.
#[cfg(target_pointer_width = "64")]
mod written;

/// A test for each enum, which compares a lexer with all passes and one without each of those listed.
macro_rules! tests {
    ($($name:ident [$($off:ident)*] $token_enum:tt)*) => {$(
        #[test]
        fn $name() {
            let subjects = vec![subject!(debug_vectors $token_enum), $(subject!($off $token_enum)),*];
            crate::check::derived(lexgen_oracle::source!($token_enum), &subjects);
        }
    )*};
}

macro_rules! subject {
    ($tuning:ident $token_enum:tt) => {{
        lexgen_oracle::derived!([debug_vectors, $tuning] $token_enum);
        lexgen_oracle::Subject::derived::<Token>(stringify!($tuning))
    }};
}

mod keywords {
    lexgen_oracle::keyword_grammars!(tests);
    lexgen_oracle::many_keyword_grammars!(tests);
}

mod filter {
    lexgen_oracle::filter_grammars!(tests);
}

mod states {
    lexgen_oracle::state_grammars!(tests);
}

mod closers {
    lexgen_oracle::closer_grammars!(tests);
}

mod left_context {
    lexgen_oracle::left_context_grammars!(tests);
}

mod context {
    lexgen_oracle::context_grammars!(tests);
}

mod groups {
    lexgen_oracle::group_grammars!(tests);
    lexgen_oracle::random_group_grammars!(tests);
}

mod random {
    lexgen_oracle::random_grammars!(tests);
}
