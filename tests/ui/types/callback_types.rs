use lexgen::Lexer;

fn length<'s>(scan: &mut lexgen::Scanner<'s, Token<'s>>) -> usize {
    scan.slice().len()
}

fn takes_text(_: &str) {}

#[derive(Lexer)]
#[lexer(skip(" +", |_| 1.5))]
enum Token<'s> {
    #[regex("a+", |scan| scan.slice())]
    Closure(u32),
    #[regex("b+", length)]
    Path(&'s str),
    #[regex("c+", length)]
    Unit,
    #[regex("d+", |scan| scan.slice().parse::<bool>())]
    ForeignError(bool),
    #[regex("e+")]
    NoCallback(u32),
    #[regex("f+", takes_text)]
    WrongParameter,
    #[regex("g+", |scan| scan.slise())]
    FaultInBody(&'s str),
}

fn main() {
    Token::lexer("").for_each(drop);
}
