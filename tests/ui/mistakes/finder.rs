use lexgen::Finder;

#[derive(Finder)]
enum Word {
    #[regex("a+")]
    Pattern,
    #[token("")]
    Empty,
    #[token("b", priority = 2)]
    LexerOption,
    #[token("e", "f", ignore_case)]
    Slips,
    #[token("c")]
    Field(u8),
    #[token("d")]
    #[token("d")]
    Twice,
}

#[derive(Finder)]
enum NoWords {}

#[derive(Finder)]
struct Struct;

fn main() {
    let _ = Word::find_all("").count();
}
