use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(skip "[ \t")]
enum Token {
    #[regex("(a|b")]
    UnclosedGroup,
    #[regex("[z-a]+")]
    BackwardRange,
    #[regex(r"é\p{Greeek}")]
    UnknownProperty,
    #[regex("+")]
    MeantAsAToken,
    #[regex(r"(a)\1")]
    Backreference,
    #[regex("this pattern is long enough that the message must cut it{2,1} on both sides of the place where it goes wrong")]
    Long,
    #[regex(r"(?-u)\xFF")]
    NotUtf8,
    #[token(b"\xFF")]
    NotUtf8Literal,
}

fn main() {
    let _: Vec<Result<Token, lexgen::Error>> = Token::lexer("").collect();
    let _ = Token::reader(std::io::empty()).next_token();
    let _ = Token::Long.describe();
}
