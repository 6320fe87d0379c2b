use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(subpattern digit = "[0-9]", subpattern digit = r"\d")]
#[lexer(subpattern list = r"\((?&item)*\)", subpattern item = "x|(?&list)")]
#[lexer(subpattern broken = "[a-")]
enum Token {
    #[regex("[^(?&digit)]")]
    InClass,
    #[regex("(?&digits)+")]
    Misspelt,
    #[regex("(?&letter)")]
    Unknown,
    #[regex("(?&list)")]
    UsesCircular,
    #[regex("(?&broken)")]
    UsesBroken,
    #[regex("(?&digit)(?&digit){3,1}")]
    FaultAfterSubpattern,
}

#[derive(Lexer)]
enum NoneDeclared {
    #[regex("(?&digit)")]
    Digit,
}

fn main() {}
