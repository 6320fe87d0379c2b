use std::net::Ipv4Addr;

use lexgen::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex("true|false", |scan| scan.slice().parse())]
    Truth(bool),
    #[regex(r"[0-9]+(\.[0-9]+){3}", |scan| scan.slice().parse())]
    Address(Ipv4Addr),
    #[regex("[A-Z]", |scan| Ok(scan.slice().parse::<char>()?))]
    Letter(char),
}

fn main() {}
