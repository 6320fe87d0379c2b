//! The drop-in for logos, on an input that takes logos quadratic time.

use logos::{Lexer, Logos};

use crate::work;

#[derive(Logos)]
enum Token {
    #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
    Comment,
    #[regex("[/* ]")]
    Other,
}

#[test]
fn unclosed_comments_take_linear_time() {
    let [short, long] = [1_000, 10_000].map(|count| {
        let text = "/* ".repeat(count);
        work(|| assert_eq!(Lexer::<Token>::new(&text).flatten().count(), text.len()))
    });
    assert!(long <= 11 * short, "{short} steps, and then {long}");
}
