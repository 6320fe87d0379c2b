//! One set of cases through every front end, against the reference.
//!
//! The lexers are derived as a user's are, so only a release build gives them their vector paths.
//! `.ci/run` runs these tests in both profiles. `LEXGEN_EFFORT=20` tries twenty times as many inputs.

#[macro_use]
mod drivers;

mod callbacks;
mod case;
mod fields;
mod indentation;
mod offside;
mod threads;

/// A test for each enum of a set of grammars.
macro_rules! tests {
    ($($name:ident $passes_off:tt $token_enum:tt)*) => {$(
        #[test]
        fn $name() {
            lexgen_oracle::derived!($token_enum);
            crate::case::Case::new(lexgen_oracle::source!($token_enum), every_front_end!($token_enum)).run();
        }
    )*};
}

/// Only a token that does not borrow has a document, or a cursor on a reader.
macro_rules! every_front_end {
    ({ $(#$attribute:tt)* enum Token $variants:tt }) => {
        front_ends!([] scanner stream reader cursor reader_cursor tokenize parallel resumed document)
    };
    ($borrowing_enum:tt) => {
        front_ends!([] scanner stream reader cursor tokenize parallel resumed)
    };
}

mod keywords {
    lexgen_oracle::keyword_grammars!(tests);
}

mod filter {
    lexgen_oracle::filter_grammars!(tests);
}

mod states {
    lexgen_oracle::state_grammars!(tests);
}

mod groups {
    lexgen_oracle::group_grammars!(tests);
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
