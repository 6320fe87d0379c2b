use lexgen::Lexer;

struct Opaque;

#[derive(Lexer)]
enum Token<T> {
    #[regex("(?<a>a+)(?<b>b+)?(?<c>c+)")]
    Unfit { a: Opaque, b: Option<Vec<u32>>, c: T },
    #[regex("(?<d>d+)", |_| 1_u8)]
    Judged { d: String },
}

fn main() {}
