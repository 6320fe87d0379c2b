use lexgen::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex("a(?=b)")]
    LookAhead,
    #[regex("(?<!a)b")]
    LookBehind,
    #[regex("a^b")]
    InnerAnchor,
    #[regex(r"\bif|else")]
    BoundaryInOneArm,
    #[regex(r"a\z")]
    EndOfInput,
    #[regex("c", followed_by = r"\Ab")]
    AnchorInContext,
    #[regex("d$", followed_by = "x")]
    TwoContexts,
    #[regex("e", followed_by = "(")]
    FaultyContext,
    #[regex(r"f.*?\b")]
    LazyBeforeBoundary,
}

fn main() {}
