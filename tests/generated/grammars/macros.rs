/// The lexer that the derive makes of an enum named `Token`, under one `__tuning` option.
macro_rules! subject {
    ($tuning:ident { $($token_enum:tt)* }) => {{
        #[derive(lexgen::Lexer, Debug)]
        #[lexer(__tuning(debug_vectors, $tuning))]
        #[allow(dead_code, reason = "only `Debug` reads the fields")]
        $($token_enum)*
        lexgen_oracle::Subject::derived::<Token>(stringify!($tuning))
    }};
}

/// The same enum as text, for the reference.
macro_rules! source {
    ({ $($token_enum:tt)* }) => {
        stringify!($($token_enum)*)
    };
}
