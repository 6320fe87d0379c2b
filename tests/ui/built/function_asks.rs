use lexgen::{Lexer, Scanner};

#[derive(Lexer, Debug, PartialEq)]
enum Token {
    #[regex("(?<head>a*)a{260}a*", len)]
    Run(usize),
}

fn len(scan: &mut Scanner<'_, Token>) -> usize {
    scan.group("head").map_or(0, str::len)
}

fn main() {
    assert_eq!(Token::lexer(&"a".repeat(300)).next(), Some(Ok(Token::Run(300))));
}
