use logos::Logos;

#[derive(Logos)]
#[logos(skp " ", source = String, error(A, b, c))]
enum Options {
    #[token("a", priority = -1, mode = Inner)]
    A,
    #[token("b", |_| (), |_| ())]
    B,
    #[token("c")]
    C { field: u8 },
    #[error]
    Error,
}

#[derive(Logos)]
#[logos(utf8 = true, subpattern digit = "[0-9]")]
enum Patterns {
    #[regex("^a")]
    #[regex(r"b\b")]
    #[regex("c(?=d)")]
    #[regex("(?&digt)")]
    #[regex(b"\xFF")]
    #[token("")]
    A,
}

#[derive(Logos)]
enum Tie {
    #[regex("[a-z]+")]
    Name,
    #[regex("[0-9a-f]+")]
    Hex,
}

#[derive(Logos)]
struct NoEnum;

fn main() {}
