//! The drop-in for logos beside lexgen. Its own package compares it with logos.

use lexgen::Lexer;
use logos::Logos;

#[test]
fn one_enum_can_have_both_derives_each_with_its_own_rules() {
    #[derive(Lexer, Logos, Debug, PartialEq)]
    #[lexer(skip " ", error = ())]
    #[logos(skip " ")]
    enum Token {
        #[regex("[a-z]+")]
        Word,
        #[regex("a[b0]")]
        Specific,
    }
    assert_eq!(Vec::from_iter(<Token as Lexer>::lexer("ab ?")), [Ok(Token::Word), Err(())]);
    assert_eq!(Vec::from_iter(<Token as Logos>::lexer("ab ?")), [Ok(Token::Specific), Err(())]);
}

#[test]
fn long_tokens_and_many_skips_take_a_small_stack() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip " ", skip("-", |_| ()))]
    enum Token {
        #[regex(r#""([^"\\]|\\.)*""#)]
        Text,
    }
    let text = format!("{}\"{}\"", " -".repeat(100_000), "a\\n".repeat(100_000));
    let thread = std::thread::Builder::new().stack_size(64 << 10);
    let tokens = thread.spawn(move || Vec::from_iter(Token::lexer(&text))).unwrap().join();
    assert_eq!(tokens.unwrap(), [Ok(Token::Text)]);
}
