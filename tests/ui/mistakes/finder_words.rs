use lexgen::Finder;

#[derive(Finder)]
enum Word {
    #[token("")]
    Empty,
    #[token]
    Missing,
    #[token(3)]
    NotText,
    #[regex("[a-z]+")]
    Pattern,
    #[token("a")]
    Field(u8),
    #[token("b")]
    #[token("B", ignore(case))]
    Twice,
    #[token("c", "d")]
    Two,
    #[token("e", priority = 1, |_| ())]
    LexerOptions,
    #[token("f", ignore_case)]
    #[token("g", ignore(space))]
    Misspelled,
}

// The trait is there all the same, so this adds no error.
fn main() {
    Word::find_all("text").count();
}
