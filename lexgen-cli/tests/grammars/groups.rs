#[derive(Lexer)]
#[lexer(skip " ")]
enum Token<'s> {
    #[regex(r"(?<hour>[0-9]+):(?<minute>[0-9]+)(:(?<second>[0-9]+))?")]
    Time { hour: u8, second: Option<u8> },
    #[regex("(?<marks>#+)'", until = r"'\k<marks>")]
    Raw,
    #[regex("[a-z]+")]
    Word(&'s str),
}
