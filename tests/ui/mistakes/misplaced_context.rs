use lexgen::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex("a(?=b)")]
    LookAhead,
    #[regex("(?<!a)b")]
    LookBehind,
    #[regex("a^b")]
    InnerAnchor,
    #[regex(r"\bif\b")]
    LeadingBoundary,
    #[regex(r"\Aa")]
    StartOfInput,
    #[regex("c", not_followed_by = "ab")]
    TwoCharacters,
    #[regex("d$", followed_by = "x")]
    TwoContexts,
    #[regex("e", followed_by = "(")]
    FaultyContext,
    #[regex(r"f.*?\b")]
    LazyBeforeBoundary,
}

fn main() {}
