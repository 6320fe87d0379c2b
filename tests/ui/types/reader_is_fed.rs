#![deny(deprecated)]

use lexgen::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a")]
    A,
}

fn main() {
    let mut reader = Token::reader(&b"a"[..]);
    reader.feed(b"a");
    reader.finish();
}
