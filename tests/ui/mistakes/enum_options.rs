use lexgen::Lexer;

#[derive(Lexer)]
#[lexer]
#[lexer(" +", skip, colour = red)]
#[lexer(skip " +", priority = 2)]
#[lexer(subpattern "[0-9]", utf8 = 0, recover = runs)]
#[lexer(extras = u8, extras = u16)]
#[lexer(lifetime = 'a, type T = u8)]
enum Token {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(source = [u8], export_dir = "graphs", error((), |_| ()))]
enum FromLogos {
    #[token("a")]
    A,
}

// What a misspelt option meant to set is not missed.
#[derive(Lexer)]
#[lexer(extra = usize, mode(Text), eror = ())]
enum Misspelt {
    #[token("a", |scan| scan.extras += 1, push = Text)]
    #[token("b", mode = Text)]
    A,
}

fn main() {
    let _: Option<Result<Misspelt, ()>> = Misspelt::lexer_with_extras("", 1).next();
    let _ = MisspeltMode::Text;
}
