use lexgen::Lexer;

struct MyError;

#[derive(Lexer)]
#[lexer(error = MyError)]
enum NoConversion {
    #[token("a", |_| true)]
    A,
}

#[derive(Lexer)]
#[lexer(utf8 = false)]
enum TextFromBytes<'s> {
    #[regex("a+")]
    A(&'s str),
}

#[derive(Lexer)]
#[lexer(extras = Vec<&'s str>)]
enum KeepsSlices<'s> {
    #[regex("a+")]
    A(&'s str),
}

fn main() {
    NoConversion::lexer("").for_each(drop);
    KeepsSlices::reader(std::io::empty());
}
