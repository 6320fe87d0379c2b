//! The second pass reads each token once, however ambiguous its pattern.

use lexgen::__private::Work;
use lexgen::Lexer;

use crate::work_of;

/// The table finds these groups, since the compiled pass does not count its work.
#[derive(Lexer, Debug, PartialEq)]
#[lexer(__tuning(no_tag_passes))]
enum Token<'s> {
    #[regex("(?<first>(a|aa)*)*(?<second>a*)(?<last>a+)!")]
    Run { first: Option<&'s str>, second: &'s str, last: &'s str },
}

#[test]
fn all_the_fields_of_a_token_take_one_pass() {
    let text = "a".repeat(50_000) + "!";
    let expected = Token::Run { first: Some(&text[..49_999]), second: "", last: "a" };
    let lex = || assert_eq!(Token::lexer(&text).next(), Some(Ok(expected)));
    assert_eq!(work_of(&[Work::Bookkeeping], lex), text.len() as u64);
}
