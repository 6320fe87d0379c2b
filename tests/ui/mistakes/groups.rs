use lexgen::Lexer;

#[derive(Lexer)]
enum Fields<'s> {
    #[regex("(?<hour>[0-9]+):(?<minute>[0-9]+)")]
    Misspelt { hour: u8, minutes: u8, zone: Option<&'s str> },
    #[regex("a(?<suffix>[0-9]+)?")]
    Optional { suffix: u8 },
    #[regex("b(?<digit>[0-9])|c")]
    Alternative { digit: u8 },
    #[regex("d(?<digit>[0-9])")]
    #[token("e")]
    NotInEveryRule { digit: u8 },
    #[regex("f", followed_by = "(?<next>[0-9])")]
    InContext { next: u8 },
    #[regex("g(?<digit>[0-9]")]
    OnlyThePatternIsBlamed { digit: u8 },
    #[fallback]
    Unknown { text: &'s str },
}

#[derive(Lexer)]
#[lexer(subpattern number = "(?<number>[0-9]+)")]
enum Twice {
    #[regex("(?&number)-(?&number)")]
    Range { number: u8 },
}

#[derive(Lexer)]
enum TooLarge<'s> {
    #[regex("(?<a>a*)a{260}a*")]
    Field { a: &'s str },
    #[regex("(?<b>b*)b{260}b*", |scan| scan.group("b"))]
    Asked(&'s str),
}

fn main() {}
