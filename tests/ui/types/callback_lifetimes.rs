// The compiler checks the function by itself, and offers the right signature. The derive adds no error.
use lexgen::{Lexer, Scanner};

fn length(scan: &mut Scanner<Token>) -> usize {
    scan.slice().len()
}

#[derive(Lexer)]
enum Token<'s> {
    #[regex("a+", length)]
    Length(usize),
    #[regex("b+")]
    Text(&'s str),
}

fn main() {}
