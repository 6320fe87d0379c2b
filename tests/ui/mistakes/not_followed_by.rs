use lexgen::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a", not_followed_by = " *=")]
    Unbounded,
    #[token("b", not_followed_by = r"\bx")]
    LeadingBoundary,
    #[token("c", not_followed_by = "x?")]
    Empty,
    #[regex("d.*?d", not_followed_by = "xy")]
    Lazy,
    #[token("e", followed_by = "[a-z]+", not_followed_by = r"if\b")]
    AssertionBesideContext,
    #[token("f", followed_by = "xy", not_followed_by = "x")]
    ForbidsItsContext,
    #[token("g", followed_by = "x+y", not_followed_by = "x")]
    ForbidsEveryLength,
    #[token("i", followed_by = "(a|b)*a(a|b){24}", not_followed_by = "aa")]
    ContextTooLarge,
    #[token("h", not_followed_by = "x(")]
    Faulty,
}

fn main() {}
