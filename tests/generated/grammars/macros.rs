/// Declares an enum named `Token`, and derives its lexer under one `__tuning` option.
macro_rules! derived {
    ($tuning:ident { $($token_enum:tt)* }) => {
        #[derive(lexgen::Lexer, Debug)]
        #[lexer(__tuning(debug_vectors, $tuning))]
        #[allow(dead_code, reason = "only `Debug` reads the fields")]
        $($token_enum)*
    };
}

/// The same enum as text, for the reference.
macro_rules! source {
    ({ $($token_enum:tt)* }) => {
        stringify!($($token_enum)*)
    };
}
